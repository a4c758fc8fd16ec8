package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The indicator IGD-NS of a shrinking set of points. It adds to IGD the distances of the points that are nearest to no
 * reference point. The ideal point is the origin.
 */
final class IgdNs {
    private static final double SMALL = 1e-6;

    /** By reference point, and then by point. */
    private final double[][] distances;

    private final double[] convergence;
    private final boolean[] removed;
    private final int[] nearest;
    private final int[] second;

    IgdNs(double[][] points, double[][] references) {
        distances = distances(points, references);
        convergence = Points.least(distances);
        removed = new boolean[points.length];
        nearest = new int[references.length];
        second = new int[references.length];
        IntStream.range(0, references.length).forEach(this::findNearest);
    }

    /** Each reference point first moves along its ray, to the foot of the point that is nearest to that ray. */
    static double[][] distances(double[][] points, double[][] references) {
        double[][] inside = Arrays.stream(points).map(IgdNs::offTheAxes).toArray(double[][]::new);
        double[] squares = Arrays.stream(inside)
                .mapToDouble(point -> Points.dot(point, point))
                .toArray();
        double[][] distances = new double[references.length][points.length];
        double[][] columns = Points.columns(inside);
        double[] along = new double[points.length];
        for (int r = 0; r < references.length; r++) {
            double[] ray = Points.unit(offTheAxes(references[r]));
            Points.dots(columns, ray, along);
            fill(distances[r], squares, along, foot(squares, along));
        }
        return distances;
    }

    private static double foot(double[] squares, double[] along) {
        double foot = along[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < along.length; i++) {
            if (squares[i] - along[i] * along[i] < least) {
                least = squares[i] - along[i] * along[i];
                foot = along[i];
            }
        }
        return foot;
    }

    private static void fill(double[] distances, double[] squares, double[] along, double foot) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.sqrt(Math.max(0, squares[i] + foot * (foot - 2 * along[i])));
        }
    }

    private static double[] offTheAxes(double[] point) {
        double[] moved = new double[point.length];
        for (int j = 0; j < moved.length; j++) {
            moved[j] = Math.max(SMALL, point[j]);
        }
        return moved;
    }

    private void findNearest(int r) {
        double[] row = distances[r];
        double least = Double.POSITIVE_INFINITY;
        double next = Double.POSITIVE_INFINITY;
        nearest[r] = 0;
        second[r] = 0;
        for (int i = 0; i < row.length; i++) {
            if (row[i] < next && !removed[i]) {
                second[r] = row[i] < least ? nearest[r] : i;
                nearest[r] = row[i] < least ? i : nearest[r];
                next = Math.max(least, row[i]);
                least = Math.min(least, row[i]);
            }
        }
    }

    /** By how much the indicator would rise without each point. It is infinite for one that is gone. */
    double[] losses() {
        // For each point the last reference point that it is nearest to, counted from 1. Each of these has the one
        // before.
        int[] last = new int[removed.length];
        int[] before = new int[nearest.length];
        for (int r = 0; r < nearest.length; r++) {
            before[r] = last[nearest[r]];
            last[nearest[r]] = r + 1;
        }
        double[] losses = new double[removed.length];
        for (int i = 0; i < losses.length; i++) {
            losses[i] = removed[i] ? Double.POSITIVE_INFINITY : last[i] > 0 ? 0 : -convergence[i];
        }
        for (int r = 0; r < nearest.length; r++) {
            losses[nearest[r]] += distances[r][second[r]] - distances[r][nearest[r]];
            // A point that comes to contribute is counted once, however many reference points it takes over.
            boolean promoted = last[second[r]] == 0;
            for (int earlier = before[r]; promoted && earlier > 0; earlier = before[earlier - 1]) {
                promoted = second[earlier - 1] != second[r];
            }
            losses[nearest[r]] -= promoted ? convergence[second[r]] : 0;
        }
        return losses;
    }

    /** Removes the point that is missed least until so many are left, and returns those. */
    IntStream shrink(int size) {
        for (int left = removed.length; left > size; left--) {
            int worst = Points.argmin(losses());
            removed[worst] = true;
            for (int r = 0; r < nearest.length; r++) {
                if (nearest[r] == worst || second[r] == worst) {
                    findNearest(r);
                }
            }
        }
        return IntStream.range(0, removed.length).filter(i -> !removed[i]);
    }
}
