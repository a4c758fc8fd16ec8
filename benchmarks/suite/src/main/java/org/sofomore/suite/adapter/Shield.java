package org.sofomore.suite.adapter;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;

/**
 * Keeps two things from an algorithm of the framework, which would mislead it. It takes NaN for non-dominated, so an
 * invalid point gets values beyond the worst seen. It takes points within 1e-10 for equal, so tiny objectives are
 * scaled up. Other problems pass unchanged.
 */
public final class Shield {
    /** If all objectives of the first valid point are below this, they are scaled. */
    private static final double TINY = 1e-3;

    /** Stands for an invalid point while no valid one has been seen. */
    private static final double FAR = 1e12;

    /**
     * How far beyond the worst value an invalid point lies, in extents. No problem's own value is likely to be just
     * that.
     */
    private static final double BEYOND = Math.E / 2;

    private final double[] least;
    private final double[] worst;
    private final Set<List<Double>> madeUp = new HashSet<>();
    private boolean active;
    private boolean scales;

    /** A power of two, so that scaling is exact; 0 until a valid point has been seen. */
    private double factor;

    public Shield(int objectives) {
        least = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(objectives)
                .toArray();
        worst = DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                .limit(objectives)
                .toArray();
    }

    /** To be called before the first evaluation. A property in the objectives' own units rules scaling out. */
    public void raiseFor(Adapter adapter, Set<String> given) {
        active = adapter.needsShield();
        scales = !(adapter instanceof Foreign)
                && given.stream()
                        .noneMatch(name -> name.equalsIgnoreCase("epsilon") || name.equalsIgnoreCase("referencePoint"));
    }

    /** The problem as the algorithm is to see it. */
    public Problem around(Problem inner) {
        return new ProblemWrapper(inner) {
            @Override
            public void evaluate(Solution solution) {
                inner.evaluate(solution);
                cover(solution);
            }
        };
    }

    private static boolean isValid(Solution solution) {
        boolean valid = true;
        for (int j = 0; j < solution.getNumberOfObjectives(); j++) {
            valid &= Double.isFinite(solution.getObjectiveValue(j));
        }
        for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
            valid &= !Double.isNaN(solution.getConstraintValue(i));
        }
        return valid;
    }

    /** Changes an evaluated solution into what the algorithm is to see. */
    public synchronized void cover(Solution solution) {
        if (!active) {
            return;
        }
        if (!isValid(solution)) {
            makeUp(solution);
            return;
        }
        if (factor == 0) {
            double size = Arrays.stream(solution.getObjectiveValues())
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            factor = scales && size < TINY && size > Double.MIN_NORMAL ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
        }
        for (int j = 0; j < worst.length; j++) {
            solution.setObjectiveValue(j, factor * solution.getObjectiveValue(j));
            double value = solution.getObjective(j).getCanonicalValue();
            least[j] = Math.min(least[j], value);
            worst[j] = Math.max(worst[j], value);
        }
    }

    private void makeUp(Solution solution) {
        for (int j = 0; j < worst.length; j++) {
            double extent = worst[j] > least[j] ? worst[j] - least[j] : Math.abs(worst[j]) + 1;
            double sign = solution.getObjective(j).withValue(1).getCanonicalValue();
            solution.setObjectiveValue(j, sign * (factor == 0 ? FAR : worst[j] + BEYOND * extent));
        }
        for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
            solution.setConstraint(i, new Equal(0, 0).withValue(FAR));
        }
        madeUp.add(key(solution));
    }

    private static List<Double> key(Solution solution) {
        return Arrays.stream(solution.getObjectiveValues()).boxed().toList();
    }

    /** The valid ones of an algorithm's solutions, with their true values. */
    public synchronized List<Solution> uncovered(List<Solution> solutions) {
        return solutions.stream()
                .filter(solution -> isValid(solution) && (madeUp.isEmpty() || !madeUp.contains(key(solution))))
                .map(solution -> factor == 0 || factor == 1 ? solution : unscaled(solution))
                .toList();
    }

    private Solution unscaled(Solution solution) {
        Solution plain = new Solution(solution.getNumberOfVariables(), worst.length, solution.getNumberOfConstraints());
        // Copying changes some integer variables, so they are shared.
        IntStream.range(0, plain.getNumberOfVariables()).forEach(i -> plain.setVariable(i, solution.getVariable(i)));
        IntStream.range(0, plain.getNumberOfConstraints())
                .forEach(i -> plain.setConstraint(i, solution.getConstraint(i)));
        for (int j = 0; j < worst.length; j++) {
            plain.setObjective(j, solution.getObjective(j).copy().withValue(solution.getObjectiveValue(j) / factor));
        }
        return plain;
    }
}
