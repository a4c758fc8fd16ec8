package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.internal.math.Vectors;

/** The hybrid on the kinds of problem that {@link RealProblemsTest} has for the others. */
class HybridTest {
    private static Settings.Builder hybrid(SearchSpace space, int objectives, int width) {
        return Settings.builder(space, objectives).kernels(5).hybrid(width);
    }

    private static Settings.Builder hybrid(SearchSpace space) {
        return hybrid(space, 2, 1).referencePoint(1.1, 1.1);
    }

    @Test
    void reachesTheOptimalDistributionAndGoesOn() {
        Sofomore optimiser = Runs.run(hybrid(Runs.cube(5, -5, 5)), Runs::biSphere, 10_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isCloseTo(0, within(1e-9));
        assertThat(optimiser.isStopped()).isFalse();
    }

    @Test
    void tenEvaluationsPerVariableShowTheFront() {
        assertThat(Runs.gap(Runs.run(hybrid(Runs.cube(10, -5, 4)), Runs::biSphere, 100), Runs.OPTIMUM_5))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"2,1,false", "2,7,false", "3,4,true"})
    void fillsItsBatchesAndResumesBitForBit(int objectives, int width, boolean parallel) {
        Settings settings = hybrid(Runs.cube(3, -2, 3), objectives, width)
                .parallel(parallel)
                .startPoint(1, 1, 1)
                .build();
        UnaryOperator<double[]> function = x -> IntStream.range(0, objectives)
                .mapToDouble(j -> Vectors.dot(x, x) - 2 * x[j] + Math.abs(x[2] % 0.3))
                .toArray();
        Sofomore pieces = new Sofomore(settings);
        for (int budget = 0; budget <= 2000; budget += 25) {
            pieces = Sofomore.restore(
                    settings, Runs.run(pieces, function, budget).save());
            assertThat(pieces.evaluations() % width).isZero();
        }
        assertThat(pieces.save())
                .isEqualTo(Runs.run(new Sofomore(settings), function, 2000).save());
    }

    @Test
    void keepsToBoundsAndIntegersAndSurvivesInvalidValues() {
        Sofomore optimiser = Runs.run(
                hybrid(Runs.cube(5, -20, 20).withIntegers(2, 3, 4)),
                x -> {
                    assertThat(Arrays.stream(x).allMatch(value -> Math.abs(value) <= 20) && x[2] == Math.rint(x[2]))
                            .isTrue();
                    double extra = x[0] > 3 || x[3] == 0 ? Double.NaN : Math.abs(x[2] - 7) + x[3] + 20 + Math.abs(x[4]);
                    return Arrays.stream(Runs.biSphere(Arrays.copyOf(x, 2)))
                            .map(value -> value + extra)
                            .toArray();
                },
                10_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isLessThan(1e-4);
    }

    @Test
    void findsASmallFeasibleRegion() {
        Sofomore optimiser = new Sofomore(hybrid(Runs.cube(3, -50, 50)).build());
        while (optimiser.evaluations() < 10_000) {
            double[][] points = optimiser.ask();
            optimiser.tell(
                    Arrays.stream(points)
                            .map(x -> Runs.biSphere(new double[] {x[0]}))
                            .toArray(double[][]::new),
                    Arrays.stream(points)
                            .map(x -> new double[] {Math.abs(x[1] - 7) - 0.1, Math.abs(x[2] + 9) - 0.1})
                            .toArray(double[][]::new));
        }
        assertThat(optimiser.front()).allMatch(Evaluation::isFeasible);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"3,1,1", "NaN,3,2", "3,2,2", "1e300,4,3", "0,250,2"})
    void aFlatProblemIsNoHarm(double value, int variables, int objectives) {
        Sofomore optimiser = Runs.run(
                hybrid(SearchSpace.unbounded(variables).startingIn(new double[] {0}, new double[] {1}), objectives, 1),
                x -> {
                    assertThat(Vectors.isFinite(x)).isTrue();
                    return DoubleStream.generate(() -> value).limit(objectives).toArray();
                },
                4000);
        assertThat(optimiser.front()).hasSize(Double.isNaN(value) ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({"1e-9,1e9", "1e150,1e160"})
    void scalesOfObjectivesDoNotMatter(double first, double second) {
        Sofomore optimiser = Runs.run(
                hybrid(Runs.cube(4, -5, 5), 2, 1),
                x -> new double[] {first * Runs.biSphere(x)[0], second * Runs.biSphere(x)[1]},
                3000);
        assertThat(Hypervolume.of(
                        optimiser.front().stream()
                                .map(point -> Runs.biSphere(point.variables()))
                                .toArray(double[][]::new),
                        new double[] {1.1, 1.1}))
                .isCloseTo(Runs.OPTIMUM_5, within(0.01));
    }

    /** With the restarts' share left to their gains, the mean is 47.6. */
    @Test
    @Tag("slow")
    void theRestartsKeepTheirShareWhileTheyFindOtherBasins() {
        assertThat(IntStream.range(0, 60)
                        .parallel()
                        .mapToDouble(run -> new Basins(1 + run % 6).volume(run / 6, 20_000))
                        .average()
                        .orElseThrow())
                .isGreaterThan(48.3);
    }

    /** Both ends are so flat that they add no hypervolume to speak of. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theResultHoldsTheBestPointOfEachObjective(int objectives) {
        Settings.Builder settings = Settings.builder(Runs.cube(3, -2, 2), objectives)
                .hybrid(1)
                .kernels(20)
                .archive(true);
        Sofomore optimiser = Runs.run(
                settings,
                x -> IntStream.range(0, objectives)
                        .mapToDouble(j -> Math.pow(Vectors.dot(x, x) - 2 * x[j] + 1, 3))
                        .toArray(),
                3000);
        assertThat(optimiser.front()).hasSize(20);
        for (int j = 0; j < objectives; j++) {
            int objective = j;
            assertThat(optimiser.front())
                    .extracting(point -> point.objectives()[objective])
                    .contains(optimiser.archive().stream()
                            .mapToDouble(point -> point.objectives()[objective])
                            .min()
                            .orElseThrow());
        }
    }
}
