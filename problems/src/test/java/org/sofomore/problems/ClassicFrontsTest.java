package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.misc.Kursawe;
import org.moeaframework.problem.misc.MiscProblemProvider;
import org.sofomore.problems.internal.fronts.Samples;

class ClassicFrontsTest {
    private static final MiscProblemProvider PROVIDER = new MiscProblemProvider();

    static Stream<String> names() {
        return PROVIDER.getRegisteredProblems().stream()
                .filter(name -> !name.matches("Binh[34]|Lis|OKA.|Quagliarella"));
    }

    private static double[][] front(String name) {
        return TrueFront.of(PROVIDER.getProblem(name)).orElseThrow().points();
    }

    private static double[] column(double[][] points, int j) {
        return Samples.vector(points.length, i -> points[i][j]);
    }

    /** The values follow from the definitions. Srinivas ends on its constraints, and Kita on a flat edge. */
    @ParameterizedTest
    @CsvSource({
        "Schaffer, 0, 4, 0, 4",
        "Srinivas, 10.1, 222.96920, -217.73902, 2.61",
        "Kita, -6.5, 3, -8.5, -7.5",
        "Osyczka2, -274, -42, 4, 76"
    })
    void aFrontReachesItsEnds(String name, double least1, double most1, double least2, double most2) {
        double[][] front = front(name);
        double[] first = column(front, 0);
        double[] second = column(front, 1);
        assertThat(new double[] {
                    StatUtils.min(first), StatUtils.max(first), StatUtils.min(second), StatUtils.max(second)
                })
                .containsExactly(new double[] {least1, most1, least2, most2}, within(1e-4));
    }

    @Test
    void aLargerSizeDoesNotGetTheFrontOfTheUsualOne() {
        assertThat(TrueFront.of(new Kursawe(10))).isEmpty();
    }

    /** For each point of the second set, how far the first must move to dominate it, in units of the extents. */
    private static double[] epsilons(double[][] first, double[][] second, double[] extents) {
        return Samples.vector(
                second.length,
                i -> Arrays.stream(first)
                        .mapToDouble(from ->
                                StatUtils.max(MathArrays.ebeDivide(MathArrays.ebeSubtract(from, second[i]), extents)))
                        .min()
                        .orElseThrow());
    }

    /** The framework's files are a second source for the middle of each front. They hold maximised values negated. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("names")
    void theFrameworksPointsLieOnTheFront(String name) {
        double[][] front = front(name);
        double[][] file = PROVIDER.getReferenceSet(name).asList().stream()
                .map(Solution::getObjectiveValues)
                .toArray(double[][]::new);
        double[] extents =
                Samples.vector(front[0].length, j -> StatUtils.max(column(front, j)) - StatUtils.min(column(front, j)));
        assertThat(front.length).isGreaterThanOrEqualTo(1000);
        assertThat(StatUtils.max(epsilons(front, file, extents))).isLessThan(extents.length == 2 ? 1e-3 : 1e-2);
        assertThat(StatUtils.min(epsilons(file, front, extents))).isGreaterThan(-1e-3);
        assertThat(StatUtils.min(epsilons(front, file, extents))).isGreaterThan(-1e-2);
    }
}
