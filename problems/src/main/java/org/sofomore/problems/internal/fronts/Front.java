package org.sofomore.problems.internal.fronts;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The points of a Pareto front, for minimisation.
 *
 * @param caveat how they differ from the whole attainable front, or empty
 */
public record Front(List<double[]> points, String caveat) {
    /** The caveat of a form of PlatEMO's that has our front. */
    public static final String NOT_PLATEMO =
            "This is our front. PlatEMO's reference set is spread otherwise, so its IGD differs.";

    public Front(List<double[]> points) {
        this(points, "");
    }

    public Front but(String difference) {
        return new Front(points, difference);
    }

    public Front map(UnaryOperator<double[]> function) {
        return new Front(Samples.map(points, function), caveat);
    }
}
