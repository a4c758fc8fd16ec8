package org.sofomore.problems.internal.fronts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.indicator.Subset;

/**
 * Sets of points from which fronts are made. The lattice and the curves have the sizes of PlatEMO's reference sets,
 * since an IGD depends on how its reference set is spread, and most published ones are PlatEMO's.
 */
public final class Samples {
    public static final int SIZE = 10_000;

    /** A random sample has so many points, and is thinned to so many. */
    private static final int DRAWN = 20_000;

    private static final int THINNED = 2000;

    private Samples() {}

    public static double[] vector(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    public static Solution evaluated(Problem problem, double[] variables) {
        Solution solution = problem.newSolution();
        RealVariable.setReal(solution, variables);
        problem.evaluate(solution);
        return solution;
    }

    public static double[] scaled(double[] point, double factor) {
        return vector(point.length, j -> factor * point[j]);
    }

    public static List<double[]> map(List<double[]> points, UnaryOperator<double[]> function) {
        return points.stream().map(function).toList();
    }

    /** The points at evenly spaced places from 0 to 1. */
    public static List<double[]> curve(int count, DoubleFunction<double[]> point) {
        return IntStream.range(0, count)
                .mapToObj(i -> point.apply(i / (count - 1.0)))
                .toList();
    }

    /** The graph of a function over some values of the first objective. */
    public static List<double[]> graph(Intervals first, DoubleUnaryOperator second) {
        return first.grid(SIZE)
                .mapToObj(x -> new double[] {x, second.applyAsDouble(x)})
                .toList();
    }

    /**
     * The weights of Das and Dennis, which sum to 1. Where the lattice is too coarse to have inner points, a second one
     * is shrunk by half towards the centre.
     */
    public static List<double[]> simplex(int objectives) {
        if (objectives == 2) {
            return curve(SIZE, x -> new double[] {x, 1 - x});
        }
        int outer = divisions(objectives, SIZE);
        List<double[]> weights = new ArrayList<>();
        addLattice(new int[objectives], 0, outer, outer, weights);
        int inner = outer < objectives ? divisions(objectives, SIZE - weights.size()) : 0;
        if (inner > 0) {
            List<double[]> second = new ArrayList<>();
            addLattice(new int[objectives], 0, inner, inner, second);
            weights.addAll(map(second, w -> vector(objectives, j -> (w[j] + 1.0 / objectives) / 2)));
        }
        return weights;
    }

    /** The most divisions at which a lattice has no more than so many points. */
    private static int divisions(int objectives, int most) {
        int divisions = 0;
        while (CombinatoricsUtils.binomialCoefficientDouble(divisions + objectives, objectives - 1) <= most) {
            divisions++;
        }
        return divisions;
    }

    private static void addLattice(int[] counts, int place, int left, int divisions, List<double[]> weights) {
        if (place == counts.length - 1) {
            counts[place] = left;
            weights.add(vector(counts.length, j -> counts[j] / (double) divisions));
            return;
        }
        for (counts[place] = 0; counts[place] <= left; counts[place]++) {
            addLattice(counts, place + 1, left - counts[place], divisions, weights);
        }
    }

    /** The lattice, moved along its directions onto the unit sphere. */
    public static List<double[]> sphere(int objectives) {
        return map(simplex(objectives), Samples::unit);
    }

    public static double[] unit(double[] direction) {
        return scaled(direction, 1 / Math.sqrt(StatUtils.sumSq(direction)));
    }

    /**
     * Points of the unit cube: the corners at which a front has its ends, the diagonal, and a seeded sample. In many
     * dimensions a uniform sample stays near the middle of a front, so most points are drawn towards 0 or 1.
     */
    public static List<double[]> cube(int dimension) {
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k <= dimension; k++) {
            int place = k;
            points.add(vector(dimension, j -> j < place ? 1 : 0));
            points.add(vector(dimension, j -> j < place ? 0 : 1));
            points.add(vector(dimension, j -> j == place ? 1 : 0));
            points.add(vector(dimension, j -> j == place ? 0 : 1));
        }
        points.addAll(curve(101, x -> vector(dimension, j -> x)));
        Random random = new Random(1);
        while (points.size() < DRAWN) {
            double power = StrictMath.pow(2.0 * dimension, random.nextDouble());
            boolean high = random.nextBoolean();
            points.add(vector(dimension, j -> Math.abs((high ? 1 : 0) - StrictMath.pow(random.nextDouble(), power))));
        }
        return points;
    }

    /** At least {@link #SIZE} points of the unit cube, on a square grid. */
    public static List<double[]> grid(int dimension) {
        int side = (int) Math.ceil(Math.pow(SIZE, 1.0 / dimension) - 1e-9);
        return IntStream.range(0, (int) Math.pow(side, dimension))
                .mapToObj(i -> vector(dimension, j -> Math.floorDiv(i, (int) Math.pow(side, j)) % side / (side - 1.0)))
                .toList();
    }

    public static List<double[]> where(List<double[]> points, Predicate<double[]> wanted) {
        return points.stream().filter(wanted).toList();
    }

    /**
     * Moves each point away from (centre, centre) in steps of 0.1% until it is feasible, as PlatEMO's reference sets
     * do. A point that passes the limit is dropped.
     */
    public static List<double[]> pushedOut(
            List<double[]> points, double centre, double limit, Predicate<double[]> feasible) {
        return points.stream()
                .flatMap(start -> Stream.iterate(
                        start,
                        f -> StatUtils.max(f) <= limit,
                        f -> vector(f.length, j -> centre + 1.001 * (f[j] - centre)))
                        .filter(feasible)
                        .findFirst()
                        .stream())
                .toList();
    }

    /** Some points, and further ones of two objectives that are given number by number. */
    public static List<double[]> plus(List<double[]> points, double... pairs) {
        return Stream.concat(
                        points.stream(),
                        IntStream.range(0, pairs.length / 2).mapToObj(i -> Arrays.copyOfRange(pairs, 2 * i, 2 * i + 2)))
                .toList();
    }

    /** A part of a sample that is evenly spread, and has its ends. */
    public static List<double[]> thinned(List<double[]> points) {
        return nonDominated(Subset.spread(points, THINNED));
    }

    public static List<double[]> nonDominated(List<double[]> points) {
        Archive<double[]> archive = Archive.of(new double[points.get(0).length]);
        points.forEach(point -> archive.add(point, point));
        return archive.values();
    }
}
