package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * A second portfolio, which sees every point as if it were feasible. So it crosses infeasible regions, as the helper
 * population of CCMO does (Tian et al. 2021). Its front shows the {@link Bridge} where to look.
 */
final class Relaxed implements Searcher {

    private final Portfolio portfolio;

    /** Until a constraint has been violated it has nothing to add, and takes no time. */
    private boolean needed;

    Relaxed(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    @Override
    public boolean isReady() {
        return needed;
    }

    /** Its points are mostly infeasible and gain nothing, so its gains say nothing of its worth. */
    @Override
    public double promise() {
        return 1;
    }

    @Override
    public Proposal propose() {
        return portfolio.propose();
    }

    @Override
    public void learn(Point point, double[] memo, double gain) {
        portfolio.take(freed(point), Arrays.copyOf(memo, memo.length - 1));
    }

    @Override
    public void see(Point point, double gain) {
        needed |= point.violation > 0 && point.violation < Double.POSITIVE_INFINITY;
        if (needed) {
            portfolio.take(freed(point), new double[0]);
        }
    }

    private static Point freed(Point point) {
        return point.violation < Double.POSITIVE_INFINITY
                ? new Point(point.variables, point.objectives, point.constraints, 0, null)
                : point;
    }

    @Override
    public void transfer(Store state) {
        needed = state.of(needed);
        portfolio.transfer(state);
    }
}
