package org.sofomore.suite.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;

/**
 * What a report needs to know of a problem, stored with the study so that it needs none of the user's classes.
 *
 * @param signs −1 for each maximised objective, and 1 for the others
 * @param referenceSet the points of its reference set for minimisation, or none
 */
public record ProblemFacts(int variables, double[] signs, double[][] referenceSet) {
    public static ProblemFacts of(Catalog catalog, String name) {
        try (Problem problem = catalog.problem(name)) {
            double[] signs = Objectives.flip(
                    problem,
                    DoubleStream.generate(() -> 1)
                            .limit(problem.getNumberOfObjectives())
                            .toArray());
            // The framework's own sets hold maximised objectives negated, although they declare them as maximised.
            boolean negated = problem.getClass().getPackageName().startsWith("org.moeaframework.");
            double[][] points = catalog.referenceSet(name).stream()
                    .flatMap(set -> set.asList().stream())
                    .map(Solution::getObjectiveValues)
                    .map(point -> negated ? point : flip(signs, point))
                    .toArray(double[][]::new);
            return new ProblemFacts(problem.getNumberOfVariables(), signs, points);
        }
    }

    /** Converts to and from minimisation. */
    public double[] flip(double[] point) {
        return flip(signs, point);
    }

    private static double[] flip(double[] signs, double[] point) {
        return IntStream.range(0, signs.length)
                .mapToDouble(j -> signs[j] * point[j])
                .toArray();
    }

    public DoubleSummaryStatistics range(int objective) {
        return Arrays.stream(referenceSet)
                .mapToDouble(point -> point[objective])
                .summaryStatistics();
    }
}
