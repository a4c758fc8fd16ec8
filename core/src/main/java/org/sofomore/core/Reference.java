package org.sofomore.core;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The reference point, and the units in which objectives are compared when UHVI measures a distance. */
interface Reference {
    /** Takes note of a feasible point. */
    void observe(double[] objectives);

    /**
     * Reconsiders the point and the units, and tells whether they changed.
     *
     * @param incumbents the objectives of the feasible incumbents
     * @param isSpread whether they all have a place of their own on the front
     */
    boolean revise(Supplier<List<double[]>> incumbents, BooleanSupplier isSpread);

    /** In the problem's units; empty until it is known. */
    double[] point();

    /** One power of two per objective, so that scaling by it is exact. */
    double[] scales();

    void transfer(State state);
}
