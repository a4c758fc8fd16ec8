package org.sofomore.problems;

import java.util.Optional;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.families.Families;
import org.sofomore.problems.internal.families.TestProblem;

/** The ideal and the nadir point that a problem's authors have published in place of a true front. */
public final class PublishedRange {
    private final double[][] points;

    private PublishedRange(double[][] points) {
        this.points = points;
    }

    /** Returns the range of a problem of the RE suite, and none for any other. */
    public static Optional<PublishedRange> of(Problem problem) {
        return Families.of(problem).flatMap(TestProblem::range).map(PublishedRange::new);
    }

    /** Returns the best value of each objective. */
    public double[] ideal() {
        return points[0].clone();
    }

    /** Returns the worst value of each objective on the front. */
    public double[] nadir() {
        return points[1].clone();
    }
}
