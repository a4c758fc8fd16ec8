package org.sofomore.core.internal.loop;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Point;

/** What the caller told about one batch, read in the order in which the points were asked for. */
public final class Outcomes {
    private static final double[] NONE = {};

    private final IntFunction<@Nullable Serializable> notes;
    private final List<double[]> points;
    private final double[][] objectives;
    private final double @Nullable [][] constraints;
    private final double[] violations;
    private final @Nullable Point[] made;

    public static Outcomes none(Plan plan) {
        return new Outcomes(plan, List.of(), new double[0][], null, row -> 0, row -> null);
    }

    public Outcomes(
            Plan plan,
            List<double[]> points,
            double[][] objectives,
            double @Nullable [][] constraints,
            IntToDoubleFunction violation,
            IntFunction<@Nullable Serializable> notes) {
        if (objectives.length != points.size() || (constraints != null && constraints.length != points.size())) {
            throw new IllegalArgumentException(
                    "Give one row of values for each of the " + points.size() + " points asked for");
        }
        this.notes = notes;
        this.points = points;
        this.objectives = objectives;
        this.constraints = constraints;
        violations = new double[objectives.length];
        made = new Point[objectives.length];
        for (int i = 0; i < objectives.length; i++) {
            if (objectives[i].length != plan.objectives()) {
                throw new IllegalArgumentException(
                        "Row " + i + " has " + objectives[i].length + " objectives instead of " + plan.objectives());
            }
            violations[i] = Vectors.isFinite(objectives[i]) ? measure(i, violation) : Double.POSITIVE_INFINITY;
        }
    }

    private double measure(int row, IntToDoubleFunction measure) {
        for (double value : constraints(row)) {
            if (Double.isNaN(value)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double violation = measure.applyAsDouble(row);
        return Double.isNaN(violation) ? Double.POSITIVE_INFINITY : Math.max(0, violation);
    }

    public int size() {
        return violations.length;
    }

    /** Row by row, so that a part sees what the parts before it have made of the same row. */
    void showTo(Part[] parts) {
        boolean[] done = new boolean[parts.length];
        for (int row = 0; row < size(); row++) {
            for (int i = 0; i < parts.length; i++) {
                done[i] = done[i] || !parts[i].observe(this, row);
            }
        }
    }

    /** The caller's own array: copy it to keep it. */
    public double[] objectives(int row) {
        return objectives[row];
    }

    /** 0 for a feasible point, infinite for one without valid values. */
    public double violation(int row) {
        return violations[row];
    }

    private double[] constraints(int row) {
        return constraints == null ? NONE : constraints[row];
    }

    public Point evaluation(int row) {
        Point point = made[row];
        if (point == null) {
            point = new Point(
                    points.get(row),
                    objectives[row].clone(),
                    constraints(row).clone(),
                    violations[row],
                    notes.apply(row));
            made[row] = point;
        }
        return point;
    }
}
