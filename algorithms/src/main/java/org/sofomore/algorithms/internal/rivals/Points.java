package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Solution;

/** Vectors of objectives, all to be minimised. */
final class Points {
    private Points() {}

    static double[][] of(List<Solution> solutions) {
        double[][] points = new double[solutions.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = solutions.get(i).getCanonicalObjectiveValues();
        }
        return points;
    }

    static double[] least(double[]... points) {
        double[] least = points[0].clone();
        for (double[] point : points) {
            for (int j = 0; j < least.length; j++) {
                least[j] = Math.min(least[j], point[j]);
            }
        }
        return least;
    }

    static double[] greatest(double[]... points) {
        double[] greatest = points[0].clone();
        for (double[] point : points) {
            Arrays.setAll(greatest, j -> Math.max(greatest[j], point[j]));
        }
        return greatest;
    }

    static double[][] translated(double[][] points, double[] origin) {
        return Arrays.stream(points)
                .map(point -> MathArrays.ebeSubtract(point, origin))
                .toArray(double[][]::new);
    }

    /** An extent of 0 leaves its objective as it is. */
    static double[][] scaled(double[][] points, double[] extents) {
        double[] divisors =
                Arrays.stream(extents).map(extent -> extent > 0 ? extent : 1).toArray();
        return Arrays.stream(points)
                .map(point -> MathArrays.ebeDivide(point, divisors))
                .toArray(double[][]::new);
    }

    /** Where the plane through the extreme points cuts the axes. The fallback stands if it misses a positive axis. */
    static double[] intercepts(double[][] extremes, double[] fallback) {
        DecompositionSolver plane =
                new LUDecomposition(MatrixUtils.createRealMatrix(scaled(extremes, fallback))).getSolver();
        if (!plane.isNonSingular()) {
            return fallback;
        }
        double[] inverse = plane.solve(new ArrayRealVector(fallback.length, 1)).toArray();
        return StatUtils.min(inverse) > 0 ? MathArrays.ebeDivide(fallback, inverse) : fallback;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** One array for each objective. */
    static double[][] columns(double[][] points) {
        double[][] columns = new double[points[0].length][points.length];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = points[i][j];
            }
        }
        return columns;
    }

    /** The products of many points with one. It goes by columns, which the compiler can vectorise. */
    static void dots(double[][] columns, double[] point, double[] products) {
        Arrays.fill(products, 0);
        for (int j = 0; j < point.length; j++) {
            double[] column = columns[j];
            double factor = point[j];
            for (int i = 0; i < products.length; i++) {
                products[i] += column[i] * factor;
            }
        }
    }

    static boolean dominates(double[] a, double[] b) {
        boolean better = false;
        for (int j = 0; j < a.length; j++) {
            if (a[j] > b[j]) {
                return false;
            }
            better |= a[j] < b[j];
        }
        return better;
    }

    static double[] unit(double[] point) {
        return MathArrays.scale(1 / Math.max(Double.MIN_NORMAL, Math.sqrt(dot(point, point))), point);
    }

    /** The first place of the least value. */
    static int argmin(double[] values) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < least) {
                least = values[i];
                best = i;
            }
        }
        return best;
    }

    /** The first index below a count that has the least value. */
    static int argmin(int count, IntToDoubleFunction value) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double own = value.applyAsDouble(i);
            if (own < least) {
                least = own;
                best = i;
            }
        }
        return best;
    }

    /** The indices below a count, by rising value. Equal values keep their order. It is a merge sort without boxes. */
    static int[] order(int count, IntToDoubleFunction value) {
        long[] keys = new long[count];
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            // These bits have the order of Double.compare.
            long bits = Double.doubleToLongBits(value.applyAsDouble(i));
            keys[i] = bits ^ ((bits >> (Long.SIZE - 1)) >>> 1);
            order[i] = i;
        }
        int[] merged = new int[count];
        for (int run = 1; run < count; run *= 2) {
            for (int from = 0; from < count; from += 2 * run) {
                merge(keys, order, merged, from, Math.min(count, from + run), Math.min(count, from + 2 * run));
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return order;
    }

    private static void merge(long[] keys, int[] order, int[] merged, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int place = from;
        while (left < middle && right < to) {
            int second = keys[order[right]] < keys[order[left]] ? 1 : 0;
            merged[place++] = order[left + second * (right - left)];
            right += second;
            left += 1 - second;
        }
        while (place < to) {
            merged[place++] = order[left < middle ? left++ : right++];
        }
    }
}
