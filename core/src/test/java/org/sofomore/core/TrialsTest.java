package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.distance.ChebyshevDistance;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
    private static Settings.Builder hybrid(int variables, int seed) {
        return Settings.builder(Runs.cube(variables, -5, 5), 2)
                .hybrid(1)
                .referencePoint(1.1, 1.1)
                .seed(seed);
    }

    /** A narrow valley that no variable runs along, so that only the kernels reach the front. */
    private static double[] valley(double[] x) {
        double across = IntStream.range(1, x.length)
                .mapToDouble(i -> 1e4 * Math.pow(x[i] - x[i - 1] + 0.2 * Math.sin(i + x[i - 1]), 2))
                .sum();
        return new double[] {Math.pow(x[0] - 1.3, 2) + across, Math.pow(x[0] - 2.3, 2) + across};
    }

    private static double volume(Sofomore optimiser) {
        return Runs.hypervolume(optimiser, 1.1, 1.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"floats", "decimals", "lost", "given up"})
    void roundedOrMissingPointsDoNotStallTheKernels(String caller) {
        double[] volumes = IntStream.rangeClosed(1, 3)
                .mapToDouble(seed -> {
                    Sofomore optimiser = new Sofomore(hybrid(5, seed).build());
                    while (optimiser.evaluations() < 12_000) {
                        Trial trial = optimiser.nextTrial();
                        double[] x = Arrays.stream(trial.variables())
                                .map(v -> caller.equals("floats") ? (float) v : Math.rint(v * 1e6) / 1e6)
                                .toArray();
                        if (trial.number() % 37 != 0
                                || List.of("floats", "decimals").contains(caller)) {
                            optimiser.tell(x, valley(x));
                        } else if (caller.equals("given up")) {
                            optimiser.giveUp(trial.number());
                        }
                    }
                    return volume(optimiser);
                })
                .toArray();
        assertThat(StatUtils.min(volumes)).isGreaterThan(0.9 * Runs.OPTIMUM_11);
    }

    @Test
    void aNumberClosesItsTrialWhereverThePointWasEvaluated() {
        Sofomore optimiser = new Sofomore(hybrid(2, 1).build());
        Trial first = optimiser.nextTrial();
        Trial second = optimiser.nextTrial();
        optimiser.tell(first.number(), new double[] {4, 5.0000001}, new double[] {0.5, 0.5});
        optimiser.tell(new double[] {-3, 3}, new double[] {2, 2});
        Sofomore restored = Sofomore.restore(hybrid(2, 1).hybrid(8).build(), optimiser.save());
        assertThat(restored.openTrials()).extracting(Trial::number).containsExactly(second.number());
        assertThat(restored.front().get(0).variables()).containsExactly(4, 5);
        assertThatThrownBy(() -> restored.tell(2, new double[2], new double[2])).hasMessageContaining("no trial 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBatchThatIsToldPointByPointGivesTheSameRun(boolean hybrid) {
        Settings.Builder settings = hybrid
                ? hybrid(3, 1).hybrid(7)
                : Settings.builder(Runs.cube(3, -5, 5), 2).referencePoint(1.1, 1.1);
        Sofomore singly = new Sofomore(settings.build());
        while (singly.evaluations() < 2000) {
            singly.askTrials()
                    .forEach(trial -> singly.tell(trial.number(), trial.variables(), Runs.biSphere(trial.variables())));
        }
        assertThat(singly.save())
                .isEqualTo(Runs.run(settings, Runs::biSphere, 2000).save());
    }

    @ParameterizedTest
    @CsvSource({"10,4,2000,2000", "2,3,200,125", "0,4,5000,5000"})
    void noPointIsProposedTwiceWhileThereIsAnother(int bound, int variables, int budget, int distinct) {
        SearchSpace space = bound == 0
                ? Runs.cube(variables, 0, 1)
                : Runs.cube(variables, -bound, bound)
                        .withIntegers(IntStream.range(0, variables).toArray());
        Sofomore optimiser = new Sofomore(Settings.builder(space, 2).hybrid(5).build());
        Set<String> points = new HashSet<>();
        Runs.run(
                optimiser,
                x -> {
                    points.add(Arrays.toString(x));
                    return Runs.biSphere(x);
                },
                budget);
        assertThat(points).hasSize(distinct);
    }

    @Test
    void aNoisyProblemIsEvaluatedAgain() {
        Set<String> points = new HashSet<>();
        Runs.run(
                Settings.builder(Runs.cube(2, -10, 10).withIntegers(0, 1), 2)
                        .hybrid(1)
                        .noisy(true),
                x -> {
                    points.add(Arrays.toString(x));
                    return Runs.biSphere(x);
                },
                400);
        assertThat(points).hasSizeLessThan(300);
    }

    @Test
    void restoreRefusesOtherIntegers() {
        byte[] saved = new Sofomore(
                        Settings.builder(Runs.cube(2, 0, 9).withIntegers(0), 2).build())
                .save();
        assertThatThrownBy(() -> Sofomore.restore(
                        Settings.builder(Runs.cube(2, 0, 9).withIntegers(1), 2).build(), saved))
                .hasMessageContaining("integer variables");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunCanBeSavedWhileABatchIsOut(boolean hybrid) {
        Settings.Builder settings = hybrid
                ? hybrid(3, 1).hybrid(7)
                : Settings.builder(Runs.cube(3, -5, 5), 2)
                        .referencePoint(1.1, 1.1)
                        .accelerations(Acceleration.values());
        Sofomore optimiser = Runs.run(settings, Runs::biSphere, 300);
        optimiser.ask();
        assertThat(volume(Runs.run(Sofomore.restore(settings.build(), optimiser.save()), Runs::biSphere, 6000)))
                .isCloseTo(Runs.OPTIMUM_11, within(1e-3));
    }

    @Test
    void aKernelThatIsAddedBeforeTheFirstAskIsKept() {
        Sofomore optimiser = new Sofomore(hybrid(2, 1).build());
        KernelStatus added = optimiser.addKernel(0.5, 0.5);
        while (optimiser.kernels().stream()
                .allMatch(kernel -> kernel.incumbent().isEmpty())) {
            Runs.run(optimiser, Runs::biSphere, optimiser.evaluations() + 1);
        }
        assertThat(optimiser.kernels()).extracting(KernelStatus::number).contains(added.number());
        assertThat(added.incumbent().orElseThrow().variables()).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
    }

    @Test
    void stoppedKernelsResumeWhenANeighbourGoes() {
        Sofomore optimiser = new Sofomore(hybrid(2, 1).kernels(3).build());
        while (optimiser.kernels().stream()
                .anyMatch(kernel -> kernel.stopReason().isEmpty())) {
            Runs.run(optimiser, Runs::biSphere, optimiser.evaluations() + 1);
        }
        optimiser.removeKernel(optimiser.kernels().get(0));
        Runs.run(optimiser, Runs::biSphere, optimiser.evaluations() + 110);
        assertThat(optimiser.kernels()).anyMatch(kernel -> kernel.stopReason().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "parallel", "fast", "hybrid"})
    void savingWithinABatchChangesNothing(String kind) {
        Settings.Builder builder =
                Settings.builder(Runs.cube(3, -5, 5), 2).archive(true).parallel(kind.equals("parallel"));
        Settings settings = (kind.equals("hybrid")
                        ? builder.hybrid(7)
                        : kind.equals("fast") ? builder.recycle(true).accelerations(Acceleration.values()) : builder)
                .build();
        Sofomore whole = new Sofomore(settings);
        Sofomore pieces = new Sofomore(settings);
        while (whole.evaluations() < 800) {
            List<Trial> trials = new ArrayList<>(whole.askTrials());
            pieces.askTrials();
            Collections.reverse(trials);
            for (Trial trial : trials) {
                pieces = trial.number() % 5 == 0 ? Sofomore.restore(settings, pieces.save()) : pieces;
                long before = pieces.evaluations();
                Stream.of(whole, pieces)
                        .forEach(
                                each -> each.tell(trial.number(), trial.variables(), Runs.biSphere(trial.variables())));
                assertThat(pieces.evaluations()).isEqualTo(before + 1);
            }
        }
        assertThat(pieces.save()).isEqualTo(whole.save());
    }

    @Test
    void aRoundedPointClosesTheNearestOfManyOpenTrials() {
        Sofomore optimiser = new Sofomore(hybrid(4, 1).build());
        List<Trial> open =
                Stream.generate(optimiser::nextTrial).limit(600).collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(open, new Random(1));
        while (!open.isEmpty()) {
            double[] x = Arrays.stream(open.get(0).variables())
                    .map(v -> Math.rint(v * 1e4) / 1e4)
                    .toArray();
            optimiser.tell(x, Runs.biSphere(x));
            open.remove(Collections.min(
                    open,
                    Comparator.<Trial>comparingDouble(trial -> new ChebyshevDistance().compute(x, trial.variables()))
                            .thenComparingLong(Trial::number)));
            assertThat(optimiser.openTrials().stream().mapToLong(Trial::number).sum())
                    .isEqualTo(open.stream().mapToLong(Trial::number).sum());
        }
    }
}
