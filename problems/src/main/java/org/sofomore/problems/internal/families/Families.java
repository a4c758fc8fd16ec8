package org.sofomore.problems.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;

/** Finds a problem in the family that has it. */
public final class Families {
    private static final List<Family> ALL = List.of(
            new Paper(),
            new Coco(),
            new Zdt(),
            new Dtlz(),
            new ConstrainedDtlz(),
            new DcDtlz(),
            new Wfg(),
            new Minus(),
            new Moved(),
            new Maf(),
            new Lsmop(),
            new Zcat(),
            new Imop(),
            new Lz(),
            new Uf(),
            new Cf(),
            new Mw(),
            new LirCmop(),
            new DasCmop(),
            new Doc(),
            new Re(),
            new Classic(),
            new SingleObjective());

    private Families() {}

    /** Each problem once. One that can have any number of objectives has three. */
    public static List<String> names() {
        return ALL.stream().flatMap(Family::names).toList();
    }

    /** An impossible size or suffix is an {@link IllegalArgumentException}. */
    public static Optional<TestProblem> find(String text) {
        Name name = Name.of(text);
        return ALL.stream()
                .flatMap(family -> family.find(name).stream())
                .findFirst()
                .map(TestProblem::checkedSuffixes);
    }

    /** A user's subclass may evaluate differently, so only our classes and the framework's are recognised. */
    public static Optional<TestProblem> of(Problem problem) {
        Class<?> type = problem.getClass();
        if (type.getName().startsWith("org.sofomore.problems.")) {
            return find(problem.getName());
        }
        String stem = type.getSimpleName().replaceFirst("^(Inverted|Convex)", "$1_");
        return !type.getName().startsWith("org.moeaframework.problem.")
                ? Optional.empty()
                : find(stem + "_" + problem.getNumberOfObjectives()).or(() -> find(stem));
    }

    /** The names for which a range in a family's own notation stands. */
    public static Optional<Stream<String>> range(String text) {
        return Coco.range(text);
    }
}
