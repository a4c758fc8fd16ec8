package org.sofomore.core;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.sofomore.core.indicator.Hypervolume;

/**
 * Problems with equations, of the kinds that engineers have. Each function gives two objectives and then the residuals.
 * Breaking an equation improves an objective. The front is f2 = 1 − √f1 from f1 = 0 to 1, or pieces of that.
 */
enum Equations {
    /** Four balances along a chain of tanks. */
    BALANCES(box(9, 0, 2), x -> {
        double[] h = IntStream.range(0, 4)
                .mapToDouble(i -> x[5 + i] * (1 + x[1 + i]) - x[0] / 2 - (i == 0 ? 1 : x[4 + i] * x[i] + 0.3))
                .toArray();
        return values(x[0] / 2, squares(x, 1, 5, 0.7) + Arrays.stream(h).sum(), h);
    }),
    /** The same, with a front in four pieces. */
    PIECES(box(9, 0, 2), x -> {
        double[] values = BALANCES.values(x);
        values[1] += bump(values[0]);
        return values;
    }),
    /** Eight weights that sum to 1. Three of them are best at their bound. */
    MIXTURE(
            box(9, 0, 1),
            x -> values(
                    x[0],
                    9 * squares(x, 1, 6, 0.2)
                            + x[6]
                            + x[7]
                            + x[8]
                            + 3 * (1 - Arrays.stream(x, 1, 9).sum()),
                    Arrays.stream(x, 1, 9).sum() - 1)),
    /** An arm of two links that must reach a moving point. It can bend either way, and one way is worse. */
    LINKAGE(box(4, -3, 3), x -> {
        double first = StrictMath.cos(x[1]) + StrictMath.cos(x[1] + x[2]) - 1 - x[0] / 6;
        double second = StrictMath.sin(x[1]) + StrictMath.sin(x[1] + x[2]) - x[3];
        return values((x[0] + 3) / 6, squares(x, 3, 4, 0.6) + 0.3 * Math.max(0, x[2]) + first - second, first, second);
    }),
    /** A pressure in pascals beside a fraction, and residuals whose sizes differ by a factor of a million. */
    BADLY_SCALED(SearchSpace.box(new double[] {0, 0, 0, 1e4, 0, 0.1}, new double[] {1, 1, 1, 1e6, 0.02, 9}), x -> {
        double[] h = {
            x[3] / 1e5 - StrictMath.exp(x[0] + x[1]),
            200 * x[4] * x[5] - 1 - x[2],
            StrictMath.log(x[5]) - x[1] * x[2] - x[0]
        };
        return values(x[0], 4 * squares(x, 1, 3, 0.4) + h[0] - h[1] + h[2], 1e5 * h[0], 0.1 * h[1], h[2]);
    }),
    /** Three counts that enter two balances. */
    INTEGERS(box(7, 0, 9).withIntegers(1, 2, 3), x -> {
        double[] h = {x[5] * (1 + x[1]) - x[0] - x[4] * x[2], x[6] * x[6] + x[6] - x[3] * x[5] - x[0]};
        return values(x[0] / 9, 0.05 * squares(x, 1, 5, 3) + 0.1 * (h[0] - h[1]), h);
    }),
    /** One equation in 20 variables, on which the best point moves with the first. */
    SPHERE(box(20, -1, 1), x -> {
        double h = squares(x, 1, 20, 0) - 1;
        double angle = x[0] + 1;
        return values(angle / 2, 1 - x[1] * StrictMath.cos(angle) - x[2] * StrictMath.sin(angle), h);
    });

    /** How an equation reaches the optimiser. */
    enum Form {
        STATED,
        ABSOLUTE,
        CLIPPED,
        SIX_DIGITS
    }

    private static final double TOLERANCE = 1e-4;

    private final SearchSpace space;
    private final UnaryOperator<double[]> function;

    Equations(SearchSpace space, UnaryOperator<double[]> function) {
        this.space = space;
        this.function = function;
    }

    private double[] values(double[] x) {
        return function.apply(x);
    }

    private static double bump(double position) {
        return Math.pow(Math.max(0, StrictMath.sin(8 * Math.PI * position)), 2);
    }

    private static SearchSpace box(int variables, double lower, double upper) {
        return Runs.cube(variables, lower, upper);
    }

    private static double squares(double[] x, int from, int to, double centre) {
        return Arrays.stream(x, from, to)
                .map(value -> (value - centre) * (value - centre))
                .sum();
    }

    private static double[] values(double position, double distance, double... residuals) {
        return MathArrays.concatenate(new double[] {position, 1 - Math.sqrt(position) + distance}, residuals);
    }

    /** A stated equation is that a value is 5. */
    Settings.Builder settings(Form form, long seed) {
        Settings.Builder settings =
                Settings.builder(space, 2).kernels(100).hybrid(1).seed(seed);
        return form == Form.ABSOLUTE || form == Form.CLIPPED
                ? settings
                : settings.violation(values -> Arrays.stream(values)
                        .map(value -> Math.max(0, Math.abs(value - 5) - TOLERANCE))
                        .sum());
    }

    void tell(Sofomore optimiser, Trial trial, Form form) {
        double[] values = function.apply(trial.variables());
        double[] constraints = Arrays.stream(values, 2, values.length)
                .map(h -> switch (form) {
                    case STATED -> 5 + h;
                    case SIX_DIGITS -> 5 + Math.rint(1e6 * h) / 1e6;
                    case ABSOLUTE -> Math.abs(h) - TOLERANCE;
                    case CLIPPED -> Math.max(0, Math.abs(h) - TOLERANCE);
                })
                .toArray();
        optimiser.tell(
                trial.number(),
                trial.variables(),
                Arrays.stream(values, 0, 2)
                        .map(f -> form == Form.SIX_DIGITS ? Math.rint(1e6 * f) / 1e6 : f)
                        .toArray(),
                constraints);
    }

    /** Runs up to the budget, and returns the result's share of the front's hypervolume. */
    double share(Sofomore optimiser, Form form, int budget) {
        while (optimiser.evaluations() < budget) {
            tell(optimiser, optimiser.nextTrial(), form);
        }
        double[][] front = IntStream.rangeClosed(0, 10_000)
                .mapToObj(i -> values(i / 1e4, this == PIECES ? bump(i / 1e4) : 0))
                .toArray(double[][]::new);
        double[] reference = {1.1, 1.1};
        return Hypervolume.of(
                        Runs.objectives(optimiser.front().stream()
                                .filter(Evaluation::isFeasible)
                                .toList()),
                        reference)
                / Hypervolume.of(front, reference);
    }
}
