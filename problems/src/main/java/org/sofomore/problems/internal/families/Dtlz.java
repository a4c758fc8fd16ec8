package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moeaframework.problem.DTLZ.DTLZProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** DTLZ1 to DTLZ7, and the parts from which other families are built. The fronts lie at the least distance g. */
final class Dtlz implements Family {
    static final String DEGENERATE =
            "This is the usual curve, as in published tables. The whole front also has parts off that curve.";

    /** In more dimensions a grid would have too few values on each axis. */
    private static final int MOST_GRID_DIMENSIONS = 4;

    @Override
    public Stream<String> names() {
        return Stream.concat(Family.numbered("DTLZ%d_3", 7), Stream.of("Inverted_DTLZ1_3"));
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("DTLZ([1-7])(?:" + Name.OBJECTIVES + ")?")
                .map(parts -> withFront(
                        stock(name, "Deb, Thiele, Laumanns and Zitzler 2005"), parts.number(1), parts.objectives(2)))
                .or(() -> name.match("Inverted_DTLZ1" + Name.OBJECTIVES)
                        .map(parts -> stock(name, "Jain and Deb 2014").front(() -> inverted(parts.objectives(1)))));
    }

    private static TestProblem stock(Name name, String source) {
        return new TestProblem(name, source)
                .madeBy(FrameworkProblems.sized(new DTLZProblemProvider(), name))
                .scalable(true)
                .inPlatemo("");
    }

    /** Gives a problem the front of one of these. In many objectives, PlatEMO has a coarse grid for DTLZ7's. */
    static TestProblem withFront(TestProblem problem, int number, int objectives) {
        problem.front(() -> of(number, objectives));
        return number == 7 && objectives - 1 > MOST_GRID_DIMENSIONS
                ? problem.inPlatemo(problem.platemoDifference().orElse(""), () -> disconnected(objectives, true))
                : problem;
    }

    /** The multimodal distance of DTLZ1 and DTLZ3, without its factor. */
    static double rastrigin(double[] x, int objectives) {
        return Arrays.stream(x, objectives - 1, x.length)
                .map(value -> 1 + FormulaProblem.square(value - 0.5) - Math.cos(20 * PI * (value - 0.5)))
                .sum();
    }

    /** The distance of DTLZ2. */
    static double squares(double[] x, int objectives) {
        return Arrays.stream(x, objectives - 1, x.length)
                .map(value -> FormulaProblem.square(value - 0.5))
                .sum();
    }

    /** The point at the first variables' place on a simplex or a sphere of some size. */
    static double[] shape(boolean linear, double[] x, int objectives, double size) {
        double[] f = new double[objectives];
        double rest = size;
        for (int i = 0; i < objectives - 1; i++) {
            f[objectives - 1 - i] = rest * (linear ? 1 - x[i] : Math.sin(PI / 2 * x[i]));
            rest *= linear ? x[i] : Math.cos(PI / 2 * x[i]);
        }
        f[0] = rest;
        return f;
    }

    static Front of(int number, int objectives) {
        return switch (number) {
            case 1 -> new Front(Samples.map(Samples.simplex(objectives), w -> Samples.scaled(w, 0.5)));
            case 5, 6 ->
                new Front(
                        Samples.map(Samples.sphere(2), arc -> onCurve(arc, objectives)),
                        objectives > 3 ? DEGENERATE : "");
            case 7 -> new Front(disconnected(objectives, objectives - 1 <= MOST_GRID_DIMENSIONS));
            default -> new Front(Samples.sphere(objectives));
        };
    }

    private static Front inverted(int objectives) {
        return new Front(Samples.map(
                Samples.simplex(objectives), w -> Samples.vector(objectives, j -> (1 - w[j]) / 2)));
    }

    /** At g = 0 all angles but the first are π/4. */
    private static double[] onCurve(double[] arc, int objectives) {
        return Samples.vector(
                objectives,
                j -> j == objectives - 1 ? arc[1] : arc[0] * pow(0.5, (objectives - 1 - Math.max(1, j)) / 2.0));
    }

    /** The last objective is a sum of one term for each other one, so the front is a product of intervals. */
    private static List<double[]> disconnected(int objectives, boolean grid) {
        DoubleUnaryOperator term = x -> 2 - x * (1 + sin(3 * PI * x));
        Intervals optimal = Intervals.whereLowest(term);
        int dimension = objectives - 1;
        UnaryOperator<double[]> point = shares -> {
            double[] f = Samples.vector(objectives, j -> j < dimension ? optimal.at(shares[j]) : 0);
            f[dimension] = 2 + Arrays.stream(f, 0, dimension).map(term).sum();
            return f;
        };
        return grid
                ? Samples.map(Samples.grid(dimension), point)
                : Samples.thinned(Samples.map(Samples.cube(dimension), point));
    }
}
