package org.sofomore.problems.internal.fronts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.indicator.Subset;

/**
 * Finds the front of a problem with very few variables by seeded sampling: first over the whole box, and then ever
 * nearer to the non-dominated points.
 */
public final class SampledFront {
    private static final int MOST_VARIABLES = 3;
    private static final int FIRST_POINTS = 10_000;

    // In each round, so many evenly spread points get so many neighbours each.
    private static final int PARENTS = 300;
    private static final int NEIGHBOURS = 12;

    /** The rounds end when the front has so many points, or else after the most. */
    private static final int ENOUGH = 10_000;

    private static final int MOST_ROUNDS = 100;

    // The least steps, as shares of the box's side. All sizes above them are equally likely on a logarithmic scale.
    private static final double LEAST_STEP = 1e-4;
    private static final double LEAST_STEP_TO_AN_END = 1e-8;

    /** The ends set the reference point, so each objective is minimised to many digits, in so many steps. */
    private static final int STEPS_TO_AN_END = 2000;

    /** Objectives are rounded to multiples of this. On an edge where one is constant, its last bit must not count. */
    private static final double RESOLUTION = 0x1p-40;

    private final Problem problem;
    private final Solution box;
    private final Random random = new Random(1);
    private final Archive<double[]> front;

    /** The feasible ones of the first points. */
    private final List<double[]> inside = new ArrayList<>();

    /** The variables behind each array of objectives that has entered the front. */
    private final IdentityHashMap<double[], double[]> variables = new IdentityHashMap<>();

    private SampledFront(Problem problem) {
        this.problem = problem;
        box = problem.newSolution();
        front = Archive.of(new double[problem.getNumberOfObjectives()]);
    }

    public static Optional<List<double[]>> of(Problem problem) {
        return problem.getNumberOfVariables() > MOST_VARIABLES
                ? Optional.empty()
                : Optional.of(new SampledFront(problem).search());
    }

    private List<double[]> search() {
        for (int k = 0; k < FIRST_POINTS; k++) {
            double[] x = Samples.vector(
                    box.getNumberOfVariables(), i -> range(i).getLowerBound() + random.nextDouble() * side(i));
            if (Samples.evaluated(problem, x).isFeasible()) {
                inside.add(x);
                offer(x);
            }
        }
        for (int round = 0; round < MOST_ROUNDS && front.size() < ENOUGH; round++) {
            for (double[] parent : Subset.spread(front.values(), PARENTS)) {
                for (int k = 0; k < NEIGHBOURS; k++) {
                    offer(near(parent, LEAST_STEP));
                }
            }
        }
        for (int j = 0; j < problem.getNumberOfObjectives(); j++) {
            minimise(j);
        }
        return Samples.thinned(front.values());
    }

    private void minimise(int objective) {
        double[] best = Collections.min(front.values(), Comparator.comparingDouble(point -> point[objective]));
        for (int k = 0; k < STEPS_TO_AN_END; k++) {
            double least = best[objective];
            best = offer(near(best, LEAST_STEP_TO_AN_END))
                    .filter(point -> point[objective] <= least)
                    .orElse(best);
        }
    }

    private double[] near(double[] point, double leastStep) {
        double[] x = Objects.requireNonNull(variables.get(point));
        double step = StrictMath.pow(leastStep, random.nextDouble());
        return feasible(Samples.vector(
                x.length,
                i -> Math.max(
                        range(i).getLowerBound(),
                        Math.min(
                                range(i).getUpperBound(),
                                x[i] + step * side(i) * (random.nextInt(3) - 1) * random.nextDouble()))));
    }

    /** An infeasible point is drawn towards a feasible one, as far as the edge. Fronts often lie on that. */
    private double[] feasible(double[] x) {
        if (Samples.evaluated(problem, x).isFeasible()) {
            return x;
        }
        double[] in = inside.get(random.nextInt(inside.size()));
        DoubleFunction<double[]> between = t -> Samples.vector(x.length, i -> x[i] + t * (in[i] - x[i]));
        return between.apply(Intervals.firstWhere(
                t -> Samples.evaluated(problem, between.apply(t)).isFeasible(), 0, 1));
    }

    /** Returns the objectives, if the point enters the front. */
    private Optional<double[]> offer(double[] x) {
        double[] exact = Samples.evaluated(problem, x).getCanonicalObjectiveValues();
        double[] point = Samples.vector(exact.length, j -> Math.rint(exact[j] / RESOLUTION) * RESOLUTION);
        if (!front.add(point, point)) {
            return Optional.empty();
        }
        variables.put(point, x);
        return Optional.of(point);
    }

    private RealVariable range(int i) {
        return (RealVariable) box.getVariable(i);
    }

    private double side(int i) {
        return range(i).getUpperBound() - range(i).getLowerBound();
    }
}
