package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.FormulaProblem.square;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** IMOP1 to IMOP8, which have irregular fronts. Biased means of the first five variables set the place on them. */
final class Imop implements Family {
    private static final int POSITIONS = 5;

    @Override
    public Stream<String> names() {
        return Family.numbered("IMOP%d", 8);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("IMOP([1-8])").map(parts -> {
            int number = parts.number(1);
            TestProblem problem = new TestProblem(name, "Tian, Cheng, Zhang, Li and Jin 2019")
                    .formula(
                            name.variables(10, POSITIONS + 1),
                            number <= 3 ? 2 : 3,
                            x -> values(
                                    number,
                                    pow(number <= 4 ? StatUtils.mean(x, 0, POSITIONS) : (x[0] + x[2] + x[4]) / 3, 0.05),
                                    pow((x[1] + x[3]) / 2, 10),
                                    Dtlz.squares(x, POSITIONS + 1)))
                    .scalable(true)
                    .front(() -> new Front(front(number)));
            return number == 8 ? problem.inPlatemo("", () -> onGrid(8)) : problem.inPlatemo("");
        });
    }

    private static double[] values(int number, double u, double v, double g) {
        return switch (number) {
            case 1 -> row(g + pow(cos(PI / 2 * u), 8), g + pow(sin(PI / 2 * u), 8));
            case 2 -> row(g + Math.sqrt(cos(PI / 2 * u)), g + Math.sqrt(sin(PI / 2 * u)));
            case 3 -> row(g + 1 + cos(10 * PI * u) / 5 - u, g + u);
            case 4 -> Samples.scaled(row(u, u + sin(10 * PI * u) / 10, 1 - u), 1 + g);
            case 5 -> plus(onDisc(Math.ceil(8 * u), v * cos(16 * PI * u), v * sin(16 * PI * u)), g);
            case 6 ->
                plus(
                        row((1 + g) * u, (1 + g) * v, (0.5 + g) * (2 - u - v)),
                        Math.min(square(sin(3 * PI * u)), square(sin(3 * PI * v))) > 0.05 ? 1 : 0);
            case 7 -> {
                double[] f = Dtlz.shape(false, row(u, v), 3, 1 + g);
                yield plus(f, 10 * Math.max(0, offStrips(f)));
            }
            default -> row(u, v, 3 * (1 + g) + wave(u) + wave(v));
        };
    }

    private static double[] plus(double[] f, double shift) {
        return Samples.vector(f.length, j -> f[j] + shift);
    }

    /** A point of one of IMOP5's eight discs, given within the unit circle. */
    private static double[] onDisc(double disc, double right, double up) {
        double a = 0.4 * cos(PI / 4 * disc) + right / 10;
        double b = 0.4 * sin(PI / 4 * disc) + up / 10;
        return row(a, b, 0.5 - a - b);
    }

    /** Above 0 outside the strips of IMOP7, on which two objectives are nearly equal. */
    private static double offStrips(double[] f) {
        return Math.min(Math.abs(f[0] - f[1]), Math.min(Math.abs(f[1] - f[2]), Math.abs(f[2] - f[0]))) - 0.1;
    }

    private static double wave(double u) {
        return -u * (1 + sin(19 * PI * u));
    }

    private static List<double[]> front(int number) {
        return switch (number) {
            case 1 -> symmetric(0.0625, 1, 0.25);
            case 2 -> symmetric(0, pow(0.5, 0.25), 4);
            case 3 ->
                Intervals.whereLowest(u -> values(3, u, 0, 0)[0])
                        .grid(Samples.SIZE)
                        .mapToObj(u -> values(3, u, 0, 0))
                        .toList();
            case 4 -> Samples.curve(Samples.SIZE, u -> values(4, u, 0, 0));
            case 5 ->
                IntStream.range(0, 8 * 41 * 41)
                        .mapToObj(i -> row(Math.floorDiv(i, 41 * 41), i % 41 - 20, Math.floorDiv(i, 41) % 41 - 20))
                        .filter(at -> square(at[1]) + square(at[2]) <= 400)
                        .map(at -> onDisc(at[0], at[1] / 20, at[2] / 20))
                        .toList();
            case 6 -> onGrid(6);
            case 7 -> Samples.where(Samples.sphere(3), f -> offStrips(f) <= 0);
            default -> {
                Intervals optimal = Intervals.whereLowest(Imop::wave);
                yield Samples.map(Samples.grid(2), at -> values(8, optimal.at(at[0]), optimal.at(at[1]), 0));
            }
        };
    }

    private static List<double[]> onGrid(int number) {
        return Samples.nonDominated(Samples.map(Samples.grid(2), at -> values(number, at[0], at[1], 0)));
    }

    /** The curve aᵖ + bᵖ = 1: its flatter half for some values of a, and the mirror image of that. */
    private static List<double[]> symmetric(double from, double to, double power) {
        return Samples.nonDominated(new Intervals(from, to)
                .grid(Samples.SIZE / 2)
                .mapToObj(a -> row(a, pow(1 - pow(a, power), 1 / power)))
                .flatMap(f -> Stream.of(f, row(f[1], f[0])))
                .toList());
    }
}
