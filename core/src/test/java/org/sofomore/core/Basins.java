package org.sofomore.core;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sofomore.core.internal.math.Vectors;

/** Each of two objectives is the least of 20 sheared cones in 10 variables. One cone of each goes down to 0. */
final class Basins {
    private static final int VARIABLES = 10;
    private static final int CONES = 20;

    private record Cone(double floor, double[] apex, RealMatrix shear) {
        double at(double[] x) {
            return floor + Vectors.length(shear.operate(Vectors.difference(x, apex)));
        }
    }

    private final List<Cone> cones;

    Basins(int instance) {
        Random random = new Random(104_729L * instance);
        cones = IntStream.range(0, 2 * CONES)
                .mapToObj(k -> new Cone(
                        k % CONES == 0 ? 0 : random.nextDouble(1, 4),
                        random.doubles(VARIABLES, -4, 4).toArray(),
                        MatrixUtils.createRealMatrix(IntStream.range(0, VARIABLES)
                                .mapToObj(i -> DoubleStream.generate(() -> random.nextGaussian() * (0.1 + 0.04 * i))
                                        .limit(VARIABLES)
                                        .toArray())
                                .toArray(double[][]::new))))
                .toList();
    }

    /** The hybrid's hypervolume. */
    double volume(int seed, int budget) {
        Settings.Builder settings = Settings.builder(Runs.cube(VARIABLES, -5, 5), 2)
                .kernels(100)
                .hybrid(1)
                .seed(seed);
        return Runs.hypervolume(Runs.run(settings, x -> new double[] {least(0, x), least(CONES, x)}, budget), 8, 8);
    }

    private double least(int first, double[] x) {
        return cones.subList(first, first + CONES).stream()
                .mapToDouble(cone -> cone.at(x))
                .min()
                .orElseThrow();
    }
}
