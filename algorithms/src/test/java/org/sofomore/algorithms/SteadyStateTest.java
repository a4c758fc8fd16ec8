package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.Population;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.indicator.NonDominatedSort;

class SteadyStateTest {
    /** Values on a coarse grid give ties, duplicates and many ranks. */
    @ParameterizedTest
    @CsvSource({"2,8", "3,8", "3,1e9", "4,1e9"})
    void ranksAndContributionsAreThoseFoundAnew(int objectives, double grid) {
        Random random = new Random(1);
        Supplier<Solution> draw = () -> {
            Solution solution = new Solution(0, objectives);
            double[] point =
                    MathArrays.normalizeArray(random.doubles(objectives).toArray(), 1 + 0.2 * random.nextDouble());
            solution.setObjectiveValues(Arrays.stream(point)
                    .map(value -> Math.rint(grid * value) / grid)
                    .toArray());
            return solution;
        };
        double[] reference = DoubleStream.generate(() -> 2).limit(objectives).toArray();
        Population population = new Population(Stream.generate(draw).limit(25).toList());
        SteadyState state = new SteadyState();
        for (int step = 0; step < 500; step++) {
            List<Solution> all = Stream.concat(population.asList().stream(), Stream.of(draw.get()))
                    .toList();
            double[][] points = all.stream().map(Solution::getObjectiveValues).toArray(double[][]::new);
            int[] ranks = NonDominatedSort.ranks(points, new double[points.length]);
            int last = Arrays.stream(ranks).max().orElseThrow();
            List<Integer> front = IntStream.range(0, ranks.length)
                    .filter(i -> ranks[i] == last)
                    .boxed()
                    .toList();
            double[] contributions =
                    Hypervolume.contributions(front.stream().map(i -> points[i]).toArray(double[][]::new), reference);
            state.replace(population, all.get(25), reference);
            for (int i = 0; i < ranks.length; i++) {
                double expected = ranks[i] == last ? contributions[front.indexOf(i)] : 0;
                if (population.contains(all.get(i))) {
                    assertThat(Rank.getAttribute(all.get(i))).isEqualTo(ranks[i]);
                    assertThat(Fitness.getAttribute(all.get(i))).isCloseTo(expected, within(1e-13));
                } else {
                    assertThat(ranks[i]).isEqualTo(last);
                    assertThat(expected)
                            .isCloseTo(Arrays.stream(contributions).min().orElseThrow(), within(1e-13));
                }
            }
        }
    }
}
