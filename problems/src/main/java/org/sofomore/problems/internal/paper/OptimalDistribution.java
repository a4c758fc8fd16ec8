package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The p points of a Pareto curve with the largest hypervolume.
 *
 * <p>A front with several knees has many local optima, which differ in how the points are shared among the knees. So
 * dynamic programming first finds the best p points of a fine grid, and Newton's method then polishes them.
 */
final class OptimalDistribution {
    /** With more points the search starts from their limit density alone, as the grid would take too long. */
    private static final int MAX_GRID_POINTS = 300;

    private final ParetoCurve curve;
    private final double reference;

    OptimalDistribution(ParetoCurve curve, double reference) {
        this.curve = curve;
        this.reference = reference;
    }

    /** The curve parameters of the optimal points, rising. */
    double[] of(int size) {
        if (size > MAX_GRID_POINTS) {
            return polish(curve.spread(size, OptimalDistribution::limitDensity));
        }
        // The outermost points lie further out than the limit density suggests, so the grid is denser there.
        double[] grid = DoubleStream.concat(
                        Arrays.stream(curve.spread(60 * size, OptimalDistribution::limitDensity)),
                        Arrays.stream(curve.spread(4000, point -> 1)))
                .sorted()
                .toArray();
        return polish(bestOnGrid(points(grid), size));
    }

    /** Auger et al. (2009): per unit of f1, the density tends to the square root of the slope. */
    private static double limitDensity(ParetoCurve.Point point) {
        return point.speed() * Math.sqrt(point.steepness());
    }

    private ParetoCurve.Point[] points(double[] parameters) {
        return Arrays.stream(parameters).mapToObj(curve::at).toArray(ParetoCurve.Point[]::new);
    }

    /** Minimises the undominated area, which is small and so keeps more digits than the hypervolume. */
    private double[] bestOnGrid(ParetoCurve.Point[] grid, int size) {
        double[] lost =
                Arrays.stream(grid).mapToDouble(point -> point.f1() * reference).toArray();
        int[][] previous = new int[size][grid.length];
        for (int k = 1; k < size; k++) {
            Stage stage = new Stage(grid, lost, new double[grid.length], previous[k]);
            stage.fill(0, grid.length - 1, 0, grid.length - 1);
            lost = stage.next;
        }
        double[] before = lost;
        int last = IntStream.range(0, grid.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> before[i] + (reference - grid[i].f1()) * grid[i].f2()))
                .orElseThrow();
        double[] parameters = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            parameters[k] = grid[last].u();
            last = previous[k][last];
        }
        return parameters;
    }

    /** Adds one point to the best chains. The best predecessor moves right with the point, which halves the search. */
    private record Stage(ParetoCurve.Point[] grid, double[] lost, double[] next, int[] previous) {
        void fill(int from, int to, int least, int greatest) {
            if (from > to) {
                return;
            }
            int middle = (from + to) >>> 1;
            next[middle] = Double.POSITIVE_INFINITY;
            for (int i = least; i <= Math.min(middle, greatest); i++) {
                double area = lost[i] + (grid[middle].f1() - grid[i].f1()) * grid[i].f2();
                if (area < next[middle]) {
                    next[middle] = area;
                    previous[middle] = i;
                }
            }
            fill(from, middle - 1, least, previous[middle]);
            fill(middle + 1, to, previous[middle], greatest);
        }
    }

    /** Newton's method with Levenberg's damping. */
    private double[] polish(double[] start) {
        double[] best = start;
        double least = lostArea(points(best));
        double damping = 0;
        for (int iteration = 0; iteration < 2000 && damping < 1e6; iteration++) {
            double[] trial = newtonStep(points(best), damping);
            double area = lostArea(points(trial));
            if (area < least) {
                best = trial;
                least = area;
                damping /= 10;
            } else {
                damping = Math.max(1e-9, 10 * damping);
            }
        }
        return best;
    }

    private double lostArea(ParetoCurve.Point[] points) {
        if (IntStream.range(1, points.length).anyMatch(i -> !(points[i - 1].u() < points[i].u()))) {
            return Double.POSITIVE_INFINITY;
        }
        return points[0].f1() * reference
                + IntStream.range(0, points.length)
                        .mapToDouble(i -> width(points, i) * points[i].f2())
                        .sum();
    }

    private double width(ParetoCurve.Point[] points, int i) {
        return (i + 1 < points.length ? points[i + 1].f1() : reference) - points[i].f1();
    }

    /** Each point interacts with its two neighbours only, so the Hessian is tridiagonal. */
    private double[] newtonStep(ParetoCurve.Point[] points, double damping) {
        int size = points.length;
        double[] diagonal = new double[size];
        double[] beside = new double[size];
        double[] descent = new double[size];
        for (int i = 0; i < size; i++) {
            ParetoCurve.Point point = points[i];
            double height = (i > 0 ? points[i - 1].f2() : reference) - point.f2();
            double pull = width(points, i) * point.steepness();
            double stiffness = 2 * point.speed() * point.speed() * point.steepness() + pull * point.speed();
            descent[i] = point.speed() * (pull - height);
            diagonal[i] =
                    stiffness + point.acceleration() * (height - pull) + damping * (stiffness + Math.abs(descent[i]));
            beside[i] = i + 1 < size ? -point.speed() * point.steepness() * points[i + 1].speed() : 0;
            if (i > 0) {
                double factor = beside[i - 1] / diagonal[i - 1];
                diagonal[i] -= factor * beside[i - 1];
                descent[i] -= factor * descent[i - 1];
            }
        }
        double[] moved = new double[size];
        double step = 0;
        for (int i = size - 1; i >= 0; i--) {
            step = (descent[i] - beside[i] * step) / diagonal[i];
            moved[i] = points[i].u() + step;
        }
        return moved;
    }
}
