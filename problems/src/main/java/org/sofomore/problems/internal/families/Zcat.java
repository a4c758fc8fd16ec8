package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.problem.ZCAT.ZCATProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/**
 * ZCAT1 to ZCAT20. On their fronts, objective m is its shape times m². Most shapes are non-dominated throughout. Where
 * the last objective has waves, only some values of the first position variable are optimal.
 */
final class Zcat implements Family {

    private static final DoubleUnaryOperator SIN = Zcat::quarterSine;
    private static final DoubleUnaryOperator REST = Zcat::rest;
    private static final DoubleUnaryOperator COS = REST.andThen(SIN);

    private static double quarterSine(double y) {
        return sin(PI / 2 * y);
    }

    private static double rest(double y) {
        return 1 - y;
    }

    @Override
    public Stream<String> names() {
        return Family.numbered("ZCAT%d_3", 20);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("ZCAT([1-9]|1\\d|20)" + Name.OBJECTIVES).map(parts -> {
            int number = parts.number(1);
            int m = parts.objectives(2);
            TestProblem problem = new TestProblem(name, "Zapotecas-Martínez, Coello, Aguirre and Tanaka 2023")
                    .scalable(true)
                    .inPlatemo("a simple Pareto set and fewer variables");
            if (!name.platemo()) {
                return problem.madeBy(FrameworkProblems.sized(new ZCATProblemProvider(), name))
                        .front(() -> of(number, m));
            }
            int least = 2 * m - (number > 10 ? 1 : 0);
            double[] upper = Samples.vector(name.variables(least, least), i -> (i + 1) / 2.0);
            return problem.front(() -> of(number, m).but(Front.NOT_PLATEMO))
                    .formula(
                            Samples.scaled(upper, -1),
                            upper,
                            m,
                            x -> simple(number, m, Samples.vector(x.length, i -> x[i] / (i + 1) + 0.5)));
        });
    }

    /**
     * PlatEMO's form, of variables from 0 to 1. Each objective has every m-th distance variable, whose optimum is
     * 0.221.
     */
    private static double[] simple(int number, int m, double[] y) {
        // Its ZCAT18 also collapses where some position variables are low and the others high.
        boolean collapses = number == 18 && Arrays.stream(y, 0, m - 1).allMatch(value -> value <= 0.4 || value >= 0.6);
        double[] f = shape(number, Samples.vector(m - 1, i -> y[collapses ? 0 : i]));
        return Samples.vector(
                m,
                j -> f[j]
                        + 10.0
                                * (j + 1)
                                * (j + 1)
                                * IntStream.iterate(m - 1 + j, i -> i < y.length, i -> i + m)
                                        .mapToDouble(i -> FormulaProblem.square(y[i] - 0.221))
                                        .average()
                                        .orElseThrow());
    }

    private static double[] shape(int number, double[] place) {
        double[] y =
                number >= 14 && number <= 16 ? FormulaProblem.filled(place.length, place[0]) : collapsed(number, place);
        return Samples.vector(
                y.length + 1, j -> (j + 1.0) * (j + 1) * (j < y.length ? earlier(number, y, j) : last(number, y)));
    }

    private static Front of(int number, int objectives) {
        // On ZCAT13 the last objective falls as the first variable falls.
        DoubleUnaryOperator directed = x -> number == 13 ? 1 - x : x;
        // In three or more objectives, a second wave of ZCAT16 makes up for parts of the first.
        boolean pieces = List.of(11, 12, 13, 15).contains(number) || (number == 16 && objectives == 2);
        Intervals optimal = pieces
                ? Intervals.whereLowest(x -> last(number, new double[] {directed.applyAsDouble(x)}))
                : Intervals.UNIT;
        BiFunction<Double, double[], double[]> point = (first, others) ->
                shape(number, Samples.vector(objectives - 1, i -> i == 0 ? directed.applyAsDouble(first) : others[i]));
        return new Front(
                objectives == 2 || (number >= 14 && number <= 16)
                        ? Samples.nonDominated(optimal.grid(Samples.SIZE)
                                .mapToObj(x -> point.apply(x, new double[objectives]))
                                .toList())
                        : Samples.thinned(
                                Samples.map(Samples.cube(objectives - 1), y -> point.apply(optimal.at(y[0]), y))));
    }

    /** In some regions of ZCAT17 to ZCAT20, all position variables take the value of the first. */
    private static double[] collapsed(int number, double[] y) {
        boolean collapses =
                switch (number) {
                    case 17 -> StatUtils.max(y) <= 0.5;
                    case 18 -> StatUtils.max(y) <= 0.4 || StatUtils.min(y) >= 0.6;
                    case 19 -> new Intervals(0, 0.2, 0.4, 0.6).contains(y[0]);
                    case 20 -> new Intervals(0.1, 0.4, 0.6, 0.9).contains(y[0]);
                    default -> false;
                };
        return collapses ? FormulaProblem.filled(y.length, y[0]) : y;
    }

    /** The shape of an objective before the last, counted from 0. */
    private static double earlier(int number, double[] y, int j) {
        boolean waved = j > 0 && j == y.length - 1;
        double rise = j / Math.max(1.0, y.length - 1);
        return switch (number) {
            case 1 -> StatUtils.product(terms(y, j, SIN, COS));
            case 2 -> StatUtils.product(terms(y, j, COS.andThen(REST), SIN.andThen(REST)));
            case 3, 11 -> StatUtils.mean(terms(y, j, value -> value, REST));
            case 8 -> 1 - StatUtils.product(terms(y, j, SIN.andThen(REST), COS.andThen(REST)));
            case 9 -> StatUtils.mean(terms(y, j, SIN, COS));
            case 12 -> 1 - StatUtils.product(terms(y, j, REST, value -> value));
            case 13 -> 1 - StatUtils.mean(terms(y, j, SIN, COS));
            case 14 -> waved ? (1 - cos(3 * PI * y[0])) / 2 : pow(SIN.applyAsDouble(y[0]), 2 + rise);
            case 15 -> pow(y[0], 1 + j / (4.0 * (y.length + 1)));
            case 16 -> waved ? (1 - cos(5 * PI * y[0])) / 2 : pow(SIN.applyAsDouble(y[0]), 1 + rise);
            default -> y[j];
        };
    }

    /**
     * Each objective has one variable fewer than the one before. In all but the first, the final term has another form.
     */
    private static double[] terms(double[] y, int j, DoubleUnaryOperator leading, DoubleUnaryOperator closing) {
        return Samples.vector(
                Math.min(y.length, y.length - j + 1), i -> (i < y.length - j ? leading : closing).applyAsDouble(y[i]));
    }

    private static double last(int number, double[] y) {
        double mean = StatUtils.mean(y);
        return switch (number) {
            case 1, 2 -> 1 - SIN.applyAsDouble(y[0]);
            case 3 -> 1 - y[0];
            case 4 -> 1 - mean;
            case 5, 17 -> expm1(8 * (1 - mean)) / expm1(8);
            case 6 -> (1 / (1 + exp(80 * mean - 40)) + 0.05 * (1 - mean)) / 1.05;
            case 7, 18, 20 -> 0.5 + StatUtils.mean(Samples.vector(y.length, i -> pow(1 - 2 * y[i], 5))) / 2;
            case 8, 9, 14 -> COS.applyAsDouble(y[0]);
            case 10 -> 1.02 * (1 - mean) / (1.02 - mean);
            case 11 -> waves(4, y[0]);
            case 12, 15 -> waves(3, y[0]);
            case 13 -> 1 - waves(3, y[0]);
            case 16 -> waves(5, y[0]);
            default -> 1 - mean + sin(10 * PI * mean) / (10 * PI);
        };
    }

    private static double waves(int pieces, double y) {
        return (cos((2 * pieces - 1) * PI * y) + 2 * y - 1) / (4 * pieces) + 1 - y;
    }
}
