package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.Population;

/** The weights and neighbourhoods of MOEA/D, one of each for every member. */
final class Subproblems {
    static final Subproblems NONE = new Subproblems(new double[0][], 0);

    final double[][] weights;
    private final int[][] neighbours;

    Subproblems(double[][] weights, int neighbourhood) {
        this.weights = weights;
        neighbours = Arrays.stream(weights)
                .map(own -> Arrays.copyOf(
                        Points.order(weights.length, i -> MathArrays.distance(own, weights[i])),
                        Math.min(neighbourhood, weights.length)))
                .toArray(int[][]::new);
    }

    int size() {
        return weights.length;
    }

    /** The neighbours of a subproblem with the probability delta, and otherwise all, in random order. */
    int[] pool(int subproblem, double delta) {
        int[] pool = PRNG.nextDouble() < delta
                ? neighbours[subproblem].clone()
                : IntStream.range(0, weights.length).toArray();
        PRNG.shuffle(pool);
        return pool;
    }

    /** The members of a pool in its order, as mates. */
    static Supplier<Solution> mates(int[] pool, Population population) {
        int[] drawn = {0};
        return () -> population.get(pool[drawn[0]++ % pool.length]);
    }
}
