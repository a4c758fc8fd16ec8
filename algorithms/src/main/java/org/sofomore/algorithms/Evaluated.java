package org.sofomore.algorithms;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/** The solution that a problem has filled in. A checkpoint holds it only if it is more than its values. */
final class Evaluated implements Serializable {
    private final transient Solution solution;
    private final transient double[] variables;
    private final transient Encoding encoding;

    Evaluated(Solution solution, double[] variables, Encoding encoding) {
        this.solution = solution;
        this.variables = variables;
        this.encoding = encoding;
    }

    /** The solution behind one of these, or behind what a checkpoint has in its place. */
    static Optional<Solution> behind(@Nullable Object note) {
        return note instanceof Evaluated own
                ? Optional.of(own.solution)
                : note instanceof Solution stored ? Optional.of(stored) : Optional.empty();
    }

    private Object writeReplace() {
        return encoding.isPlain(solution, variables) ? "" : solution;
    }
}
