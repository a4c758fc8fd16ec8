package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.FormulaProblem.square;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sofomore.problems.internal.fronts.FeasibleFront;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** MW1 to MW14. The first variables set the place on the front, and the rest its distance g. */
final class Mw implements Family {
    @Override
    public Stream<String> names() {
        return Family.numbered("MW%d", 14);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("MW([1-9]|1[0-4])").map(parts -> new Form(parts.number(1)).problem(name));
    }

    private record Form(int number) {

        private int objectives() {
            return number == 4 || number == 8 || number == 14 ? 3 : 2;
        }

        private double upper() {
            return switch (number) {
                case 6 -> 1.1;
                case 11 -> sqrt(2);
                case 13, 14 -> 1.5;
                default -> 1;
            };
        }

        TestProblem problem(Name name) {
            int n = name.variables(15, 4);
            // PlatEMO keeps all variables of these three below 1, and stretches the first.
            double stretch = number == 6 ? 1.0999 : number == 11 ? sqrt(1.9999) : number == 13 ? 1.5 : 1;
            double factor = name.platemo() ? stretch : 1;
            TestProblem problem = new TestProblem(name, "Ma and Wang 2019")
                    .formula(
                            new double[n],
                            FormulaProblem.filled(n, factor > 1 ? 1 : upper()),
                            objectives(),
                            x -> number == 4 && name.platemo()
                                    ? values(1 - x[0], 1 - x[1], distance(x))
                                    : values(number == 10 ? pow(x[0], x.length) : factor * x[0], x[1], distance(x)))
                    .scalable(true)
                    .front(() -> new Front(front()))
                    .region(f -> f[0] >= 0
                            && (f[0] > upper() ? number > 3 && f[1] >= 0 : f[1] >= values(f[0], 0, 1)[1])
                            && isFeasible(f));
            return problem.inPlatemo(
                    stretch > 1
                            ? "the upper bound 1, with only the first variable stretched"
                            : number == 4 ? "its position variables mirrored" : "",
                    this::platemoSet);
        }

        private boolean isFeasible(double[] f) {
            return holds(number <= 3 ? straight(f[0], f[1]) : number <= 7 ? round(f[0], f[1]) : banded(f[0], f[1]));
        }

        private boolean holds(double[] values) {
            return StatUtils.max(values, objectives(), values.length - objectives()) <= 1e-14;
        }

        /** Points of the front without constraints, of which the infeasible ones are dropped or pushed outwards. */
        private List<double[]> platemoSet() {
            List<double[]> free = number == 6 || number == 7 || number == 11
                    ? Samples.map(Samples.sphere(2), s -> Samples.scaled(s, upper()))
                    : Samples.curve(Samples.SIZE, x -> Arrays.copyOf(values(x * upper(), 0, 1), 2));
            return switch (number) {
                case 1, 2, 6 -> Samples.where(free, this::isFeasible);
                case 4 -> Samples.simplex(3);
                case 5 ->
                    Samples.where(
                            front(),
                            f -> abs(Math.hypot(f[0], f[1]) - 1) < 1e-9 && (f[0] * f[1] > 0.3 || f[0] * f[1] == 0));
                case 8 -> Samples.where(Samples.sphere(3), f -> holds(inThree(Math.asin(f[2]) * 2 / PI, 0, 1)));
                case 14 -> {
                    Intervals optimal = new Intervals(0, 0.731, 1.331, 1.5);
                    yield Samples.map(
                            Samples.grid(2), at -> Arrays.copyOf(inThree(optimal.at(at[0]), optimal.at(at[1]), 1), 3));
                }
                case 3 -> Samples.pushedOut(free, 0, 5, this::isFeasible);
                case 12 -> Samples.pushedOut(free, 0, 5, f -> banded(f[0], f[1])[3] <= 0);
                case 11 -> Samples.nonDominated(Samples.plus(Samples.pushedOut(free, 0, 2.2, this::isFeasible), 1, 1));
                default -> Samples.nonDominated(Samples.pushedOut(free, 0, number == 10 ? 1.3 : 5, this::isFeasible));
            };
        }

        List<double[]> front() {
            double[] isolated =
                    switch (number) {
                        case 5 ->
                            IntStream.rangeClosed(-7, 7)
                                    .mapToDouble(k -> cos(PI / 4
                                            + Math.copySign(PI / 2 - StrictMath.cbrt(abs(k) * PI / 6), (double) k) / 2))
                                    .toArray();
                        case 11 -> row(1 / sqrt(2));
                        default -> row();
                    };
            FeasibleFront.Ray ray = (place, distance) -> values(place[0] * upper(), place[1] * upper(), 1 + distance);
            return objectives() == 2 ? FeasibleFront.curve(ray, isolated) : FeasibleFront.surface(ray);
        }

        /** The three distance functions: biased, multimodal, and with linked variables. */
        private double distance(double[] x) {
            int n = x.length;
            double g = 1;
            for (int i = objectives() - 1; i < n; i++) {
                g += switch (number) {
                    case 1, 4, 5, 9, 12 -> 1 - exp(-10 * square(pow(x[i], n - objectives()) - 0.5 - i / (2.0 * n)));
                    case 2, 6, 8, 10, 13 -> {
                        double z = 1 - exp(-10 * square(x[i] - i / (double) n));
                        yield 1.5 + 0.1 / n * z * z - 1.5 * cos(2 * PI * z);
                    }
                    default -> 2 * square(x[i] + square(x[i - 1] - 0.5) - 1);
                };
            }
            return g;
        }

        private double[] values(double x, double y, double g) {
            return switch (number) {
                case 1, 2, 3 -> straight(x, g - (number == 1 ? 0.85 : 1) * x);
                case 4, 8, 14 -> inThree(x, y, g);
                case 5, 6, 7 -> round(g * x, g * sqrt(Math.max(0, upper() * upper() - x * x)));
                case 9 -> banded(g * x, g * (1 - pow(x, 0.6)));
                case 10 -> banded(g * x, g * (1 - x * x));
                case 11 -> banded(g * x, g * sqrt(Math.max(0, 2 - x * x)));
                case 12 -> banded(g * x, g * (0.85 - 0.8 * x - 0.08 * abs(sin(3.2 * PI * x))));
                default -> banded(g * x, g * (5 - exp(x) - 0.5 * abs(sin(3 * PI * x))));
            };
        }

        private double[] straight(double a, double b) {
            double along = PI * sqrt(2) * (b - a);
            return number == 3
                    ? row(
                            a,
                            b,
                            a + b - 1.05 - 0.45 * pow(sin(0.75 * along), 6),
                            0.85 - a - b + 0.3 * square(sin(0.75 * along)))
                    : row(a, b, a + b - 1 - 0.5 * pow(sin((number + 1) * along), 8));
        }

        private double[] round(double a, double b) {
            double angle = StrictMath.atan2(b, a);
            double squared = a * a + b * b;
            if (number == 5) {
                double ripple = sin(6 * pow(PI / 2 - 2 * abs(angle - PI / 4), 3));
                return row(
                        a,
                        b,
                        squared - square(1.7 - 0.2 * sin(2 * angle)),
                        square(1 + 0.5 * ripple) - squared,
                        square(1 - 0.45 * ripple) - squared);
            }
            if (number == 6) {
                double ripple = pow(cos(6 * pow(angle, 4)), 10);
                return row(a, b, square(a / (1 + 0.15 * ripple)) + square(b / (1 + 0.75 * ripple)) - 1);
            }
            double ripple = pow(sin(4 * angle), 8);
            return row(a, b, squared - square(1.2 + 0.4 * ripple * ripple), square(1.15 - 0.2 * ripple) - squared);
        }

        /** Each constraint is a product that changes its sign at two curves. */
        private double[] banded(double a, double b) {
            double s = a * a;
            double wave = 5 - 0.5 * sin(3 * PI * a) - b;
            return switch (number) {
                case 9 ->
                    row(
                            a,
                            b,
                            Math.min(
                                    (1 - 0.64 * s - b) * (1 - 0.36 * s - b),
                                    (square(1.35) - square(a + 0.35) - b) * (square(1.15) - square(a + 0.15) - b)));
                case 10 ->
                    row(
                            a,
                            b,
                            -(2 - 4 * s - b) * (2 - 8 * s - b),
                            (2 - 2 * s - b) * (2 - 16 * s - b),
                            (1 - s - b) * (1.2 - 1.2 * s - b));
                case 11 ->
                    row(
                            a,
                            b,
                            -(3 - s - b) * (3 - 2 * s - b),
                            (3 - 0.625 * s - b) * (3 - 7 * s - b),
                            -(1.62 - 0.18 * s - b) * (1.125 - 0.125 * s - b),
                            (2.07 - 0.23 * s - b) * (0.63 - 0.07 * s - b));
                case 12 ->
                    row(
                            a,
                            b,
                            -wavyLine(a, b, 1, 0.625, 1.6) * wavyLine(a, b, 1.4, 0.875, 1.6),
                            wavyLine(a, b, 1, 0.8, 1.5) * wavyLine(a, b, 1.8, 1.125, 1.6));
                default ->
                    row(a, b, -(wave - 1 - a - 0.5 * s) * (wave - 1 - 0.7 * a), (wave - exp(a)) * (wave - 1 - 0.4 * a));
            };
        }

        private static double wavyLine(double a, double b, double height, double slope, double width) {
            return height - slope * a - b + 0.08 * sin(2 * PI * (b / height - a / width));
        }

        private double[] inThree(double x, double y, double g) {
            if (number == 4) {
                return row(
                        g * (1 - x) * (1 - y),
                        g * (1 - x) * y,
                        g * x,
                        g - 1 - 0.4 * pow(sin(2.5 * PI * g * (2 * x - 1)), 8));
            }
            if (number == 8) {
                double level = g * cos(PI / 2 * x);
                return row(
                        level * cos(PI / 2 * y),
                        level * sin(PI / 2 * y),
                        g * sin(PI / 2 * x),
                        g * g - square(1.25 - 0.5 * square(sin(3 * PI * x))));
            }
            double waves = 1.5 * (sin(1.1 * PI * x * x) + sin(1.1 * PI * y * y));
            double height = g * (12 - exp(x) - exp(y) - waves) / 2;
            return row(x, y, height, height - (10.2 - x - y - (x * x + y * y) / 2 - waves) / 2);
        }
    }
}
