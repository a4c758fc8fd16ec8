package org.sofomore.suite.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;

/**
 * What a report needs to know of a problem, stored with the study so that it needs none of the user's classes.
 *
 * @param signs −1 for each maximised objective, and 1 for the others
 * @param referenceSet the points of its reference set for minimisation, or none
 * @param pooled whether a report has made that set from the study's own points; absent in a stored file
 */
public record ProblemFacts(
        int variables,
        double[] signs,
        double[][] referenceSet,
        @Nullable Boolean pooled) {
    private static final double REFERENCE_MARGIN = 0.1;

    public static ProblemFacts of(Catalog catalog, String name) {
        try (Problem problem = catalog.problem(name)) {
            double[] signs = Objectives.flip(
                    problem,
                    DoubleStream.generate(() -> 1)
                            .limit(problem.getNumberOfObjectives())
                            .toArray());
            return new ProblemFacts(
                    problem.getNumberOfVariables(), signs, catalog.front(name).toArray(double[][]::new), null);
        }
    }

    public boolean hasTrueFront() {
        return pooled == null && referenceSet.length > 0;
    }

    /** A reference point a tenth of the extent beyond the reference set, in the problem's own directions. */
    public List<Double> beyondReferenceSet() {
        return Arrays.stream(flip(IntStream.range(0, signs.length)
                        .mapToDouble(
                                j -> (referenceSet.length == 0 ? 0 : range(j).getMax()) + REFERENCE_MARGIN * extent(j))
                        .toArray()))
                .boxed()
                .toList();
    }

    /** That of the reference set, or 1 if it has none. */
    public double extent(int objective) {
        DoubleSummaryStatistics range = range(objective);
        return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    }

    /** Converts to and from minimisation. */
    public double[] flip(double[] point) {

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
