package org.sofomore.suite.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.problem.Problem;

/**
 * What an evaluation gave. The violation is kept too, since a problem may choose its constraints' types as it
 * evaluates.
 */
record Values(double[] objectives, double[] constraints, double violation, Mark mark) {
    /** What there is to know of a row besides its numbers. */
    enum Mark {
        PAID,
        FAILED,
        /** It came with --known, and does not count towards the budget. */
        KNOWN,
        /** Its values may be another design's. It is not used. */
        DOUBTFUL
    }

    static Values of(Solution solution) {
        return new Values(
                solution.getObjectiveValues(),
                solution.getConstraintValues(),
                solution.getSumOfConstraintViolations(),
                Mark.PAID);
    }

    static Values failure(Problem problem) {
        IntFunction<double[]> unknown =
                count -> DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        return new Values(
                unknown.apply(problem.getNumberOfObjectives()),
                unknown.apply(problem.getNumberOfConstraints()),
                Double.NaN,
                Mark.FAILED);
    }

    boolean isValid() {
        return Arrays.stream(objectives).allMatch(Double::isFinite)
                && Arrays.stream(constraints).noneMatch(Double::isNaN);
    }

    boolean isFeasible() {
        return violation == 0 && isValid();
    }

    String status() {
        return mark != Mark.PAID
                ? mark.name().toLowerCase(Locale.ROOT)
                : !isValid() ? "invalid" : violation == 0 ? "ok" : "infeasible";
    }

    /** As the journal has them. */
    List<Object> cells() {
        List<Object> cells = new ArrayList<>();
        Arrays.stream(objectives).forEach(cells::add);
        Arrays.stream(constraints).forEach(cells::add);
        cells.add(violation);
        cells.add(status());
        return cells;
    }

    /** Fills in a solution that is not a distributed one. */
    void copyTo(Solution solution) {
        solution.setObjectiveValues(objectives);
        IntStream.range(0, constraints.length).forEach(i -> solution.setConstraintValue(i, constraints[i]));
        if (isValid() && constraints.length < solution.getNumberOfConstraints()) {
            // Release 1.0.0 kept only feasible points, and not their constraints.
            IntStream.range(0, solution.getNumberOfConstraints())
                    .forEach(i -> solution.setConstraint(i, new Equal(0, 0).withValue(0)));
        } else if (isValid() && Double.compare(solution.getSumOfConstraintViolations(), violation) != 0) {
            for (int i = 0; i < constraints.length; i++) {
                solution.setConstraint(i, new Equal(0, 0).withValue(i > 0 ? 0 : violation));
            }
        }
    }
}
