package org.sofomore.jmh;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSorting;
import org.moeaframework.core.population.Population;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.NonDominatedSort;

/** Non-dominated sorting of points that are uniform in a cube. */
public class SortingBenchmark extends QuickOperations {
    private static final int SETS = 32;

    @Param({"2x200", "3x200", "5x200", "2x2000", "3x2000", "5x2000"})
    public String shape = "2x1";

    private double[][][] sets = {};
    private List<List<Solution>> solutions = List.of();
    private double[] violations = {};
    private int turn;

    @Setup
    public void prepare() {
        int[] sizes =
                Stream.of(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        Random random = new Random(1);
        sets = new double[SETS][sizes[1]][];
        Stream.of(sets)
                .forEach(set -> Arrays.setAll(set, i -> random.doubles(sizes[0]).toArray()));
        solutions = Stream.of(sets)
                .map(set -> Stream.of(set).map(Fronts::solution).toList())
                .toList();
        violations = new double[sizes[1]];
    }

    @Benchmark
    public int[] sofomore() {
        turn = (turn + 1) % SETS;
        return NonDominatedSort.ranks(sets[turn], violations);
    }

    /** The crowding distances are left out, since they are no part of the sorting. */
    @Benchmark
    public int[] framework() {
        turn = (turn + 1) % SETS;
        new NondominatedSorting() {
            @Override
            public void updateCrowdingDistance(Population front) {}
        }.evaluate(new Population(solutions.get(turn)));
        return solutions.get(turn).stream().mapToInt(Rank::getAttribute).toArray();
    }
}
