package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.WFG.WFG;
import org.moeaframework.problem.WFG.WFGProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** WFG1 to WFG9. On their fronts, objective m is its shape times 2m. */
final class Wfg implements Family {

    private static final String FLOOR =
            "A rounding error in the problem keeps every run above this front, by 0.134 in three objectives.";

    @Override
    public Stream<String> names() {
        return Family.numbered("WFG%d_3", 9);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("WFG([1-9])(?:" + Name.OBJECTIVES + ")?")
                .map(parts -> sized(
                        new TestProblem(name, "Huband, Hingston, Barone and While 2006"),
                        name,
                        parts.number(1),
                        parts.objectives(2),
                        () -> FrameworkProblems.problem(new WFGProblemProvider(), name)));
    }

    /** Makes a problem one of these, with the position variables and the size that its name asks for. */
    static TestProblem sized(TestProblem problem, Name name, int number, int m, Supplier<Problem> stock) {
        int k = name.positions() > 0 ? name.positions() : m - 1;
        Name.require(k % (m - 1) == 0, "its k must be a multiple of " + (m - 1));
        int n = name.variables(k + 10, k + 2);
        Name.require(
                (number != 2 && number != 3) || (n - k) % 2 == 0,
                "it takes its distance variables in pairs; give " + (n + 1) + " variables");
        problem.scalable(true).positioned().front(() -> of(number, m)).inPlatemo("");
        if (number <= 2) {
            problem.inPlatemo(
                    number == 1 ? "no rounding error, so that runs can reach the front" : "",
                    () -> platemoSet(m, number == 1 ? Wfg::mixed : Wfg::disconnected));
        }
        if (number == 1 && name.platemo()) {
            return problem.formula(new double[n], Samples.vector(n, i -> 2.0 * (i + 1)), m, x -> rounded(x, k, m));
        }
        return problem.madeBy(() -> {
            Problem instance = FrameworkProblems.resized(stock.get(), n);
            FrameworkProblems.set(instance, WFG.class, "k", k);
            FrameworkProblems.set(instance, WFG.class, "l", n - k);
            return instance;
        });
    }

    /** For each direction, PlatEMO takes the first of the ten places on a grid that come nearest to it. */
    private static List<double[]> platemoSet(int m, DoubleUnaryOperator last) {
        double[] scales = Samples.vector(Samples.SIZE + 1, i -> 1 - cos(PI / 2 * i / Samples.SIZE));
        double[] lasts = Samples.vector(scales.length, i -> last.applyAsDouble(i / (double) Samples.SIZE));
        List<double[]> points = Samples.map(Samples.simplex(m), direction -> {
            double[] w = Samples.vector(m, j -> Math.max(direction[j], 1e-6));
            double size = convexSize(w, m - 1);
            double[] misses = new double[scales.length];
            double slope = w[m - 1] / size;
            for (int i = 0; i < misses.length; i++) {
                misses[i] = Math.abs(slope * scales[i] - lasts[i]);
            }
            int place = firstOfTenLeast(misses);
            return Samples.vector(m, j -> 2 * (j + 1) * (j == m - 1 ? lasts[place] : scales[place] * (w[j] / size)));
        });
        // Several directions may give one point, which then weighs more in an IGD.
        Set<double[]> optimal = new TreeSet<>(Arrays::compare);
        optimal.addAll(Samples.nonDominated(points));
        return Samples.where(points, optimal::contains);
    }

    private static int firstOfTenLeast(double[] values) {
        // The greatest of the ten values round the least one bounds the tenth least of all, so few need sorting.
        int centre = Math.max(5, Math.min(values.length - 5, new ArrayRealVector(values, false).getMinIndex()));
        double bound = StatUtils.max(values, centre - 5, 10);
        return IntStream.range(0, values.length)
                .filter(i -> values[i] <= bound)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .limit(10)
                .min(Integer::compare)
                .orElseThrow();
    }

    /** PlatEMO's WFG1, whose flat transformation is rounded to 1e-4. */
    private static double[] rounded(double[] x, int k, int m) {
        double[] sums = new double[m];
        double[] weights = new double[m];
        for (int i = 0; i < x.length; i++) {
            double y = x[i] / (2 * (i + 1));
            if (i >= k) {
                double shifted = y <= 0.35 ? (0.35 - y) / 0.35 : (y - 0.35) / 0.65;
                y = Math.round(1e4 * (0.8 * Math.min(1, shifted / 0.75) + 0.2 * Math.max(0, shifted - 0.85) / 0.15))
                        / 1e4;
            }
            int group = Math.min(m - 1, i / (k / (m - 1)));
            sums[group] += (i + 1) * StrictMath.pow(y, 0.02);
            weights[group] += i + 1;
        }
        double[] t = MathArrays.ebeDivide(sums, weights);
        double[] shape = convexShape(t, m, Wfg::mixed);
        return Samples.vector(m, j -> t[m - 1] + 2 * (j + 1) * shape[j]);
    }

    /** The convex shape at the first m − 1 values, with another function for the last objective. */
    static double[] convexShape(double[] x, int m, DoubleUnaryOperator last) {
        double[] h = new double[m];
        h[0] = 1;
        for (int i = 0; i < m - 1; i++) {
            h[m - 1 - i] = i == 0 ? last.applyAsDouble(x[0]) : h[0] * (1 - sin(PI / 2 * x[i]));
            h[0] *= 1 - cos(PI / 2 * x[i]);
        }
        return h;
    }

    private static double mixed(double x) {
        return 1 - x + sin(10 * PI * x) / (10 * PI);
    }

    static double disconnected(double x) {
        return 1 - x * FormulaProblem.square(cos(5 * PI * x));
    }

    static Front of(int number, int objectives) {
        List<double[]> shape =
                switch (number) {
                    case 1 -> convex(objectives, Intervals.UNIT, Wfg::mixed);
                    case 2 -> convex(objectives, Intervals.whereLowest(Wfg::disconnected), Wfg::disconnected);
                    case 3 ->
                        Samples.curve(
                                Samples.SIZE,
                                x -> Samples.vector(
                                        objectives,
                                        j -> j == objectives - 1
                                                ? 1 - x
                                                : Math.scalb(x, Math.max(1, j) + 1 - objectives)));
                    default -> Samples.sphere(objectives);
                };
        return new Front(
                Samples.map(shape, h -> Samples.vector(objectives, j -> 2 * (j + 1) * h[j])),
                number == 1 ? FLOOR : number == 3 && objectives > 2 ? Dtlz.DEGENERATE : "");
    }

    /**
     * Where the lattice's directions meet a shape. The first position variable x sets the last objective, and scales a
     * convex shape in the others by 1 − cos(πx/2). A direction that passes through a gap of the front gives no point.
     */
    private static List<double[]> convex(int objectives, Intervals optimal, DoubleUnaryOperator last) {
        int end = objectives - 1;
        List<double[]> points = new ArrayList<>();
        for (double[] w : Samples.simplex(objectives)) {
            double size = convexSize(w, end);
            DoubleUnaryOperator excess = x -> (1 - cos(PI / 2 * x)) * w[end] - last.applyAsDouble(x) * size;
            double x = size == 0
                    ? 0
                    : w[end] == 0 ? 1 : Intervals.firstWhere(at -> excess.applyAsDouble(optimal.at(at)) > 0, 0, 1);
            double place = optimal.at(x);
            if (Math.abs(excess.applyAsDouble(place)) < 1e-9) {
                double factor = size == 0 ? 0 : (1 - cos(PI / 2 * place)) / size;
                points.add(Samples.vector(
                        objectives, j -> j == end ? Math.max(0, last.applyAsDouble(place)) : factor * w[j]));
            }
        }
        return points;
    }

    /**
     * The number by which the first entries of a direction must be divided to lie on WFG's convex shape. Each further
     * entry b joins the size a of those before it on the circle (a − n)² + (b − n)² = n².
     */
    private static double convexSize(double[] direction, int count) {
        return Arrays.stream(direction, 0, count).reduce(0, (a, b) -> a + b + sqrt(2 * a * b));
    }
}
