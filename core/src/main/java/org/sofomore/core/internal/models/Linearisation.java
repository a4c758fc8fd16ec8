package org.sofomore.core.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofomore.core.internal.math.QuadraticProgram;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/**
 * Linear models of the objectives and the constraints at one point, and the steps that they suggest.
 *
 * <p>An equation often comes as |h| − tolerance ≤ 0, and an inequality as max(0, g). Both have a kink where they are
 * met, which would spoil a finite difference. So steps stay a few differences outside such a constraint, and only the
 * last projection goes in.
 */
public final class Linearisation {
    /** A constraint may have a kink if no point has been further inside than this, in units of the start region. */
    private static final double SHALLOW = 0.02;

    /** In units of the finite difference. */
    private static final double CLEARANCE = 5;

    /** A projection aims beyond the edge by this share of the violation, or else it would only come ever closer. */
    private static final double OVERSHOOT = 0.01;

    private final Constraints constraints;
    private final int objectives;

    /** The objectives, then the constraints. */
    public double[] values = {};

    /** One gradient for each value. */
    public double[][] gradients = {};

    /** The length of each constraint's last gradient that was not 0. */
    private double[] lengths = {};

    /** 1 for a constraint that has risen again behind its edge, as an absolute value does. */
    private double[] mirrored = {};

    public Linearisation(Constraints constraints, int objectives) {
        this.constraints = constraints;
        this.objectives = objectives;
    }

    public void restart() {
        mirrored = new double[constraints.count()];
        lengths = Arrays.copyOf(lengths, constraints.count());
    }

    /** The number of constraints that were known at the last restart. */
    public int constraints() {
        return lengths.length;
    }

    /** The largest {@link Constraints#rarity} of a thin constraint. */
    public double rarity() {
        double rarity = 0;
        for (int i = 0; i < lengths.length; i++) {
            rarity = isShallow(i) ? Math.max(rarity, constraints.rarity(i)) : rarity;
        }
        return rarity;
    }

    public void setGradients(double[][] rows) {
        gradients = rows;
        Arrays.setAll(lengths, i -> isFlat(i) ? lengths[i] : Vectors.length(rows[objectives + i]));
    }

    private boolean isFlat(int i) {
        return !(Vectors.length(gradients[objectives + i]) > 0);
    }

    private boolean isShallow(int i) {
        return constraints.depth(i) <= SHALLOW * lengths[i];
    }

    /**
     * An equation that is stated with a tolerance has none. The framework's default constraint allows 0 alone, and
     * often has.
     */
    public boolean mayHaveKink(int i) {
        double width = constraints.upper(i) - constraints.lower(i);
        return isShallow(i) && (width < Constraints.NO_TOLERANCE || width == Double.POSITIVE_INFINITY);
    }

    public double[] predict(double[] step) {
        double[] predicted = values.clone();
        Arrays.setAll(predicted, k -> predicted[k] + Vectors.dot(gradients[k], step));
        return predicted;
    }

    /** The values that a step should give a constraint, as the two ends of an interval. */
    private double[] target(int i, double difference) {
        double lower = constraints.lower(i);
        double upper = constraints.upper(i);
        if (!mayHaveKink(i)) {
            return new double[] {lower, upper};
        }
        double clearance = CLEARANCE * difference * lengths[i];
        boolean above = lower == Double.NEGATIVE_INFINITY
                || (upper < Double.POSITIVE_INFINITY && values[objectives + i] > (lower + upper) / 2);
        double edge = above ? upper + clearance : lower - clearance;
        return mirrored[i] > 0
                ? new double[] {edge, edge}
                : above ? new double[] {Double.NEGATIVE_INFINITY, edge} : new double[] {edge, Double.POSITIVE_INFINITY};
    }

    /** How far each constraint is from its target, in units of the start region. */
    public double[] distances(double[] other, double difference) {
        return IntStream.range(0, lengths.length)
                .mapToDouble(i -> {
                    double[] target = target(i, difference);
                    double value = other[objectives + i];
                    double excess = Math.max(
                            Math.abs(QuadraticProgram.excess(value, target[0], target[1])),
                            violation(i, value) - CLEARANCE * difference * lengths[i]);
                    return lengths[i] > 0 ? excess / lengths[i] : 0;
                })
                .toArray();
    }

    private double violation(int i, double value) {
        return Math.abs(QuadraticProgram.excess(value, constraints.lower(i), constraints.upper(i)));
    }

    /**
     * Notes the constraints that a step has passed through and violated on their other side. Tells whether it found
     * one.
     */
    public boolean findEquations(double[] step, double[] found, double difference) {
        double[] predicted = predict(step);
        boolean any = false;
        for (int i = 0; i < lengths.length; i++) {
            double[] target = target(i, difference);
            double beyond = Math.min(predicted[objectives + i] - target[0], target[1] - predicted[objectives + i]);
            if (mirrored[i] == 0
                    && mayHaveKink(i)
                    && beyond > 4 * CLEARANCE * difference * lengths[i]
                    && violation(i, found[objectives + i]) > beyond / 2) {
                mirrored[i] = 1;
                any = true;
            }
        }
        return any;
    }

    /** Adds one limit for each constraint. The program may have more variables than the problem. */
    public void limitStep(QuadraticProgram program, int width, double difference) {
        IntStream.range(0, lengths.length).forEach(i -> limit(program, width, i, target(i, difference)));
    }

    /**
     * Adds the limits of a projection onto the feasible set. The first is too long to overshoot, since the set may be
     * thin.
     */
    public void limitProjection(QuadraticProgram program, int width, boolean first) {
        for (int i = 0; i < lengths.length; i++) {
            double value = values[objectives + i];
            double lower = constraints.lower(i);
            double upper = constraints.upper(i);
            double margin = Math.min(
                    (upper - lower) / 2,
                    isShallow(i) && constraints.depth(i) > 0
                            ? constraints.depth(i) / 2
                            : (first && mayHaveKink(i) ? 0 : OVERSHOOT) * violation(i, value) + 1e-12 * lengths[i]);
            double[] inside = {lower + margin, Math.max(lower + margin, upper - margin)};
            double nearest = value - QuadraticProgram.excess(value, inside[0], inside[1]);
            limit(program, width, i, isShallow(i) ? new double[] {nearest, nearest} : inside);
        }
    }

    private void limit(QuadraticProgram program, int width, int i, double[] target) {
        double[] form = Arrays.copyOf(gradients[objectives + i], width);
        if (isFlat(i)) {
            program.limit(form, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else {
            Vectors.scale(form, 0, width, 1 / lengths[i]);
            program.limit(
                    form,
                    (target[0] - values[objectives + i]) / lengths[i],
                    (target[1] - values[objectives + i]) / lengths[i]);
        }
    }

    /** A projection that makes an absolute value worse has had the wrong side of its kink. */
    public void moveByProjection(double[] found) {
        for (int i = 0; i < lengths.length; i++) {
            int k = objectives + i;
            if (mayHaveKink(i)
                    && violation(i, found[k]) > 1.5 * violation(i, values[k])
                    && violation(i, values[k]) > 0) {
                Vectors.scale(gradients[k], 0, gradients[k].length, -1);
            }
        }
        values = found;
    }

    /** The length by which a constraint's limit is divided. */
    public double length(int constraint) {
        return lengths[constraint];
    }

    public void transfer(Store state) {
        values = state.of(values);
        List<double[]> rows = new ArrayList<>(List.of(gradients));
        state.arrays(rows);
        gradients = rows.toArray(double[][]::new);
        lengths = state.of(lengths);
        mirrored = state.of(mirrored);
    }
}
