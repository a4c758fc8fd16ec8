package org.sofomore.core.indicator;

import java.util.Arrays;

/**
 * Finds how far along a ray some point dominates. A node has the best values of its points, so most nodes need not be
 * opened.
 */
final class ReachTree {
    private static final int LEAF = 8;

    private final int width;

    /** Each point's distances from the reference point, as shares of the sides. A node's points stand together. */
    private final double[][] rows;

    /** For node k, whose children are 2k and 2k + 1, the greatest of its points' shares. */
    private final double[] bounds;

    private final double[] flat;

    ReachTree(Points points, double[] sides) {
        width = sides.length;
        rows = new double[points.size][];
        Arrays.setAll(rows, i -> {
            double[] row = new double[width];
            Arrays.setAll(row, j -> (points.reference[j] - points.columns[j][i]) / sides[j]);
            return row;
        });
        bounds = new double[(4 * points.size / LEAF + 4) * width];
        flat = new double[points.size * width];
        build(1, 0, rows.length);
    }

    /** Splits at the median of the objective in which the points differ most. */
    private void build(int node, int from, int to) {
        double[] least = rows[from].clone();
        double[] most = rows[from].clone();
        for (int i = from; i < to; i++) {
            for (int j = 0; j < width; j++) {
                least[j] = Math.min(least[j], rows[i][j]);
                most[j] = Math.max(most[j], rows[i][j]);
            }
        }
        System.arraycopy(most, 0, bounds, node * width, width);
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                System.arraycopy(rows[i], 0, flat, i * width, width);
            }
            return;
        }
        int axis = 0;
        for (int j = 1; j < width; j++) {
            axis = most[j] - least[j] > most[axis] - least[axis] ? j : axis;
        }
        double[][] part = Arrays.copyOfRange(rows, from, to);
        double[] keys = new double[part.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = part[i][axis];
        }
        int[] order = RadixOrder.of(keys, keys.length);
        for (int i = 0; i < order.length; i++) {
            rows[from + i] = part[order[i]];
        }
        build(2 * node, from, (from + to) >>> 1);
        build(2 * node + 1, (from + to) >>> 1, to);
    }

    /** The slopes are the reciprocals of the ray's direction. */
    double reach(double[] slopes) {
        return search(1, 0, rows.length, slopes, 0);
    }

    private double search(int node, int from, int to, double[] slopes, double known) {
        double best = known;
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                best = Math.max(best, reach(flat, i, slopes));
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        double low = reach(bounds, 2 * node, slopes);
        double high = reach(bounds, 2 * node + 1, slopes);
        if (low > high && low > best) {
            best = search(2 * node, from, middle, slopes, best);
            low = 0;
        }
        best = high > best ? search(2 * node + 1, middle, to, slopes, best) : best;
        return low > best ? search(2 * node, from, middle, slopes, best) : best;
    }

    private double reach(double[] table, int row, double[] slopes) {
        double share = 1;
        for (int j = 0; j < width; j++) {
            share = Math.min(share, table[row * width + j] * slopes[j]);
        }
        return share;
    }
}
