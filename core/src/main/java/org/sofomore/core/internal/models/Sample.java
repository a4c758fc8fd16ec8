package org.sofomore.core.internal.models;

import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.state.Store;

/** A feasible point in the kernels' coordinates, with its true objective values. */
public record Sample(double[] point, double[] objectives) {
    public static Sample transfer(Store state, @Nullable Sample saved) {
        Sample known = saved == null ? new Sample(new double[0], new double[0]) : saved;
        return new Sample(state.of(known.point), state.of(known.objectives));
    }
}
