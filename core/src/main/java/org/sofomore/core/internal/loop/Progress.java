package org.sofomore.core.internal.loop;

import org.jspecify.annotations.Nullable;
import org.sofomore.core.Kernel;
import org.sofomore.core.StopReason;
import org.sofomore.core.internal.state.Store;

/** Watches one kernel's fitness values: how much it gains, whether it has settled, and when it should stop. */
public final class Progress {
    private static final double GAIN_RATE = 0.2;
    private static final double SETTLED_SPREAD = 0.01;

    private final double tolerance;
    private final int patience;
    /** The smoothed amount by which the best offspring beats the incumbent. */
    private double gain;

    private double nonDominatedRatio;
    // For how many iterations in a row the spread of fitness has been small, below the tolerance, and zero.
    private int settled;
    private int quiet;
    private int flat;

    Progress(Plan plan, int lambda) {
        tolerance = plan.tolerance();
        patience = 20 + 30 * plan.coordinates().dimension() / lambda;
    }

    /** Takes the ranked offspring, and the incumbent's own fitness if it has one. */
    void iterated(Offspring offspring, boolean placed, double standing) {
        double best = offspring.costs[offspring.best];
        boolean comparable = placed && offspring.violations[offspring.best] == 0;
        gain += GAIN_RATE * ((comparable ? Math.max(0, -best - standing) : 0) - gain);
        nonDominatedRatio = (offspring.improving + (standing > 0 ? 1 : 0)) / (offspring.costs.length + 1.0);
        settled = best < 0 && offspring.worstFeasibleCost - best <= -SETTLED_SPREAD * best ? settled + 1 : 0;
        quiet = offspring.worstCost - best <= tolerance * Math.abs(best) ? quiet + 1 : 0;
        flat = offspring.worstCost == best ? flat + 1 : 0;
    }

    double gain() {
        return gain;
    }

    public double nonDominatedRatio() {
        return nonDominatedRatio;
    }

    /**
     * The iterations for which the kernel has been settled. It is settled when all its offspring add about the same
     * hypervolume.
     */
    public int settledFor() {
        return settled;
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

    public void reset() {
        settled = 0;
        quiet = 0;
        flat = 0;
    }

    void transfer(Store state) {
        gain = state.of(gain);
        nonDominatedRatio = state.of(nonDominatedRatio);
        settled = state.of(settled);
        quiet = state.of(quiet);
        flat = state.of(flat);
    }
}
