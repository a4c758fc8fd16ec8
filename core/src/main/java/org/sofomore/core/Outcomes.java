package org.sofomore.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller told about one batch, read in the order in which the points were asked for. */
final class Outcomes {
    private static final double[] NONE = {};

    private final Settings settings;
    private final List<double[]> points;
    private final double[][] objectives;
    private final double @Nullable [][] constraints;
    private final double[] violations;

    Outcomes(Settings settings, List<double[]> points, double[][] objectives, double @Nullable [][] constraints) {
        if (objectives.length != points.size() || (constraints != null && constraints.length != points.size())) {
            throw new IllegalArgumentException(
                    "Give one row of values for each of the " + points.size() + " points asked for");
        }
        this.settings = settings;
        this.points = points;
        this.objectives = objectives;
        this.constraints = constraints;
        violations = new double[objectives.length];
        for (int i = 0; i < objectives.length; i++) {
            if (objectives[i].length != settings.objectives) {
                throw new IllegalArgumentException(
                        "Row " + i + " has " + objectives[i].length + " objectives instead of " + settings.objectives);
            }
            violations[i] = Vectors.isFinite(objectives[i]) ? measure(constraints(i)) : Double.POSITIVE_INFINITY;
        }
    }

    private double measure(double[] values) {
        if (values.length == 0) {
            return 0;
        }
        double violation =
                Arrays.stream(values).anyMatch(Double::isNaN) ? Double.NaN : settings.violation.applyAsDouble(values);
        return Double.isNaN(violation) ? Double.POSITIVE_INFINITY : Math.max(0, violation);
    }

    int size() {
        return violations.length;
    }

    /** In the kernels' coordinates. */
    double[] point(int row) {
        return points.get(row);
    }

    /** The caller's own array: copy it to keep it. */
    double[] objectives(int row) {
        return objectives[row];
    }

    /** 0 for a feasible point, infinite for one without valid values. */
    double violation(int row) {
        return violations[row];
    }

    private double[] constraints(int row) {
        return constraints == null ? NONE : constraints[row];
    }

    Evaluation evaluation(int row) {
        return new Evaluation(
                settings.coordinates.decode(point(row)),
                objectives[row].clone(),
                constraints(row).clone(),
                violations[row]);
    }
}
