package org.sofomore.core;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Point;

/** What the caller has told, checked. A {@link Point} is made only of the rows that something keeps. */
final class Told implements Outcomes {
    private static final double[] NONE = {};

    private final List<double[]> points;
    private final double[][] objectives;
    private final double @Nullable [][] constraints;
    private final IntFunction<@Nullable Serializable> notes;
    private final double[] violations;
    private final @Nullable Point[] made;

    Told(
            int width,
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
            if (objectives[i].length != width) {
                throw new IllegalArgumentException(
                        "Row " + i + " has " + objectives[i].length + " objectives instead of " + width);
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

    private double[] constraints(int row) {
        return constraints == null || constraints[row].length == 0 ? NONE : constraints[row].clone();
    }

    @Override
    public int size() {
        return violations.length;
    }

    @Override
    public double[] objectives(int row) {
        return objectives[row];
    }

    @Override
    public double violation(int row) {
        return violations[row];
    }

    @Override
    public Point evaluation(int row) {
        Point point = made[row];
        if (point == null) {
            point = new Point(
                    points.get(row), objectives[row].clone(), constraints(row), violations[row], notes.apply(row));
            made[row] = point;
        }
        return point;
    }
}
