package org.sofomore.core;

import org.jspecify.annotations.Nullable;

/** A feasible point in the kernels' coordinates, with its true objective values. */
record Sample(double[] point, double[] objectives) {
    static Sample transfer(State state, @Nullable Sample saved) {
        Sample known = saved == null ? new Sample(new double[0], new double[0]) : saved;
        return new Sample(state.of(known.point), state.of(known.objectives));
    }
}
