package org.sofomore.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The reference point, and the units in which objectives are compared when UHVI measures a distance. */
abstract class Reference {
    /** In the problem's units; empty until it is known. */
    double[] point;
    /** One power of two per objective, so that scaling by it is exact. */
    double[] scales;

    Reference(double[] point, int objectives) {
        this.point = point;
        scales = new double[objectives];
        Arrays.fill(scales, 1);
    }

    /** Takes note of a feasible point. */
    abstract void observe(double[] objectives);

    /**
     * Reconsiders the point and the units, and tells whether they changed.
     *
     * @param incumbents the objectives of the feasible incumbents
     * @param isSpread whether they all have a place of their own on the front
     */
    abstract boolean revise(Supplier<List<double[]>> incumbents, BooleanSupplier isSpread);

    abstract void transfer(State state);
}
