package org.sofomore.core.indicator;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The definitions in exact arithmetic: every cell of the grid that the coordinates span is looked at. */
final class BruteForce {
    private BruteForce() {}

    static BigDecimal volume(double[][] points, double[] reference) {
        return slices(Arrays.stream(points).filter(p -> below(p, reference)).toList(), reference, 0);
    }

    private static BigDecimal slices(List<double[]> points, double[] reference, int axis) {
        if (points.isEmpty() || axis == reference.length) {
            return points.isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE;
        }
        double[] cuts = cuts(points, reference, axis);
        BigDecimal total = BigDecimal.ZERO;
        for (int i = 0; i + 1 < cuts.length; i++) {
            double cut = cuts[i];
            List<double[]> covering =
                    points.stream().filter(p -> p[axis] <= cut).toList();
            total = total.add(new BigDecimal(cuts[i + 1])
                    .subtract(new BigDecimal(cut))
                    .multiply(slices(covering, reference, axis + 1)));
        }
        return total;
    }

    static double contribution(double[][] points, int index, double[] reference) {
        double[][] others = points.clone();
        others[index] = reference;
        return volume(points, reference).subtract(volume(others, reference)).doubleValue();
    }

    static double uhvi(double[][] points, double[] query, double[] reference) {
        double[][] all = Arrays.copyOf(points, points.length + 1);
        all[points.length] = query;
        double improvement = contribution(all, points.length, reference);
        return improvement > 0 ? improvement : -Math.sqrt(nearestCorner(List.of(points), query, reference, 0));
    }

    /** The least squared distance to the orthant under a grid node that no point strictly dominates. */
    private static double nearestCorner(List<double[]> below, double[] query, double[] reference, int axis) {
        if (axis == reference.length) {
            return below.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (double cut : cuts(below, reference, axis)) {
            List<double[]> still = below.stream().filter(p -> p[axis] < cut).toList();
            least = Math.min(
                    least,
                    Math.pow(Math.max(0, query[axis] - cut), 2) + nearestCorner(still, query, reference, axis + 1));
        }
        return least;
    }

    private static double[] cuts(List<double[]> points, double[] reference, int axis) {
        return DoubleStream.concat(points.stream().mapToDouble(p -> p[axis]), DoubleStream.of(reference[axis]))
                .filter(cut -> cut <= reference[axis])
                .sorted()
                .distinct()
                .toArray();
    }

    private static boolean below(double[] point, double[] reference) {
        return IntStream.range(0, point.length).allMatch(j -> point[j] < reference[j]);
    }
}
