package org.sofomore.core.indicator;

import java.util.Arrays;

/**
 * All contributions in three objectives in O(n log n), dominated points included.
 *
 * <p>The sweep plane is cut into columns. In each, the lowest point met so far owns the rectangle up to the second
 * lowest. A new point changes a run of adjacent columns: their boxes are paid out, and columns that have become alike
 * merge, which keeps the total number of changes linear.
 */
final class ColumnSweep3d {
    private final Steps steps;
    private final double[] lowest;
    private final double[] second;
    private final double[] since;
    private final int[] owner;
    private final double[] totals;
    private final double[] errors;

    private ColumnSweep3d(Points points) {
        steps = new Steps(points);
        lowest = new double[steps.end + 1];
        second = new double[steps.end + 1];
        since = new double[steps.end + 1];
        owner = new int[steps.end + 1];
        totals = new double[points.size];
        errors = new double[points.size];
        lowest[0] = points.reference[1];
        second[0] = points.reference[1];
        second[steps.end] = Double.NEGATIVE_INFINITY;
        owner[0] = -1;
    }

    static double[] contributions(Points points) {
        ColumnSweep3d sweep = new ColumnSweep3d(points);
        for (int i : points.order(2)) {
            sweep.add(i, points.columns[1][i], points.columns[2][i]);
        }
        for (int column = 0; column != sweep.steps.end; column = sweep.steps.next[column]) {
            sweep.payOut(column, points.reference[2]);
        }
        double[] contributions = new double[points.size];
        Arrays.setAll(contributions, i -> Sum.corrected(sweep.totals[i], sweep.errors[i]));
        return contributions;
    }

    private void add(int point, double y, double z) {
        int first = steps.of(point);
        int previous = steps.before(first);
        if (second[previous] <= y) {
            return;
        }
        payOut(previous, z);
        steps.insertAfter(previous, first);
        lowest[first] = lowest[previous];
        second[first] = second[previous];
        owner[first] = owner[previous];
        since[first] = z;
        for (int column = first; second[column] > y; column = steps.next[previous]) {
            payOut(column, z);
            if (y < lowest[column]) {
                second[column] = lowest[column];
                lowest[column] = y;
                owner[column] = point;
            } else {
                second[column] = y;
            }
            if (owner[column] == owner[previous] && second[column] == second[previous]) {
                steps.removeAfter(previous);
            } else {
                previous = column;
            }
        }
    }

    private void payOut(int column, double z) {
        int point = owner[column];
        if (point >= 0) {
            double box = (steps.left[steps.next[column]] - steps.left[column])
                    * (second[column] - lowest[column])
                    * (z - since[column]);
            double total = totals[point] + box;
            errors[point] += Sum.roundingError(totals[point], box, total);
            totals[point] = total;
        }
        since[column] = z;
    }
}
