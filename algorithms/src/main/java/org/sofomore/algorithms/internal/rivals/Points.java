package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
        return solutions.stream().map(Solution::getCanonicalObjectiveValues).toArray(double[][]::new);
    }

    static double[] least(double[]... points) {
        return fold(points, Math::min);
    }

    static double[] greatest(double[]... points) {
        return fold(points, Math::max);
    }

    private static double[] fold(double[][] points, DoubleBinaryOperator operator) {
        double[] folded = points[0].clone();
        for (double[] point : points) {
            Arrays.setAll(folded, j -> operator.applyAsDouble(folded[j], point[j]));
        }
        return folded;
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

    /** The indices below a count, by rising value. */
    static int[] order(int count, IntToDoubleFunction value) {
        double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }
}
