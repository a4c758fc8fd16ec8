package org.sofomore.core.internal.parts;

import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.state.Store;

/** A feasible point in the kernels' coordinates, with its true objective values. */
record Sample(double[] point, double[] objectives) {
    static Sample transfer(Store state, @Nullable Sample saved) {
        Sample known = saved == null ? new Sample(new double[0], new double[0]) : saved;
        return new Sample(state.of(known.point), state.of(known.objectives));
    }
}
