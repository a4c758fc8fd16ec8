package org.sofomore.core.internal.parts;

import java.util.List;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** A way of searching beside the kernels, to which {@link Shares} gives evaluations. */
public interface Searcher {
    boolean isReady();

    /** From 0 to 1: how much reason it sees to search on, whatever it has gained so far. */
    default double promise() {
        return 0;
    }

    /** Adds at least one point to a batch. It is asked at most once per batch, and told all before it is asked again. */
    void propose(List<double[]> batch, int wanted);

    /** Sees every evaluation after the pool has. The place counts its own points in the batch, and is -1 for others. */
    void observe(Point point, int place);

    void transfer(Store state);
}
