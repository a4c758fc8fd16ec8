package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.Random;

/**
 * The random parts of a problem instance. They come from {@link Random}, whose numbers the Java specification fixes,
 * through plain arithmetic in a fixed order, so a name means the same problem on every machine and in every release.
 */
public final class Instances {
    private Instances() {}

    /** Streams 1 and 2 are the rotations, 3 is the warp. */
    public static Random random(int dimension, int instance, int stream) {
        long seed = ((long) instance << 32 | (long) dimension << 4 | stream) * 0x9E3779B97F4A7C15L;
        return new Random(seed ^ (seed >>> 29));
    }

    /** A uniformly distributed orthogonal matrix: Gram–Schmidt on normal rows, twice over for full accuracy. */
    public static double[][] rotation(int dimension, Random random) {
        double[][] rows = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            double[] row = rows[i];
            Arrays.setAll(row, j -> random.nextGaussian());
            for (int k = 0; k < 2 * i; k++) {
                double[] earlier = rows[k % i];
                double overlap = dot(row, earlier);
                for (int j = 0; j < dimension; j++) {
                    row[j] -= overlap * earlier[j];
                }
            }
            double length = Math.sqrt(dot(row, row));
            Arrays.setAll(row, j -> row[j] / length);
        }
        return rows;
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += first[j] * second[j];
        }
        return sum;
    }
}
