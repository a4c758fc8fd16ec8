package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.internal.math.Generator;

class SofomoreTest {
    private static Settings.Builder five() {
        return Settings.builder(Runs.cube(4, -5, 5), 2).kernels(5).referencePoint(1.1, 1.1);
    }

    static Stream<Settings.Builder> variants() {
        return Stream.of(
                five(),
                five().parallel(true),
                five().schedule(Schedule.fixed()),
                five().schedule(Schedule.bandit()),
                five().schedule(Schedule.bandit().repeated(3)).parallel(true),
                five().archive(true).lambda(3),
                five().accelerations(Acceleration.values()),
                five().accelerations(Acceleration.values()).parallel(true),
                five().kernelFactory((number, start) -> number % 2 == 0 ? CmaEs.full(start) : CmaEs.diagonal(start)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void convergesToTheOptimalDistributionAndStops(Settings.Builder settings) {
        Sofomore optimiser = Runs.run(settings, Runs::biSphere, 200_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_5)).isCloseTo(0, within(1e-13));
        assertThat(optimiser.isStopped()).isTrue();
        assertThat(optimiser.kernels())
                .allSatisfy(kernel -> assertThat(kernel.stopReason()).isPresent());
        assertThat(optimiser.ask()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("variants")
    void resumesBitForBit(Settings.Builder settings) {
        for (Restart restart : Restart.values()) {
            Sofomore whole = Runs.run(settings.restart(restart).seed(1), Runs::biSphere, 6000);
            Sofomore pieces = new Sofomore(settings.build());
            for (int budget = 0; budget <= 6000; budget += 250) {
                pieces = Sofomore.restore(
                        settings.seed(budget).build(),
                        Runs.run(pieces, Runs::biSphere, budget).save());
            }
            assertThat(pieces.save()).isEqualTo(whole.save());
        }
    }

    @Test
    void refusesDamagedAndForeignStates() {
        byte[] saved = Runs.run(five(), Runs::biSphere, 100).save();
        for (int length : new int[] {0, 5, saved.length / 2, saved.length - 1}) {
            assertThatThrownBy(() -> Sofomore.restore(five().build(), Arrays.copyOf(saved, length)))
                    .hasMessageContaining("truncated");
        }
        assertThatThrownBy(() -> Sofomore.restore(five().referencePoint(2, 2).build(), saved))
                .hasMessageContaining("reference point");
        assertThatThrownBy(() -> Sofomore.restore(
                        five().kernelFactory((number, start) -> CmaEs.diagonal(start))
                                .build(),
                        saved))
                .hasMessageContaining("kernel types");
    }

    @Test
    void batchesFollowAlgorithmTwoAndCountTheMeans() {
        for (boolean parallel : new boolean[] {false, true}) {
            Sofomore optimiser = new Sofomore(five().parallel(parallel).build());
            List<Integer> sizes = new ArrayList<>();
            for (int step = 0; step < 4; step++) {
                double[][] points = optimiser.ask();
                assertThat(optimiser.ask()).isDeepEqualTo(points);
                sizes.add(points.length);
                optimiser.tell(Arrays.stream(points).map(Runs::biSphere).toArray(double[][]::new));
            }
            assertThat(sizes).isEqualTo(parallel ? List.of(5, 40, 45, 45) : List.of(5, 8, 9, 9));
            assertThat(optimiser.evaluations()).isEqualTo(parallel ? 135 : 31);
        }
    }

    /** A user's kernel that hands out the same arrays as all others of its kind. */
    private record Sharing(Kernel inner, double[][] shared) implements Kernel {
        @Override
        public double[][] ask(RandomGenerator random) {
            double[][] points = inner.ask(random);
            for (int k = 0; k < points.length; k++) {
                System.arraycopy(points[k], 0, shared[k], 0, points[k].length);
            }
            return shared;
        }

        @Override
        public void tell(double[] costs) {
            inner.tell(costs);
        }

        @Override
        public double[] incumbent() {
            return inner.incumbent();
        }
    }

    @Test
    void aCallerOrAKernelMayReuseItsArrays() {
        Sofomore plain = Runs.run(five().parallel(true).archive(true), Runs::biSphere, 2000);
        double[][] shared = new double[8][4];
        Sofomore reusing = new Sofomore(five().parallel(true)
                .archive(true)
                .kernelFactory((number, start) -> new Sharing(CmaEs.full(start), shared))
                .build());
        while (reusing.evaluations() < plain.evaluations()) {
            double[][] points = reusing.ask();
            double[][] values = Arrays.stream(points).map(Runs::biSphere).toArray(double[][]::new);
            Arrays.stream(points).forEach(point -> Arrays.fill(point, 0));
            reusing.tell(values);
        }
        assertThat(Runs.objectives(reusing.archive())).isDeepEqualTo(Runs.objectives(plain.archive()));
        assertThat(reusing.archive())
                .allSatisfy(
                        point -> assertThat(Runs.biSphere(point.variables())).isEqualTo(point.objectives()));
    }

    @Test
    void kernelsStartWhereToldAndComeAndGo() {
        Sofomore optimiser =
                new Sofomore(five().kernels(2).startPoint(1, 2, 3, 5).build());
        assertThat(optimiser.ask()[0]).containsExactly(new double[] {1, 2, 3, 5}, within(1e-14));
        assertThatThrownBy(() -> optimiser.addKernel(0, 0, 0, 0)).hasMessageContaining("Tell");
        Runs.run(optimiser, Runs::biSphere, 500);
        for (int i = 0; i < 4; i++) {
            optimiser.addKernel(i, 0, 0, 0);
        }
        Runs.run(optimiser, Runs::biSphere, 1000)
                .removeKernel(optimiser.kernels().get(0));
        assertThat(Runs.gap(Runs.run(optimiser, Runs::biSphere, 30_000), Runs.OPTIMUM_5))
                .isLessThan(1e-12);
        assertThatThrownBy(() -> optimiser.addKernel(6, 0, 0, 0)).hasMessageContaining("inside the bounds");
    }

    @Test
    void theArchiveKeepsVariablesAndBeatsTheIncumbents() {
        Sofomore optimiser = Runs.run(five().archive(true), Runs::biSphere, 5000);
        assertThat(optimiser.archive())
                .hasSizeGreaterThan(500)
                .allSatisfy(
                        point -> assertThat(Runs.biSphere(point.variables())).isEqualTo(point.objectives()));
        assertThat(Hypervolume.of(Runs.objectives(optimiser.archive()), new double[] {1.1, 1.1}))
                .isGreaterThan(Runs.OPTIMUM_11);
    }

    @Test
    void theBanditFavoursKernelsThatGain() {
        Generator random = new Generator(1);
        int[] turns = new int[4];
        for (int round = 0; round < 1000; round++) {
            Arrays.stream(Schedule.bandit().round(new double[] {0, 3, 0, 1}, random))
                    .forEach(i -> turns[i]++);
        }
        assertThat(Arrays.stream(turns).asDoubleStream().toArray())
                .containsExactly(new double[] {500, 2000, 500, 1000}, within(60.0));
    }

    @Test
    void splittingRestartsMakeTheFrontDenser() {
        Sofomore optimiser = Runs.run(five().restart(Restart.SPLIT), Runs::biSphere, 30_000);
        assertThat(optimiser.front()).hasSizeGreaterThan(20);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_11)).isLessThan(-0.01);
    }

    @Test
    void restartsSpendTheWholeBudgetEvenIfAKernelStopsWithTurnsLeft() {
        assertThat(Runs.run(
                                five().kernels(1)
                                        .schedule(Schedule.fixed().repeated(7))
                                        .restart(Restart.RANDOM),
                                Runs::biSphere,
                                20_000)
                        .evaluations())
                .isGreaterThanOrEqualTo(20_000);
    }

    @Test
    void randomRestartsEscapeLocalFronts() {
        UnaryOperator<double[]> rugged = x -> {
            double bumps = Arrays.stream(x)
                    .skip(1)
                    .map(value -> value * value / 10 + 1 - Math.cos(2 * Math.PI * value))
                    .sum();
            return new double[] {x[0] * x[0] + bumps, (x[0] - 1) * (x[0] - 1) + bumps};
        };
        IntToDoubleFunction once = seed -> Runs.gap(Runs.run(five().seed(seed), rugged, 200_000), Runs.OPTIMUM_5);
        IntToDoubleFunction restarted =
                seed -> Runs.gap(Runs.run(five().seed(seed).restart(Restart.RANDOM), rugged, 200_000), Runs.OPTIMUM_5);
        assertThat(IntStream.range(0, 5).mapToDouble(restarted).max().orElseThrow())
                .isLessThan(IntStream.range(0, 5).mapToDouble(once).min().orElseThrow());
    }

    @Test
    void aThousandVariablesGetDiagonalKernels() {
        Sofomore optimiser = Runs.run(
                Settings.builder(Runs.cube(1000, -1, 2), 2).kernels(2).referencePoint(1.1, 1.1),
                Runs::biSphere,
                80_000);
        assertThat(Runs.gap(optimiser, 0.866800042869099)).isLessThan(1e-2);
        assertThat(optimiser.save().length).isLessThan(500_000);
    }
}
