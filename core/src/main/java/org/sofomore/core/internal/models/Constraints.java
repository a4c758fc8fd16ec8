package org.sofomore.core.internal.models;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sofomore.core.internal.state.Store;

/**
 * What is known of the constraints: the interval of values that each allows, and how far inside it a value has been.
 *
 * <p>The user states only a measure of violation. So each interval is found as the flat bottom of that measure.
 */
public final class Constraints {
    /** A limit beyond this is none. */
    private static final double FAR = 1e15;

    /** A narrower interval allows one value alone, as the framework's default constraint does. */
    static final double NO_TOLERANCE = 1e-9;

    private static final int HALVINGS = 130;
    private static final double MEMORY = 200;

    // Blind tries meet an equation at most about this often, by short steps, and an ordinary constraint this often.
    private static final double MET_IF_EQUATION = 0.1;
    private static final double MET_IF_ORDINARY = 0.4;

    private final ToDoubleFunction<double[]> violation;
    private double[] lower = {};
    private double[] upper = {};
    private double[] depths = {};

    /** For each constraint, the share of recent blind tries that have met it. */
    private double[] sharesMet = {};

    public Constraints(ToDoubleFunction<double[]> violation) {
        this.violation = violation;
    }

    public int count() {
        return lower.length;
    }

    public double lower(int constraint) {
        return lower[constraint];
    }

    public double upper(int constraint) {
        return upper[constraint];
    }

    /** How far inside its interval a value has been. It stays small for an equation, however that is written. */
    public double depth(int constraint) {
        return depths[constraint];
    }

    /** Whether a constraint is stated as an equation with a tolerance. */
    public boolean hasEquation() {
        return IntStream.range(0, count())
                .anyMatch(i -> upper[i] - lower[i] > NO_TOLERANCE && upper[i] - lower[i] < Double.POSITIVE_INFINITY);
    }

    /** How seldom blind tries meet a constraint: 1 for an equation, 0 for an ordinary one, between for a thin band. */
    public double rarity(int constraint) {
        return Math.max(
                0, Math.min(1, (MET_IF_ORDINARY - sharesMet[constraint]) / (MET_IF_ORDINARY - MET_IF_EQUATION)));
    }

    /**
     * Takes the values of any point. The first ones fix the number of constraints.
     *
     * @param blind whether the point was chosen without a model of the constraints
     */
    public void observe(double[] values, boolean blind) {
        if (lower.length == 0) {
            findIntervals(values.length);
        }
        for (int i = 0; i < lower.length && values.length == lower.length; i++) {
            double depth = Math.min(values[i] - lower[i], upper[i] - values[i]);
            depths[i] = depth > depths[i] ? depth : depths[i];
            sharesMet[i] += blind ? ((depth >= 0 ? 1 : 0) - sharesMet[i]) / MEMORY : 0;
        }
    }

    /** The violation of one constraint blurs the digits of another, so the ends are sought when all are met. */
    private void findIntervals(int count) {
        double[] met = new double[count];
        for (int turn = 0; turn < 2 * count && violation.applyAsDouble(met) > 0; turn++) {
            met[turn % count] = minimum(along(met, turn % count), met[turn % count]);
        }
        lower = IntStream.range(0, count)
                .mapToDouble(i -> end(along(met, i), met[i], -FAR))
                .toArray();
        upper = IntStream.range(0, count)
                .mapToDouble(i -> end(along(met, i), met[i], FAR))
                .toArray();
        depths = new double[count];
        sharesMet = new double[count];
    }

    private DoubleUnaryOperator along(double[] values, int constraint) {
        double[] changed = values.clone();
        return value -> {
            changed[constraint] = value;
            return violation.applyAsDouble(changed);
        };
    }

    /** By ternary search. */
    private static double minimum(DoubleUnaryOperator measure, double present) {
        double from = -FAR;
        double to = FAR;
        for (int i = 0; i < 2 * HALVINGS; i++) {
            double left = from + (to - from) / 3;
            double right = to - (to - from) / 3;
            int order = Double.compare(measure.applyAsDouble(left), measure.applyAsDouble(right));
            from = order >= 0 ? left : from;
            to = order <= 0 ? right : to;
        }
        return measure.applyAsDouble(from) < measure.applyAsDouble(present) ? from : present;
    }

    /** By bisection. */
    private static double end(DoubleUnaryOperator measure, double met, double far) {
        double least = measure.applyAsDouble(met);
        if (measure.applyAsDouble(far) <= least) {
            return far * Double.POSITIVE_INFINITY;
        }
        double inside = met;
        double outside = far;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (measure.applyAsDouble(middle) <= least) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    public void transfer(Store state) {
        lower = state.of(lower);
        upper = state.of(upper);
        depths = state.of(depths);
        sharesMet = state.of(sharesMet);
    }
}
