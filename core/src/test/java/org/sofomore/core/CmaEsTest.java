package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;

class CmaEsTest {
    private static double ellipsoid(double[] x, double condition) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(condition, i / (x.length - 1.0)) * x[i] * x[i])
                .sum();
    }

    /** A Householder reflection, which mixes all coordinates. */
    private static double[] reflected(double[] x) {
        double sum = Arrays.stream(x).sum();
        return Arrays.stream(x).map(value -> value - 2 * sum / x.length).toArray();
    }

    private static KernelStart ones(int dimension) {
        return KernelStart.of(DoubleStream.generate(() -> 1).limit(dimension).toArray(), 1);
    }

    private static int evaluationsTo(double target, CmaEs es, ToDoubleFunction<double[]> function, long seed) {
        Generator random = new Generator(seed);
        int evaluations = 0;
        for (double best = Double.POSITIVE_INFINITY; best > target && evaluations < 400_000; ) {
            double[] costs = Arrays.stream(es.ask(random)).mapToDouble(function).toArray();
            es.tell(costs);
            evaluations += costs.length;
            best = Arrays.stream(costs).min().orElseThrow();
        }
        return evaluations;
    }

    /** The expected values are medians of 11 runs of pycma 4.4. */
    @ParameterizedTest
    @CsvSource({"1,1660", "1e6,4300"})
    void needsAsManyEvaluationsAsPycma(double condition, int expected) {
        int median = IntStream.range(0, 11)
                .map(seed -> evaluationsTo(1e-10, CmaEs.full(ones(10)), x -> ellipsoid(x, condition), seed))
                .sorted()
                .toArray()[5];
        assertThat(median).isCloseTo(expected, withinPercentage(10));
    }

    @Test
    void learnsARotatedConditionOf1e14() {
        CmaEs es = CmaEs.full(ones(10));
        assertThat(evaluationsTo(1e-12, es, x -> ellipsoid(reflected(x), 1e14), 1))
                .isLessThan(20_000);
        assertThat(es.axisLengths()[9] / es.axisLengths()[0]).isBetween(2e6, 5e7);
    }

    @Test
    void theDiagonalFormLearnsScalesInLinearTime() {
        assertThat(evaluationsTo(1e-10, CmaEs.diagonal(ones(60)), x -> ellipsoid(x, 1e6), 1))
                .isLessThan(20_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"origin", "offset", "flat", "noise", "linear", "ridge"})
    void staysFiniteLongAfterThereIsAnythingToLearn(String landscape) {
        Generator random = new Generator(1);
        ToDoubleFunction<double[]> function = x -> switch (landscape) {
            case "origin" -> ellipsoid(x, 1e6);
            case "offset" ->
                1
                        + ellipsoid(
                                Arrays.stream(reflected(x))
                                        .map(value -> value - 3)
                                        .toArray(),
                                1e14);
            case "noise" -> random.nextDouble();
            case "linear" -> x[0];
            case "ridge" -> Math.abs(x[0] + x[1]);
            default -> 0;
        };
        for (CmaEs es : List.of(CmaEs.full(ones(4)), CmaEs.diagonal(ones(4)))) {
            for (int iteration = 0; iteration < 30_000; iteration++) {
                es.tell(Arrays.stream(es.ask(random)).mapToDouble(function).toArray());
            }
            assertThat(Vectors.isFinite(es.incumbent()) && Vectors.isFinite(es.axisLengths()))
                    .isTrue();
            assertThat(es.sigma()).isPositive().isFinite();
            if (landscape.equals("origin")) {
                assertThat(ellipsoid(es.incumbent(), 1e6)).isLessThan(1e-100);
            }
        }
    }
}
