package org.sofomore.core.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The few loops in which the kernels spend their time, in the form that the JIT compiler vectorises. */
public final class Vectors {
    private Vectors() {}

    /** Adds the first {@code count} rows, each times its factor, to a target, in the columns {@code [from, to)}. */
    public static void addRows(double[] target, int from, int to, double[][] rows, double[] factors, int count) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(target, from, to, rows, factors, k);
        }
        addRest(target, from, to, rows, factors, k, count);
    }

    /** Adds Uᵀz to a target, for an upper triangular U. */
    public static void addTriangle(double[] target, double[][] upper, double[] z) {
        int k = 0;
        for (; k + 4 <= z.length; k += 4) {
            addFour(target, k, z.length, upper, z, k);
        }
        addRest(target, k, z.length, upper, z, k, z.length);
    }

    private static void addFour(double[] target, int from, int to, double[][] rows, double[] factors, int first) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double ofA = factors[first];
        double ofB = factors[first + 1];
        double ofC = factors[first + 2];
        double ofD = factors[first + 3];
        for (int j = from; j < to; j++) {
            target[j] += (ofA * a[j] + ofB * b[j]) + (ofC * c[j] + ofD * d[j]);
        }
    }

    /**
     * Adds up to three rows in one loop, since a short loop takes as long to start as to run. The result is that of
     * adding them one by one.
     */
    private static void addRest(
            double[] target, int from, int to, double[][] rows, double[] factors, int first, int end) {
        if (end - first == 1) {
            addRow(target, from, to, rows[first], factors[first]);
        } else if (end > first) {
            double[] a = rows[first];
            double[] b = rows[first + 1];
            double[] c = rows[end - 1];
            double ofA = factors[first];
            double ofB = factors[first + 1];
            double ofC = end - first == 3 ? factors[end - 1] : 0;
            for (int j = from; j < to; j++) {
                target[j] = target[j] + ofA * a[j] + ofB * b[j] + ofC * c[j];
            }
        }
    }

    public static void addRow(double[] target, int from, int to, double[] row, double factor) {
        for (int j = from; j < to; j++) {
            target[j] += factor * row[j];
        }
    }

    public static void scale(double[] target, int from, int to, double factor) {
        for (int j = from; j < to; j++) {
            target[j] *= factor;
        }
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += first[j] * second[j];
        }
        return sum;
    }

    public static double[] difference(double[] first, double[] second) {
        double[] difference = new double[first.length];
        for (int j = 0; j < first.length; j++) {
            difference[j] = first[j] - second[j];
        }
        return difference;
    }

    public static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** The indices in rising order of the values; equal values keep their order. */
    public static int[] order(double[] values) {
        int[] order = new int[values.length];
        if (values.length > 64) {
            return IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .mapToInt(i -> i)
                    .toArray();
        }
        // Counting needs no branch that depends on the values, and they come in random order.
        for (int i = 0; i < values.length; i++) {
            int rank = 0;
            for (int j = 0; j < i; j++) {
                rank += values[j] <= values[i] ? 1 : 0;
            }
            for (int j = i + 1; j < values.length; j++) {
                rank += values[j] < values[i] ? 1 : 0;
            }
            order[rank] = i;
        }
        return order;
    }

    public static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += (first[j] - second[j]) * (first[j] - second[j]);
        }
        return Math.sqrt(sum);
    }

    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
