package org.sofomore.core;

import org.jspecify.annotations.Nullable;

/** Watches one kernel's fitness values and says when it should stop. */
final class Progress {
    private static final double GAIN_RATE = 0.2;

    private final double tolerance;
    private final int patience;
    /** The smoothed amount by which the best offspring beats the incumbent. */
    double gain;

    private int quiet;
    private int flat;

    Progress(Settings settings, int lambda) {
        tolerance = settings.tolerance;
        patience = 20 + 30 * settings.coordinates.dimension() / lambda;
    }

    void gained(double amount) {
        gain += GAIN_RATE * (Math.max(0, amount) - gain);
    }

    /** Takes the best and the worst cost of an iteration. */
    void iterated(double best, double worst) {
        quiet = worst - best <= tolerance * Math.abs(best) ? quiet + 1 : 0;
        flat = worst == best ? flat + 1 : 0;
    }

    @Nullable
    StopReason verdict(Kernel kernel) {
        if (flat > 0 && flat == quiet) {
            // The step size is growing, and may yet find a slope.
            return flat >= 5 * patience ? StopReason.FLAT_FITNESS : null;
        }
        if (quiet >= patience) {
            return StopReason.CONVERGED;
        }
        return kernel.isStalled() ? StopReason.NO_EFFECT : null;
    }

    void reset() {
        quiet = 0;
        flat = 0;
    }

    void transfer(State state) {
        gain = state.of(gain);
        quiet = state.of(quiet);
        flat = state.of(flat);
    }
}
