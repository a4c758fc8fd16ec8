package org.sofomore.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Archive;

/** A point together with the values that were told for it. Immutable. */
public final class Evaluation {
    final double[] variables;
    final double[] objectives;
    /** Infinite if any value is NaN or an objective is infinite. */
    final double violation;

    private final double[] constraints;

    Evaluation(double[] variables, double[] objectives, double[] constraints, double violation) {
        this.variables = variables;
        this.objectives = objectives;
        this.constraints = constraints;
        this.violation = violation;
    }

    static Evaluation transfer(State state, @Nullable Evaluation saved) {
        Evaluation known = saved == null ? new Evaluation(new double[0], new double[0], new double[0], 0) : saved;
        return new Evaluation(
                state.of(known.variables),
                state.of(known.objectives),
                state.of(known.constraints),
                state.of(known.violation));
    }

    /** Returns the point. */
    public double[] variables() {
        return variables.clone();
    }

    /** Returns the objective values. */
    public double[] objectives() {
        return objectives.clone();
    }

    /** Returns the constraint values, which are none for a problem without constraints. */
    public double[] constraints() {
        return constraints.clone();
    }

    /** Tells whether the point meets all constraints. */
    public boolean isFeasible() {
        return violation == 0;
    }

    /** Weak Pareto dominance. */
    static boolean covers(double[] first, double[] second) {
        for (int j = 0; j < first.length; j++) {
            if (first[j] > second[j]) {
                return false;
            }
        }
        return true;
    }

    /** The points that no other one beats, with one copy of each duplicate. */
    static List<Evaluation> nonDominated(List<Evaluation> points) {
        if (points.isEmpty()) {
            return List.of();
        }
        double least =
                points.stream().mapToDouble(point -> point.violation).min().orElseThrow();
        Archive<Evaluation> best = Archive.of(new double[points.get(0).objectives.length]);
        points.stream().filter(point -> point.violation == least).forEach(point -> best.add(point.objectives, point));
        return best.values();
    }

    @Override
    public String toString() {
        return Arrays.toString(variables) + " -> " + Arrays.toString(objectives);
    }
}
