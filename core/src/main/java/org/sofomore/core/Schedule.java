package org.sofomore.core;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Decides which kernels run in a round, in which order and how often: the choice of i and τ in Algorithm 1. */
@FunctionalInterface
public interface Schedule {
    /**
     * Plans one round.
     *
     * @param gains for each running kernel, by how much its best offspring have lately beaten its incumbent's UHVI
     * @return at least one index into {@code gains}; each stands for one iteration of that kernel
     */
    int[] round(double[] gains, RandomGenerator random);

    /** Runs every kernel once, in a new random order each round, as in the paper. */
    static Schedule permutation() {
        return (gains, random) -> shuffled(IntStream.range(0, gains.length).toArray(), random);
    }

    /** Runs every kernel once, oldest first. */
    static Schedule fixed() {
        return (gains, random) -> IntStream.range(0, gains.length).toArray();
    }

    /**
     * The bandit that the paper proposes. Half of a round's iterations are shared evenly, so that no kernel starves,
     * and half in proportion to the gains.
     */
    static Schedule bandit() {
        return (gains, random) -> {
            double total = Arrays.stream(gains).sum();
            boolean informative = total > 0 && Double.isFinite(total);
            int[] turns = new int[gains.length];
            int filled = 0;
            double reach = random.nextDouble();
            for (int i = 0; i < gains.length; i++) {
                reach += informative ? 0.5 + 0.5 * gains.length * (gains[i] / total) : 1;
                while (filled < turns.length && filled + 1 <= reach) {
                    turns[filled++] = i;
                }
            }
            return shuffled(turns, random);
        };
    }

    /** Returns this schedule with each turn lasting the given number of iterations. */
    default Schedule repeated(int iterations) {
        Settings.checkedCount("iterations", iterations, 1, 1000);
        return iterations == 1
                ? this
                : (gains, random) -> Arrays.stream(round(gains, random))
                        .flatMap(turn -> IntStream.range(0, iterations).map(i -> turn))
                        .toArray();
    }

    private static int[] shuffled(int[] turns, RandomGenerator random) {
        for (int i = turns.length - 1; i > 0; i--) {
            int other = (int) (random.nextDouble() * (i + 1));
            int turn = turns[i];
            turns[i] = turns[other];
            turns[other] = turn;
        }
        return turns;
    }
}
