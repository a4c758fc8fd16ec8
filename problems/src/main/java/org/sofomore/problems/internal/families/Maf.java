package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.problem.MaF.MaFProblemProvider;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Samples;

/** MaF1 to MaF15. */
final class Maf implements Family {
    private static final int POLYGON_SIDE = 100;

    @Override
    public Stream<String> names() {
        return Family.numbered("MaF%d_3", 15);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("MaF([1-9]|1[0-5])" + Name.OBJECTIVES)
                .map(parts -> problem(name, parts.number(1), parts.objectives(2)));
    }

    private static TestProblem problem(Name name, int number, int m) {
        Supplier<Problem> stock = () -> FrameworkProblems.problem(new MaFProblemProvider(), name);
        TestProblem problem = new TestProblem(name, "Cheng, Li, Tian, Zhang, Yang, Jin and Yao 2017")
                .madeBy(FrameworkProblems.sized(new MaFProblemProvider(), name))
                .scalable(number != 8 && number != 9)
                .front(() -> of(number, m))
                .inPlatemo("");
        return switch (number) {
            case 1 ->
                m <= 3
                        ? problem
                        : problem.formula(name.variables(m + 9, m + 2), m, x -> inverted(x, m))
                                .corrected(name.platemo() ? "" : "it read its position variables in the wrong order");
            case 2 -> problem.inPlatemo("", () -> latticeWithinAngles(m));
            // PlatEMO's grid lacks the corners, which come first here.
            case 8, 9 ->
                problem.inPlatemo(
                        "", () -> of(number, m).points().stream().skip(m).toList());
            case 6, 7 -> Dtlz.withFront(problem, number == 6 ? 5 : 7, m);
            case 10, 11, 12 -> Wfg.sized(problem, name, number == 12 ? 9 : number - 9, m, stock);
            case 14, 15 -> Lsmop.sized(problem, name, m, 2, 20 * m, stock);
            default -> problem;
        };
    }

    private static double[] inverted(double[] x, int m) {
        double[] linear = Dtlz.shape(true, x, m, 1);
        double size = 1 + Dtlz.squares(x, m);
        return Samples.vector(m, j -> size * (1 - linear[j]));
    }

    /**
     * PlatEMO keeps the lattice's points whose angles MaF2 allows. Above 5 objectives it squeezes all cosines instead.
     */
    private static List<double[]> latticeWithinAngles(int m) {
        double least = cos(3 * PI / 8);
        double most = cos(PI / 8);
        return Samples.simplex(m).stream()
                .map(w -> Samples.vector(m, j -> Math.max(w[j], 1e-6)))
                .map(w -> Samples.vector(
                        m - 1, i -> Math.sqrt(StatUtils.sumSq(w, 0, m - 1 - i) / StatUtils.sumSq(w, 0, m - i))))
                .filter(cosines -> m > 5 || (StatUtils.min(cosines) >= least && StatUtils.max(cosines) <= most))
                .map(cosines -> Samples.vector(
                        m - 1, i -> Math.acos(m > 5 ? least + (most - least) * cosines[i] : cosines[i]) * 2 / PI))
                .map(place -> Dtlz.shape(false, place, m, 1))
                .toList();
    }

    private static Front of(int number, int objectives) {
        return switch (number) {
            case 1 -> each(Samples.simplex(objectives), objectives, (w, j) -> 1 - w[j]);
            case 2 -> new Front(Samples.thinned(Samples.map(Samples.cube(objectives - 1), Maf::withinAngles)));
            case 3 -> new Front(Samples.map(Samples.simplex(objectives), Maf::convex));
            case 4 -> each(Samples.sphere(objectives), objectives, (s, j) -> Math.scalb(1 - s[j], j + 1));
            case 5 -> each(Samples.sphere(objectives), objectives, (s, j) -> Math.scalb(s[j], objectives - j));

            case 8 ->
                each(
                        polygon(objectives),
                        objectives,
                        (x, j) -> hypot(x[0] - cos(angle(j, objectives)), x[1] - sin(angle(j, objectives))));
            case 9 -> each(polygon(objectives), objectives, (x, j) -> Math.max(0, insideEdge(x, j, objectives)));

            case 13 ->
                each(
                        Samples.sphere(3),
                        objectives,
                        (s, j) -> j < 3 ? s[j] : s[0] * s[0] + pow(s[1], 10) + pow(s[2], 10));
            case 14 -> Lsmop.of(3, objectives);
            default -> each(Samples.sphere(objectives), objectives, (s, j) -> 1 - s[j]);
        };
    }

    private static Front each(List<double[]> places, int objectives, ToDoubleBiFunction<double[], Integer> objective) {
        return new Front(Samples.map(
                places, place -> Samples.vector(objectives, j -> objective.applyAsDouble(place, j))));
    }

    /** The point of the sphere whose angles lie at these shares of the way from π/8 to 3π/8. */
    private static double[] withinAngles(double[] shares) {
        double[] f = new double[shares.length + 1];
        f[0] = 1;
        for (int i = 0; i < shares.length; i++) {
            double angle = PI / 8 + PI / 4 * shares[i];
            f[shares.length - i] = f[0] * sin(angle);
            f[0] *= cos(angle);
        }
        return f;
    }

    /** A point of the surface √f₁ + … + √fₘ₋₁ + fₘ = 1, whose terms have the proportions w₁ : … : wₘ₋₁ : wₘ². */
    static double[] convex(double[] w) {
        int last = w.length - 1;
        double sum = StatUtils.sum(w) - w[last] + w[last] * w[last];
        return Samples.vector(w.length, j -> w[j] * w[j] / (j == last ? sum : sum * sum));
    }

    /** The corners lie on the unit circle, clockwise from the top. */
    private static double angle(double corner, int corners) {
        return PI / 2 - 2 * PI * (corner + 1) / corners;
    }

    /** The signed distance to the line from a corner to the next. */
    private static double insideEdge(double[] x, int edge, int corners) {
        double normal = angle(edge + 0.5, corners);
        return cos(PI / corners) - x[0] * cos(normal) - x[1] * sin(normal);
    }

    /** The Pareto set of MaF8 and MaF9: the corners, and a square grid between them. */
    private static List<double[]> polygon(int corners) {
        if (corners == 2) {
            return Samples.curve(Samples.SIZE, y -> new double[] {0, 2 * y - 1});
        }
        return Stream.concat(
                        IntStream.range(0, corners).mapToObj(j ->
                                new double[] {cos(angle(j, corners)), sin(angle(j, corners))}),
                        Samples.curve(POLYGON_SIDE, x -> new double[] {2 * x - 1}).stream()
                                .flatMap(x -> Samples.curve(POLYGON_SIDE, y -> new double[] {x[0], 2 * y - 1}).stream())
                                .filter(x -> IntStream.range(0, corners).allMatch(j -> insideEdge(x, j, corners) > 0)))
                .toList();
    }
}
