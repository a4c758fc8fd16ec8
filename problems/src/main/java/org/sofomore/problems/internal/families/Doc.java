package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.filled;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.FormulaProblem.square;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;
import org.sofomore.problems.internal.paper.Instances;

/**
 * DOC1 to DOC9, which have constraints on both the objectives and the variables. The distance g comes from a problem
 * of CEC 2006, and is 1 at its optimum.
 */
final class Doc implements Family {
    private static final double TOLERANCE = 1e-4;

    /** The bounds of the variables that follow the position variables. */
    private static final double[][][] BOUNDS = {
        {{78, 33, 27, 27, 27}, {102, 45, 45, 45, 45}},
        {filled(15, 0), filled(15, 10)},
        {{0, 0, 0, 0, 0, 0, 0, 0, 0.01}, {1, 300, 100, 200, 100, 1, 100, 200, 0.03}},
        {filled(7, -10), filled(7, 10)},
        {{0, 0, 0, 100, 6.3, 5.9, 4.5}, {1000, 40, 40, 300, 6.7, 6.4, 6.25}},
        {filled(10, -10), filled(10, 10)},
        {filled(10, 0), filled(10, 10)},
        {{500, 1000, 5000, 100, 100, 100, 100, 100}, {1000, 2000, 6000, 500, 500, 500, 500, 500}},
        {filled(9, -1), filled(9, 10)}
    };

    @Override
    public Stream<String> names() {
        return Family.numbered("DOC%d", 9);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("DOC([1-9])").map(parts -> {
            int number = parts.number(1);
            int positions = number <= 7 ? 1 : 2;
            double[][] bounds = BOUNDS[number - 1];
            return new TestProblem(name, "Liu and Wang 2019")
                    .formula(
                            MathArrays.concatenate(filled(positions, 0), bounds[0]),
                            MathArrays.concatenate(filled(positions, 1), bounds[1]),
                            positions + 1,
                            x -> {
                                double[] inner = inner(number, Arrays.copyOfRange(x, positions, x.length));
                                double[] f = objectives(number, x, 1 + inner[0]);
                                return MathArrays.concatenate(
                                        f, onObjectives(number, f), Arrays.copyOfRange(inner, 1, inner.length));
                            })
                    .front(() -> new Front(front(number)))
                    .region(f -> f[0] >= 0 && f[0] <= 1 && f[1] >= objectives(number, f, 1)[1] && isFeasible(number, f))
                    .inPlatemo("");
        });
    }

    private static double[] objectives(int number, double[] x, double g) {
        return switch (number) {
            case 2 -> row(x[0], g - StrictMath.cbrt(x[0]));
            case 3 -> row(x[0], g - x[0]);
            case 8, 9 -> Dtlz.shape(number == 8, x, 3, g);
            default -> row(x[0], g - sqrt(x[0]));
        };
    }

    /** As in the authors' code, a constraint on the objectives is 0 wherever it is met. */
    private static double[] onObjectives(int number, double[] f) {
        double circle = 1 - f[0] * f[0] - f[1] * f[1];
        double line = 1 - f[0] - f[1];
        double rise = f[1] - f[0];
        double spikes = line + abs(StrictMath.sin(10 * PI * (1 - rise)));
        double[] values =
                switch (number) {
                    case 2 ->
                        row(
                                1 - sqrt(f[0]) - f[1],
                                DoubleStream.of(0.125, 0.5, 0.875)
                                        .map(c -> square(f[0] - c) + square(f[1] - 1 + sqrt(c)) - 0.0225)
                                        .min()
                                        .orElseThrow());
                    case 3 -> row(circle, gap(rise - 0.5), gap(rise), gap(rise + 0.5));
                    case 4 -> row(line, spikes);
                    case 5 -> row(line, spikes, (f[0] - 0.8) * (f[1] - 0.6));
                    case 6 -> row(line, (f[0] - 0.5) * spikes);
                    case 7 -> row(line, (f[0] - 0.5) * spikes, gap(rise));
                    case 8 -> row((0.4 - f[2]) * (f[2] - 0.6));
                    default -> row(circle);
                };
        return Samples.vector(values.length, i -> Math.max(0, values[i]));
    }

    private static double gap(double offset) {
        return (0.1 - abs(offset)) / sqrt(2);
    }

    private static boolean isFeasible(int number, double[] f) {
        return StatUtils.max(onObjectives(number, f)) <= 1e-12;
    }

    private static List<double[]> front(int number) {
        List<double[]> spikes = Samples.curve(21, x -> row(x, 1 - x));
        List<double[]> candidates =
                switch (number) {
                    case 1, 3 -> Samples.sphere(2);
                    case 2 -> Samples.graph(Intervals.UNIT, x -> 1 - sqrt(x));
                    case 4, 5 -> spikes;
                    case 6, 7 ->
                        Stream.concat(
                                        Samples.graph(new Intervals(0, number == 6 ? 0.5 : 0.45), x -> 1 - x).stream(),
                                        spikes.stream().skip(11))
                                .toList();
                    case 8 -> Samples.simplex(3);
                    default -> Samples.map(Samples.sphere(2), f -> row(f[0], f[1], 0));
                };
        return Samples.where(candidates, f -> isFeasible(number, f));
    }

    /** The excess of the inner problem over its optimum, and then its constraints. */
    private static double[] inner(int number, double[] y) {
        return switch (number) {
            case 1 -> g04(y);
            case 2 -> g19(y);
            case 3 ->
                row(
                        400.0551 + 6 * y[0] + 16 * y[1] - 9 * y[4] + 10 * (y[5] + y[6]) - 15 * y[7],
                        y[8] * y[2] + 0.02 * y[5] - 0.025 * y[4],
                        y[8] * y[3] + 0.02 * y[6] - 0.015 * y[7],
                        zero(y[0] + y[1] - y[2] - y[3]),
                        zero(0.03 * y[0] + 0.01 * y[1] - y[8] * (y[2] + y[3])),
                        zero(y[2] + y[5] - y[4]),
                        zero(y[3] + y[6] - y[7]));
            case 4 -> g09(y);
            case 5 ->
                row(
                        y[0] - 193.724510070035,
                        35 * (pow(y[1], 0.6) + pow(y[2], 0.6)) - y[0],
                        zero((y[3] - 300) * (y[2] - 25 * (y[4] - y[5]))),
                        zero((y[3] - 100) * (155.365 - y[1] - 25 * y[6])),
                        zero(log(900 - y[3]) - y[4]),
                        zero(log(300 + y[3]) - y[5]),
                        zero(log(700 - 2 * y[3]) - y[6]));
            case 6 -> g07(y);
            case 7 -> g14(y);
            case 8 ->
                row(
                        y[0] + y[1] + y[2] - 7049.2480205286,
                        (y[3] + y[5]) / 400 - 1,
                        (y[4] + y[6] - y[3]) / 400 - 1,
                        (y[7] - y[4]) / 100 - 1,
                        y[0] * (100 - y[5]) + 833.33252 * y[3] - 83_333.333,
                        y[1] * (y[3] - y[6]) + 1250 * (y[4] - y[3]),
                        y[2] * (y[4] - y[7]) + 2500 * (500 - y[4]));
            default -> g18(y);
        };
    }

    private static double zero(double residual) {
        return abs(residual) - TOLERANCE;
    }

    private static double[] g04(double[] y) {
        double u = 85.334407 + y[4] * (0.0056858 * y[1] - 0.0022053 * y[2]) + 0.0006262 * y[0] * y[3];
        double v = 80.51249 + y[1] * (0.0071317 * y[4] + 0.0029955 * y[0]) + 0.0021813 * y[2] * y[2];
        double w = 9.300961 + y[2] * (0.0047026 * y[4] + 0.0012547 * y[0] + 0.0019085 * y[3]);
        return row(
                5.3578547 * y[2] * y[2] + y[0] * (0.8356891 * y[4] + 37.293239) - 40_792.141 + 30_665.5386717834,
                u - 92,
                -u,
                v - 110,
                90 - v,
                w - 25,
                20 - w);
    }

    private static double[] g07(double[] y) {
        return row(
                y[0] * (y[0] + y[1] - 14)
                        + y[1] * (y[1] - 16)
                        + square(y[2] - 10)
                        + 4 * square(y[3] - 5)
                        + square(y[4] - 3)
                        + 2 * square(y[5] - 1)
                        + 5 * square(y[6])
                        + 7 * square(y[7] - 11)
                        + 2 * square(y[8] - 10)
                        + square(y[9] - 7)
                        + 45
                        - 24.3062090681,
                4 * y[0] + 5 * y[1] - 3 * y[6] + 9 * y[7] - 105,
                10 * y[0] - 8 * y[1] - 17 * y[6] + 2 * y[7],
                2 * y[1] - 8 * y[0] + 5 * y[8] - 2 * y[9] - 12,
                3 * square(y[0] - 2) + 4 * square(y[1] - 3) + 2 * square(y[2]) - 7 * y[3] - 120,
                5 * square(y[0]) + 8 * y[1] + square(y[2] - 6) - 2 * y[3] - 40,
                y[0] * (y[0] - 2 * y[1]) + 2 * square(y[1] - 2) + 14 * y[4] - 6 * y[5],
                square(y[0] - 8) / 2 + 2 * square(y[1] - 4) + 3 * square(y[4]) - y[5] - 30,
                6 * y[1] - 3 * y[0] + 12 * square(y[8] - 8) - 7 * y[9]);
    }

    private static double[] g09(double[] y) {
        return row(
                square(y[0] - 10)
                        + 5 * square(y[1] - 12)
                        + pow(y[2], 4)
                        + 3 * square(y[3] - 11)
                        + 10 * pow(y[4], 6)
                        + y[5] * (7 * y[5] - 4 * y[6] - 10)
                        + pow(y[6], 4)
                        - 8 * y[6]
                        - 680.6300573745,
                2 * square(y[0]) + 3 * pow(y[1], 4) + y[2] + 4 * square(y[3]) + 5 * y[4] - 127,
                7 * y[0] + 3 * y[1] + 10 * square(y[2]) + y[3] - y[4] - 282,
                23 * y[0] + square(y[1]) + 6 * square(y[5]) - 8 * y[6] - 196,
                y[0] * (4 * y[0] - 3 * y[1]) + square(y[1]) + 2 * square(y[2]) + 5 * y[5] - 11 * y[6]);
    }

    private static double[] g14(double[] y) {
        double[] energies = {6.089, 17.164, 34.054, 5.914, 24.721, 14.986, 24.1, 10.708, 26.662, 22.179};
        double total = 1e-30 + StatUtils.sum(y);
        return row(
                47.7648884595
                        + StatUtils.sum(Samples.vector(10, i -> y[i] * (log(1e-30 + y[i] / total) - energies[i]))),
                zero(y[0] + 2 * (y[1] + y[2]) + y[5] + y[9] - 2),
                zero(y[3] + 2 * y[4] + y[5] + y[6] - 1),
                zero(y[2] + y[6] + y[7] + 2 * y[8] + y[9] - 1));
    }

    /** The largest hexagon of diameter 1. Its corners are the origin, (0, y₈) and four pairs. */
    private static double[] g18(double[] y) {
        double[] areas = {y[1] * y[2] - y[0] * y[3], -y[2] * y[8], y[4] * y[8], y[5] * y[6] - y[4] * y[7]};
        return MathArrays.concatenate(
                row(
                        0.8660254038 + StatUtils.sum(areas) / 2,
                        beyond(y[2], y[3]),
                        beyond(0, y[8]),
                        beyond(y[4], y[5]),
                        beyond(y[0], y[1] - y[8]),
                        beyond(y[0] - y[4], y[1] - y[5]),
                        beyond(y[0] - y[6], y[1] - y[7]),
                        beyond(y[2] - y[4], y[3] - y[5]),
                        beyond(y[2] - y[6], y[3] - y[7]),
                        beyond(y[6], y[7] - y[8])),
                areas);
    }

    private static double beyond(double right, double up) {
        return right * right + up * up - 1;
    }

    private static double[] g19(double[] y) {
        double[][] a = {
            {-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1},
            {2, -2, 0, -2, -9, 0, -1, -2, 2, 1},
            {0, 0, 2, 0, -2, -4, -1, -3, 3, 1},
            {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1},
            {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1}
        };
        double[] b = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
        double[][] c = {
            {30, -20, -10, 32, -10},
            {-20, 39, -6, -31, 32},
            {-10, -6, 10, -6, -10},
            {32, -31, -6, 39, -20},
            {-10, 32, -10, -20, 30}
        };
        double[] d = {4, 8, 10, 6, 2};
        double[] e = {-15, -27, -36, -18, -12};
        double[] z = Arrays.copyOfRange(y, 10, 15);
        double[] values = new double[6];
        values[0] = -Instances.dot(b, y) - 32.6555929502;
        for (int j = 0; j < 5; j++) {
            double linear = Instances.dot(c[j], z);
            values[0] += z[j] * (linear + 2 * d[j] * z[j] * z[j]);
            values[j + 1] = Instances.dot(a[j], y) - 2 * linear - 3 * d[j] * z[j] * z[j] - e[j];
        }
        return values;
    }
}
