package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.row;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.problem.CDTLZ.C3_DTLZ1;
import org.moeaframework.problem.CDTLZ.CDTLZProblemProvider;
import org.moeaframework.problem.CDTLZ.ConvexDTLZ2;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Samples;

/** The C-DTLZ problems. The framework's C1_DTLZ1 and C3_DTLZ1 have wrong constraints, so those are written here. */
final class ConstrainedDtlz implements Family {
    /** In more objectives, the lattice is too coarse to meet every feasible part. */
    private static final int MOST_FOR_LATTICE = 5;

    private static final List<String> STEMS =
            List.of("C1_DTLZ1", "C1_DTLZ3", "C2_DTLZ2", "Convex_C2_DTLZ2", "C3_DTLZ1", "C3_DTLZ4");

    @Override
    public Stream<String> names() {
        return STEMS.stream().map(stem -> stem + "_3");
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return STEMS.stream()
                .flatMap(stem ->
                        name
                                .match(stem + Name.OBJECTIVES)
                                .map(parts -> problem(name, stem, parts.objectives(1)))
                                .stream())
                .findFirst()
                .or(() -> name.match("Convex_DTLZ2" + Name.OBJECTIVES)
                        .map(parts -> new TestProblem(name, "Deb and Jain 2014")
                                .madeBy(() -> new ConvexDTLZ2(parts.objectives(1)))
                                .front(() ->
                                        new Front(Samples.map(Samples.simplex(parts.objectives(1)), Maf::convex)))));
    }

    private static TestProblem problem(Name name, String stem, int m) {
        TestProblem problem = new TestProblem(name, "Jain and Deb 2014")
                .madeBy(FrameworkProblems.sized(new CDTLZProblemProvider(), name))
                .scalable(true);
        return switch (stem) {
            case "C1_DTLZ1" ->
                linear(problem, name, m, f -> row(f[m - 1] / 0.6 + 2 * StatUtils.sum(f, 0, m - 1) - 1))
                        .front(() -> Dtlz.of(1, m))
                        .corrected(name.platemo() ? "" : "its constraint left an objective out")
                        .inPlatemo("");
            case "C1_DTLZ3" ->
                (name.platemo() ? problem.formula(name.variables(m + 9, m + 2), m, x -> barrier(x, m)) : problem)
                        .front(() -> Dtlz.of(3, m))
                        .inPlatemo("the factor 10 for 100 in g");
            case "C2_DTLZ2" -> caps(problem, name, m);
            // In two objectives the framework's constraints only change places.
            case "C3_DTLZ1" ->
                (m == 2
                                ? problem
                                : linear(problem, name, m, f -> Samples.vector(m, j -> 1 - f[j] - StatUtils.sum(f)))
                                        .corrected("its constraints had the factor 2 on the wrong objectives"))
                        .frontOf(instance -> Optional.of(new Front(Samples.map(
                                Samples.simplex(m),
                                w -> Samples.scaled(
                                        w,
                                        1
                                                / (instance instanceof C3_DTLZ1
                                                        ? 2 - StatUtils.max(w)
                                                        : 1 + StatUtils.min(w)))))));
            // The constraint of the largest objective is the one that binds.
            case "C3_DTLZ4" ->
                problem.inPlatemo("")
                        .front(() -> new Front(Samples.map(
                                Samples.sphere(m),
                                s -> Samples.scaled(s, 1 / sqrt(1 - 0.75 * FormulaProblem.square(StatUtils.max(s)))))));
            default ->
                problem.front(() -> new Front(
                        feasiblePart(m, Maf::convex, ConstrainedDtlz::isOutsideCylinder),
                        m > 2
                                ? "This is the feasible part of the convex surface, as in published tables. The whole front also has points on the constraint's cylinder."
                                : ""));
        };
    }

    /** DTLZ1 with constraints on its objectives. */
    private static TestProblem linear(TestProblem problem, Name name, int m, UnaryOperator<double[]> constraints) {
        return problem.formula(name.variables(m + 4, m + 2), m, x -> {
            double[] f = Dtlz.shape(true, x, m, (1 + 100 * Dtlz.rastrigin(x, m)) / 2);
            return MathArrays.concatenate(f, constraints.apply(f));
        });
    }

    /** PlatEMO's C1_DTLZ3. */
    private static double[] barrier(double[] x, int m) {
        double size = 1 + 10 * Dtlz.rastrigin(x, m);
        double radius = m == 2 ? 6 : m == 3 ? 9 : m <= 8 ? 12.5 : 15;
        return MathArrays.concatenate(
                Dtlz.shape(false, x, m, size), row((16 - size * size) * (size * size - radius * radius)));
    }

    /** C2_DTLZ2 is feasible near the sphere's corners and its centre. */
    private static TestProblem caps(TestProblem problem, Name name, int m) {
        double radius = m > 3 || (m == 2 && name.platemo()) ? 0.5 : 0.4;
        // The squared distance to the nearest of those points c is |f|² − 2 f·c + 1.
        ToDoubleFunction<double[]> excess = f ->
                StatUtils.sumSq(f) - 2 * Math.max(StatUtils.max(f), StatUtils.sum(f) / sqrt(m)) + 1 - radius * radius;
        Predicate<double[]> feasible = f -> excess.applyAsDouble(f) <= 0;
        if (m == 2 && name.platemo()) {
            problem.formula(name.variables(11, 4), 2, x -> {
                double[] f = Dtlz.shape(false, x, 2, 1 + Dtlz.squares(x, 2));
                return row(f[0], f[1], excess.applyAsDouble(f));
            });
        }
        problem.front(() -> new Front(feasiblePart(m, Samples::unit, feasible)))
                .region(feasible.and(f -> StatUtils.sumSq(f) >= 1 && StatUtils.min(f) >= 0));
        return m > MOST_FOR_LATTICE
                ? problem.inPlatemo("", () -> Samples.where(Samples.sphere(m), feasible))
                : problem.inPlatemo(m == 2 ? "the radius 0.5 for 0.4" : "");
    }

    private static List<double[]> feasiblePart(
            int objectives, UnaryOperator<double[]> surface, Predicate<double[]> feasible) {
        boolean lattice = objectives <= MOST_FOR_LATTICE;
        List<double[]> points = Stream.concat(
                        Samples.simplex(objectives).stream(),
                        lattice ? Stream.empty() : Samples.cube(objectives).stream())
                .filter(direction -> StatUtils.max(direction) > 0)
                .map(surface)
                .filter(feasible)
                .toList();
        return lattice ? points : Samples.thinned(points);
    }

    private static boolean isOutsideCylinder(double[] f) {
        double radius = f.length <= 5 ? 0.225 : f.length <= 10 ? 0.26 : 0.27;
        return f.length * StatUtils.populationVariance(f) >= radius * radius;
    }
}
