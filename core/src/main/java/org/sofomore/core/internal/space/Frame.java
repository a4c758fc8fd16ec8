package org.sofomore.core.internal.space;

import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/**
 * The reference point, and the units in which objectives are compared.
 *
 * @param reference in the problem's units; empty until it is known
 * @param scales one power of two per objective, so that scaling is exact
 */
public record Frame(double[] reference, double[] scales) {
    /** Scaled values are cut off here, so that products and differences of them stay finite. */
    public static final double HUGE = 1e100;

    public static Frame unscaled(double[] reference, int objectives) {
        return new Frame(reference, Vectors.filled(objectives, 1));
    }

    public boolean isKnown() {
        return reference.length > 0;
    }

    public double[] scaled(double[] objectives) {
        return scale(objectives, new double[scales.length]);
    }

    /** Fills the target with the scaled objectives, and returns it. */
    public double[] scale(double[] objectives, double[] target) {
        for (int j = 0; j < target.length; j++) {
            double value = objectives[j] * scales[j];
            target[j] = Math.abs(value) < HUGE ? value : Math.copySign(HUGE, value);
        }
        return target;
    }

    public double[][] scaled(List<Point> points) {
        double[][] rows = new double[points.size()][];
        Arrays.setAll(rows, i -> scaled(points.get(i).objectives));
        return rows;
    }

    /** The sum of the scaled differences of two objective vectors. */
    public double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < scales.length; j++) {
            sum += Math.abs(first[j] - second[j]) * scales[j];
        }
        return sum;
    }

    /** The scaled length of the part of an interval that is inside the reference point, and at most 1. */
    public double side(int objective, double from, double to) {
        return isKnown()
                ? Math.max(0, Math.min(1, (Math.min(to, reference[objective]) - from) * scales[objective]))
                : 0;
    }

    public Frame transfer(Store state) {
        return new Frame(state.of(reference), state.of(scales));
    }
}
