package org.sofomore.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.MovingPoints;

/**
 * The indicator's part in one turn of a kernel: its incumbent moves, and the next kernel's offspring are ranked by
 * their UHVI.
 */
public class TurnBenchmark extends QuickOperations {
    private static final int LAMBDA = 10;
    private static final int DRAWS = 1 << 12;

    @Param({"2x30", "2x300", "3x30", "3x300", "5x30"})
    public String shape = "2x1";

    private Fronts fronts = new Fronts(shape);
    private double[][] incumbents = {};
    private MovingPoints moving = new MovingPoints(1, fronts.reference);
    private final List<Solution> solutions = new ArrayList<>();
    private double[][] steps = {};
    private int draw;
    private int kernel;

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
        incumbents = fronts.next();
        moving = new MovingPoints(incumbents.length, fronts.reference);
        for (int i = 0; i < incumbents.length; i++) {
            moving.move(i, incumbents[i]);
            solutions.add(Fronts.solution(incumbents[i]));
        }
        Random random = new Random(2);
        steps = Stream.generate(
                        () -> random.doubles(fronts.objectives, 0.98, 1.02).toArray())
                .limit(DRAWS)
                .toArray(double[][]::new);
    }

    /** A point near the place of the kernel whose turn it is. */
    private double[] near() {
        return MathArrays.ebeMultiply(incumbents[kernel], steps[draw++ & (DRAWS - 1)]);
    }

    /** The incumbent stays on the sphere, since the framework's hypervolume is wrong if one point dominates another. */
    private double[] moved() {
        return Fronts.onSphere(near(), 1);
    }

    /** Returns the place of the best offspring, or -1 if none adds to the hypervolume. */
    private int rank(ToDoubleFunction<double[]> fitness) {
        double[] values = new double[LAMBDA];
        double[] places = new double[LAMBDA];
        for (int k = 0; k < LAMBDA; k++) {
            values[k] = fitness.applyAsDouble(near());
            places[k] = k;
        }
        MathArrays.sortInPlace(values, MathArrays.OrderDirection.DECREASING, places);
        return values[0] > 1e-14 ? (int) places[0] : -1;
    }

    @Benchmark
    public int sofomore() {
        moving.move(kernel, moved());
        kernel = (kernel + 1) % incumbents.length;
        return rank(moving.without(kernel)::uhvi);
    }

    /** The difference of two hypervolumes, which ranks only the offspring that add any. */
    @Benchmark
    public int framework() {
        solutions.set(kernel, Fronts.solution(moved()));
        kernel = (kernel + 1) % incumbents.length;
        List<Solution> others = new ArrayList<>(solutions);
        others.remove(kernel);
        double volume = fronts.frameworkHypervolume(others);
        return rank(point -> fronts.frameworkImprovement(others, volume, point));
    }
}
