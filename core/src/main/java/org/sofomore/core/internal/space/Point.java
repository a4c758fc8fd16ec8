package org.sofomore.core.internal.space;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/** Variables with the values that were told for them. The arrays are never changed. */
public final class Point {
    public final double[] variables;
    public final double[] objectives;
    public final double[] constraints;

    /** Infinite if any value is NaN or an objective is infinite. */
    public final double violation;

    public final @Nullable Serializable note;

    public Point(
            double[] variables,
            double[] objectives,
            double[] constraints,
            double violation,
            @Nullable Serializable note) {
        this.note = note;
        this.variables = variables;
        this.objectives = objectives;
        this.constraints = constraints;
        this.violation = violation;
    }

    public static Point transfer(Store state, @Nullable Point saved) {
        Point known = saved == null ? new Point(new double[0], new double[0], new double[0], 0, null) : saved;
        return new Point(
                state.of(known.variables),
                state.of(known.objectives),
                state.of(known.constraints),
                state.of(known.violation),
                state.note(known.note));
    }

    public static void transferAll(Store state, List<Point> points) {
        state.list(points, known -> transfer(state, known));
    }

    /** A point without valid values. */
    public static Point failed(double[] variables, int objectives) {
        return new Point(
                variables, Vectors.filled(objectives, Double.NaN), new double[0], Double.POSITIVE_INFINITY, null);
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    /** Weak Pareto dominance. */
    public static boolean covers(double[] first, double[] second) {
        for (int j = 0; j < first.length; j++) {
            if (first[j] > second[j]) {
                return false;
            }
        }
        return true;
    }

    /** The points that no other one beats, with one copy of each duplicate. */
    public static List<Point> nonDominated(List<Point> points) {
        if (points.isEmpty()) {
            return List.of();
        }
        double least =
                points.stream().mapToDouble(point -> point.violation).min().orElseThrow();
        Archive<Point> best = Archive.of(new double[points.get(0).objectives.length]);
        points.stream().filter(point -> point.violation == least).forEach(point -> best.add(point.objectives, point));
        return best.values();
    }
}
