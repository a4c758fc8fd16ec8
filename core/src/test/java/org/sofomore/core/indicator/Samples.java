package org.sofomore.core.indicator;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Random point sets. */
final class Samples {
    private Samples() {}

    /** Points around the unit reference box; on a coarse grid they are full of ties and duplicates. */
    static double[][] scattered(Random random, int size, int objectives, boolean grid) {
        double[][] points = new double[size][objectives];
        for (double[] point : points) {
            Arrays.setAll(point, j -> grid ? random.nextInt(-1, 6) / 4.0 : random.nextDouble(-0.3, 1.1));
        }
        return points;
    }

    /** Mutually non-dominated points on the unit sphere. */
    static double[][] spherical(Random random, int size, int objectives) {
        double[][] points = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] direction = DoubleStream.generate(() -> Math.abs(random.nextGaussian()))
                    .limit(objectives)
                    .toArray();
            double length = Math.sqrt(Arrays.stream(direction).map(v -> v * v).sum());
            points[i] = Arrays.stream(direction).map(v -> v / length).toArray();
        }
        return points;
    }

    static double[] ones(int objectives) {
        return DoubleStream.generate(() -> 1).limit(objectives).toArray();
    }
}
