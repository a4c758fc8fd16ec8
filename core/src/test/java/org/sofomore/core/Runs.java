package org.sofomore.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sofomore.core.indicator.Hypervolume;

/** Small problems, and a loop to drive the optimiser on them. */
final class Runs {
    /** The optimal hypervolume of 5 and 11 points on the bi-sphere at (1.1, 1.1), from 60-digit arithmetic. */
    static final double OPTIMUM_5 = 0.9724109830357690663527;

    static final double OPTIMUM_11 = 1.01219242969116890458;

    static final double OPTIMUM_31 = 1.032779033780026985178;

    private Runs() {}

    static double[] biSphere(double[] x) {
        double first = 0;
        double second = 0;
        for (double value : x) {
            first += value * value / x.length;
            second += (value - 1) * (value - 1) / x.length;
        }
        return new double[] {first, second};
    }

    static SearchSpace cube(int dimension, double lower, double upper) {
        return SearchSpace.box(
                DoubleStream.generate(() -> lower).limit(dimension).toArray(),
                DoubleStream.generate(() -> upper).limit(dimension).toArray());
    }

    static Sofomore run(Settings.Builder settings, UnaryOperator<double[]> function, long budget) {
        return run(new Sofomore(settings.build()), function, budget);
    }

    static Sofomore run(Sofomore optimiser, UnaryOperator<double[]> function, long budget) {
        while (optimiser.evaluations() < budget && !optimiser.isStopped()) {
            optimiser.tell(Arrays.stream(optimiser.ask()).map(function).toArray(double[][]::new));
        }
        return optimiser;
    }

    static double[][] objectives(List<Evaluation> points) {
        return points.stream().map(Evaluation::objectives).toArray(double[][]::new);
    }

    static double hypervolume(Sofomore optimiser, double... reference) {
        return Hypervolume.of(objectives(optimiser.front()), reference);
    }

    static double gap(Sofomore optimiser, double optimum) {
        return optimum - hypervolume(optimiser, 1.1, 1.1);
    }
}
