package org.sofomore.suite.catalog;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Thins a front evenly: first the best and the worst point of each objective, then always the one farthest from those
 * taken.
 */
public final class Spread {
    private Spread() {}

    public static List<double[]> of(List<double[]> points, int count) {
        if (points.size() <= count) {
            return points;
        }
        double[][] columns = new double[points.get(0).length][];
        Deque<Integer> extremes = new ArrayDeque<>();
        for (int j = 0; j < columns.length; j++) {
            int objective = j;
            RealVector column = new ArrayRealVector(
                    points.stream().mapToDouble(point -> point[objective]).toArray());
            Collections.addAll(extremes, column.getMinIndex(), column.getMaxIndex());
            columns[j] = column.mapDivide(Math.max(Double.MIN_NORMAL, column.getMaxValue() - column.getMinValue()))
                    .toArray();
        }
        double[] nearest = new double[points.size()];
        double[] squares = new double[points.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        SortedSet<Integer> taken = new TreeSet<>();
        for (int farthest = 0; taken.size() < count && (!extremes.isEmpty() || nearest[farthest] > 0); ) {
            int next = extremes.isEmpty() ? farthest : extremes.remove();
            taken.add(next);
            Arrays.fill(squares, 0);
            for (double[] column : columns) {
                double own = column[next];
                for (int i = 0; i < squares.length; i++) {
                    squares[i] += (column[i] - own) * (column[i] - own);
                }
            }
            double largest = -1;
            for (int i = 0; i < squares.length; i++) {
                nearest[i] = Math.min(nearest[i], squares[i]);
                if (nearest[i] > largest) {
                    largest = nearest[i];
                    farthest = i;
                }
            }
        }
        return taken.stream().map(points::get).toList();
    }
}
