package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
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

/** The ways in which real problems differ from the paper's. */
class RealProblemsTest {
    Settings.Builder settings(SearchSpace space, int objectives) {
        return Settings.builder(space, objectives).kernels(5);
    }

    private Settings.Builder biObjective(SearchSpace space) {
        return settings(space, 2).referencePoint(1.1, 1.1);
    }

    @Test
    void optimaOnBoundsConvergeAndNoPointLeavesThem() {
        Sofomore optimiser = Runs.run(
                biObjective(Runs.cube(5, 0, 1)),
                x -> {
                    assertThat(Arrays.stream(x).allMatch(value -> value >= 0 && value <= 1))
                            .isTrue();
                    double extra = x[1] + x[2] + (1 - x[3]) + (1 - x[4]);
                    return new double[] {x[0] * x[0] + extra, (x[0] - 1) * (x[0] - 1) + extra};
                },
                60_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isLessThan(1e-12);
    }

    @Test
    void anOptimumInACornerIsReachedFromAHugeStepSize() {
        Sofomore optimiser = Runs.run(
                settings(Runs.cube(4, 1, 2), 2).sigma(1000),
                x -> new double[] {Arrays.stream(x).sum(), x[0] * x[1] + x[2] * x[3]},
                30_000);
        assertThat(optimiser.front().get(0).variables()).containsExactly(new double[] {1, 1, 1, 1}, within(1e-9));
    }

    @Test
    void rangesMayDifferWildlyOrBeASinglePoint() {
        SearchSpace space = SearchSpace.box(
                        new double[] {-2e-9, 7, -2e9, 0}, new double[] {3e-9, 7, 3e9, Double.POSITIVE_INFINITY})
                .startingIn(new double[] {-1, 0, -1e10, 0}, new double[] {1, 1, 1e10, 4});
        Sofomore optimiser = Runs.run(
                biObjective(space), x -> Runs.biSphere(new double[] {x[0] * 1e9, x[2] / 1e9, x[3] + x[1] - 7}), 40_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isLessThan(1e-12);
        assertThatThrownBy(() -> Settings.builder(SearchSpace.unbounded(2), 2)).hasMessageContaining("start region");
    }

    @Test
    void oneVariableAndOneKernelWork() {
        assertThat(Runs.gap(Runs.run(biObjective(Runs.cube(1, -5, 5)), Runs::biSphere, 20_000), Runs.OPTIMUM_5))
                .isLessThan(1e-12);
        assertThat(Runs.gap(Runs.run(biObjective(Runs.cube(3, -5, 5)).kernels(1), Runs::biSphere, 5000), 0.7225))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1,1,0", "1e-5,1e5,0", "1e10,1,-3", "1e150,1e160,-1"})
    void scalesAndSignsOfObjectivesDoNotMatter(double firstScale, double secondScale, double shift) {
        UnaryOperator<double[]> scaled = x ->
                new double[] {firstScale * (Runs.biSphere(x)[0] + shift), secondScale * (Runs.biSphere(x)[1] + shift)};
        ToDoubleFunction<Sofomore> volume = run -> Hypervolume.of(
                run.front().stream()
                        .map(point -> Runs.biSphere(point.variables()))
                        .toArray(double[][]::new),
                new double[] {1.1, 1.1});
        Settings.Builder given = settings(Runs.cube(4, -5, 5), 2)
                .referencePoint(firstScale * (1.1 + shift), secondScale * (1.1 + shift));
        assertThat(volume.applyAsDouble(Runs.run(given, scaled, 20_000))).isCloseTo(Runs.OPTIMUM_5, within(1e-10));
        assertThat(volume.applyAsDouble(Runs.run(settings(Runs.cube(4, -5, 5), 2), scaled, 20_000)))
                .isCloseTo(Runs.OPTIMUM_5, within(0.02));
    }

    @Test
    void aDerivedReferencePointSettlesAndTheRunConvergesToItsOptimum() {
        Sofomore derived = Runs.run(settings(Runs.cube(4, -5, 5), 2), Runs::biSphere, 10_000);
        double[] reference = derived.referencePoint().orElseThrow();
        Runs.run(derived, Runs::biSphere, 30_000);
        assertThat(derived.referencePoint().orElseThrow()).isEqualTo(reference);
        Sofomore given = Runs.run(
                settings(Runs.cube(4, -5, 5), 2).referencePoint(reference).seed(2), Runs::biSphere, 30_000);
        assertThat(Runs.hypervolume(derived, reference)).isCloseTo(Runs.hypervolume(given, reference), within(1e-12));
    }

    @Test
    void anUnreachableReferencePointStillPulls() {
        Sofomore optimiser =
                Runs.run(settings(Runs.cube(4, -5, 5), 2).referencePoint(0.1, 0.1), Runs::biSphere, 20_000);
        assertThat(optimiser.front())
                .isNotEmpty()
                .allSatisfy(point ->
                        assertThat(point.objectives()).containsExactly(new double[] {0.25, 0.25}, within(1e-5)));
    }

    @Test
    void threeObjectivesReachTheParetoSet() {
        moreObjectivesReachTheParetoSet(3);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void moreObjectivesReachTheParetoSet(int objectives) {
        // The squared distances to the unit vectors; the Pareto set is the simplex between them.
        UnaryOperator<double[]> function = x -> IntStream.range(0, objectives)
                .mapToDouble(j -> Vectors.dot(x, x) - 2 * x[j] + 1)
                .toArray();
        ToDoubleFunction<double[]> distance =
                x -> Math.max(Math.abs(Arrays.stream(x, 0, objectives).sum() - 1), Math.abs(x[5]));
        double[] worst = IntStream.rangeClosed(1, 3)
                .mapToDouble(seed -> {
                    List<Evaluation> front = Runs.run(
                                    settings(Runs.cube(6, -2, 2), objectives)
                                            .kernels(8)
                                            .seed(seed),
                                    function,
                                    45_000)
                            .front();
                    assertThat(front).hasSize(8);
                    return front.stream()
                            .map(Evaluation::variables)
                            .mapToDouble(distance)
                            .max()
                            .orElseThrow();
                })
                .sorted()
                .toArray();
        // One run in twelve is slow to get there, so the median counts.
        assertThat(worst[1]).isLessThan(1e-4);
    }

    @Test
    void infeasibleKernelsFindASmallFeasibleRegionAndStayInIt() {
        Sofomore optimiser = new Sofomore(biObjective(Runs.cube(3, -50, 50)).build());
        boolean seenFeasible = false;
        while (optimiser.evaluations() < 30_000) {
            double[][] points = optimiser.ask();
            double[][] constraints = Arrays.stream(points)
                    .map(x -> new double[] {Math.abs(x[1] - 0.3) - 0.1, Math.abs(x[2]) - 0.1})
                    .toArray(double[][]::new);
            seenFeasible |= Arrays.stream(constraints).anyMatch(values -> values[0] <= 0 && values[1] <= 0);
            optimiser.tell(
                    Arrays.stream(points)
                            .map(x -> new double[] {x[0] * x[0] + x[1] - 0.2, (x[0] - 1) * (x[0] - 1) + x[1] - 0.2})
                            .toArray(double[][]::new),
                    constraints);
            assertThat(optimiser.front()).isNotEmpty();
            assertThat(optimiser.front().stream().allMatch(Evaluation::isFeasible))
                    .isEqualTo(seenFeasible);
        }
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isBetween(0.0, 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void invalidValuesRankLast(double invalid) {
        Sofomore optimiser = Runs.run(
                biObjective(Runs.cube(3, -5, 5)).archive(true),
                x -> x[0] < -0.1 || x[1] > 1.5 ? new double[] {-1, invalid} : Runs.biSphere(x),
                40_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isCloseTo(0, within(1e-11));
        assertThat(optimiser.archive()).allMatch(point -> Vectors.isFinite(point.objectives()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, Double.NaN})
    void aFlatProblemStopsForThatReason(double value) {
        Sofomore optimiser = Runs.run(
                settings(SearchSpace.unbounded(3).startingIn(new double[] {0}, new double[] {1}), 2),
                x -> {
                    assertThat(Vectors.isFinite(x)).isTrue();
                    return new double[] {value, value};
                },
                100_000);
        assertThat(optimiser.kernels())
                .allSatisfy(kernel -> assertThat(kernel.stopReason()).contains(StopReason.FLAT_FITNESS));
        assertThat(optimiser.front()).hasSize(Double.isNaN(value) ? 0 : 1);
    }

    @Test
    void integersMixedWithRealsDoNotFreeze() {
        SearchSpace space = Runs.cube(6, -20, 20).withIntegers(2, 3, 4, 5);
        Sofomore optimiser = Runs.run(
                biObjective(space).sigma(0.001),
                x -> {
                    assertThat(Arrays.stream(x, 2, 6)
                                    .allMatch(value -> value == Math.rint(value) && Math.abs(value) <= 20))
                            .isTrue();
                    double extra =
                            1e-3 * (Math.abs(x[2] - 7) + Math.abs(x[3] + 20) + Math.abs(x[4] - 20) + Math.abs(x[5]));
                    return Arrays.stream(Runs.biSphere(Arrays.copyOf(x, 2)))
                            .map(value -> value + extra)
                            .toArray();
                },
                60_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isLessThan(1e-8);
    }

    @Test
    void integersAloneReachTheParetoSet() {
        Sofomore optimiser = Runs.run(
                settings(Runs.cube(5, 0, 100).withIntegers(0, 1, 2, 3, 4), 2),
                x -> {
                    double extra = Arrays.stream(x)
                            .skip(1)
                            .map(value -> (value - 37) * (value - 37))
                            .sum();
                    return new double[] {x[0] + extra, 100 - x[0] + extra};
                },
                20_000);
        assertThat(optimiser.front())
                .hasSize(5)
                .allSatisfy(point -> assertThat(point.variables()).endsWith(37, 37, 37, 37));
    }

    @Tag("slow")
    @Test
    void aPenaltyIsAsGoodAsNaN() {
        DoubleUnaryOperator volume = failed -> IntStream.rangeClosed(1, 15)
                .parallel()
                .mapToDouble(seed -> {
                    Sofomore optimiser = Runs.run(
                            settings(Runs.cube(5, -5, 5), 2).kernels(11).seed(seed),
                            x -> {
                                double[] values = Runs.biSphere(x);
                                return new double[] {values[0], values[0] < 0.05 ? failed : values[1]};
                            },
                            25_000);
                    assertThat(optimiser.referencePoint().orElseThrow()[1]).isLessThan(1.1);
                    assertThat(optimiser.front()).hasSize(11);
                    return Runs.hypervolume(optimiser, 1.1, 1.1);
                })
                .average()
                .orElseThrow();
        double least = volume.applyAsDouble(Double.NaN) - 2e-3;
        assertThat(DoubleStream.of(99_999, 1e30).map(volume)).allMatch(reached -> reached > least);
    }

    /** With a fixed tolerance, the noise of the estimated UHVI would keep the kernels from converging. */
    @Tag("slow")
    @Test
    void kernelsConvergeWhereTheUhviIsEstimated() {
        int objectives = 10;
        UnaryOperator<double[]> function = x -> IntStream.range(0, objectives)
                .mapToDouble(j -> Vectors.dot(x, x) - 2 * x[j] + 1)
                .toArray();
        Settings.Builder settings = Settings.builder(Runs.cube(11, -2, 2), objectives)
                .kernels(12)
                .referencePoint(Vectors.filled(objectives, 2.2));
        assertThat(Runs.run(settings, function, 100_000).front())
                .hasSize(12)
                .allSatisfy(point -> assertThat(point.variables()[10]).isCloseTo(0, within(1e-7)));
    }
}
