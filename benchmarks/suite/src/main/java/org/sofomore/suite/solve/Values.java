package org.sofomore.suite.solve;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.problem.Problem;

/** What an evaluation gave. The violation is kept too, since a problem may choose its constraints' types as it evaluates. */
record Values(double[] objectives, double[] constraints, double violation, boolean failed) {
    static Values of(Solution solution) {
        return new Values(
                solution.getObjectiveValues(),
                solution.getConstraintValues(),
                solution.getSumOfConstraintViolations(),
                false);
    }

    static Values failure(Problem problem) {
        IntFunction<double[]> unknown =
                count -> DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        return new Values(
                unknown.apply(problem.getNumberOfObjectives()),
                unknown.apply(problem.getNumberOfConstraints()),
                Double.NaN,
                true);
    }

    boolean isValid() {
        return Arrays.stream(objectives).allMatch(Double::isFinite)
                && Arrays.stream(constraints).noneMatch(Double::isNaN);
    }

    boolean counts() {
        return isValid() && violation == 0;
    }

    String status() {
        return failed ? "failed" : !isValid() ? "invalid" : violation == 0 ? "ok" : "infeasible";
    }

    /**
     * Fills a solution in. A failed point gets the worst values, because the framework's algorithms take NaN for non-dominated.
     *
     * @param scratch a solution that can be read: one that a worker fills in would wait for itself
     */
    void copyTo(Solution solution, Solution scratch) {
        scratch.setConstraintValues(constraints);
        boolean sameTypes = !failed && Double.compare(scratch.getSumOfConstraintViolations(), violation) == 0;
        for (int i = 0; i < constraints.length; i++) {
            solution.setConstraint(
                    i,
                    sameTypes
                            ? scratch.getConstraint(i)
                            : new Equal(0, 0).withValue(i > 0 ? 0 : failed ? Double.POSITIVE_INFINITY : violation));
        }
        for (int j = 0; j < objectives.length; j++) {
            solution.setObjectiveValue(
                    j,
                    failed
                            ? scratch.getObjective(j).withValue(1).getCanonicalValue() * Double.POSITIVE_INFINITY
                            : objectives[j]);
        }
    }
}
