package org.sofomore.jmh;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Front;

/** One query to a prepared front. */
public class UhviBenchmark extends QuickOperations {
    private static final int QUERIES = 1 << 14;

    @Param({"2x30", "2x300", "3x30", "3x300", "5x30"})
    public String shape = "2x1";

    @Param({"improving", "dominated"})
    public String query = "";

    private Fronts fronts = new Fronts(shape);
    private Front front = Front.of(fronts.next(), fronts.reference);
    private double[][] queries = {};
    private List<Solution> solutions = List.of();
    private double volume;
    private int turn;

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
        solutions = fronts.nextSolutions();
        volume = fronts.frameworkHypervolume(solutions);
        front = Front.of(
                solutions.stream().map(Solution::getObjectiveValues).toArray(double[][]::new), fronts.reference);

        boolean improving = query.equals("improving");
        Random random = new Random(2);
        queries = Stream.generate(() ->
                        Fronts.sphere(random, 1, fronts.objectives, improving ? 0.98 : 1 + 0.06 * fronts.objectives)[0])
                .filter(point -> front.uhvi(point) > 0 == improving)
                .limit(QUERIES)
                .toArray(double[][]::new);
    }

    @Benchmark
    public double sofomore() {
        return front.uhvi(queries[turn++ & (QUERIES - 1)]);
    }

    /** The framework has no distance to a front: of a dominated point it only finds that it adds nothing. */
    @Benchmark
    public double framework() {
        return fronts.frameworkImprovement(solutions, volume, queries[turn++ & (QUERIES - 1)]);
    }
}
