package org.sofomore.core.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Cuts mutually non-dominated points down to a number, by dropping those that are most nearly covered by another. */
final class Thinning {
    private Thinning() {}

    /** Keeps the order and the corners. The objectives are in comparable units. In two objectives the points must be sorted. */
    static <T> List<T> of(List<T> all, int keep, Function<T, double[]> scaled) {
        List<T> left = all;
        while (left.size() > keep) {
            left = pass(left, left.size() - keep, scaled);
        }
        return left;
    }

    /** Drops at least one point and at most the excess: a point whose witness has gone stays. */
    static <T> List<T> pass(List<T> all, int excess, Function<T, double[]> scaled) {
        double[][] points = all.stream().map(scaled).toArray(double[][]::new);
        double[] worth = new double[points.length];
        int[] witnesses = new int[points.length];
        if (points[0].length == 2) {
            areas(points, worth);
        } else {
            margins(points, worth, witnesses);
        }
        boolean[] gone = new boolean[points.length];
        double limit = Arrays.stream(worth).sorted().toArray()[excess - 1];
        int dropped = 0;
        for (int i = 0; i < gone.length && dropped < excess; i++) {
            gone[i] = !(worth[i] > limit) && !gone[points[0].length == 2 ? Math.max(0, i - 1) : witnesses[i]];
            dropped += gone[i] ? 1 : 0;
        }
        return IntStream.range(0, gone.length)
                .filter(i -> !gone[i])
                .mapToObj(all::get)
                .toList();
    }

    private static void areas(double[][] points, double[] worth) {
        Arrays.setAll(
                worth,
                i -> i == 0 || i == points.length - 1
                        ? Double.POSITIVE_INFINITY
                        : (points[i + 1][0] - points[i][0]) * (points[i - 1][1] - points[i][1]));
    }

    /** By how much, the nearest other point fails to dominate each. */
    private static void margins(double[][] points, double[] worth, int[] witnesses) {
        double[][] columns = new double[points[0].length][points.length];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = points[i][j];
            }
        }
        double[] leads = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Arrays.fill(leads, 0);
            for (double[] column : columns) {
                double own = column[i];
                for (int k = 0; k < leads.length; k++) {
                    leads[k] = Math.max(leads[k], column[k] - own);
                }
            }
            worth[i] = Double.POSITIVE_INFINITY;
            for (int k = 0; k < leads.length; k++) {
                if (leads[k] < worth[i] && k != i) {
                    worth[i] = leads[k];
                    witnesses[i] = k;
                }
            }
        }
        for (int corner : Corners.of(points).positions()) {
            worth[corner] = Double.POSITIVE_INFINITY;
        }
    }
}
