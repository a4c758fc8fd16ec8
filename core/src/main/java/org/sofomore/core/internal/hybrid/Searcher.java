package org.sofomore.core.internal.hybrid;

import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * One way of searching, to which a {@link Portfolio} gives evaluations. Its points may be told late and in any order.
 */
interface Searcher<M extends Memo> {
    /** Whether it has a point now, whatever of its own is still being evaluated. */
    boolean isReady();

    /** The least factor on its share. A searcher raises it to keep its turns although it has gained little. */
    default double promise() {
        return 0;
    }

    /** The greatest factor by which its past gains may raise its floor. */
    default double mostMerit() {
        return 5;
    }

    /** It declines with null if it finds that it cannot work. Its share then goes to the others. */
    @Nullable
    Proposal<M> propose();

    /** Reads a memo from a checkpoint. */
    M memo(double[] numbers);

    /** Takes one of its own points, with the proposal's memo and what the point has added to the pool. */
    void learn(Point point, M memo, double gain);

    /** Sees a point that it did not propose. The gain is below 0 if the pool has not kept it. */
    default void see(Point point, double gain) {}

    void transfer(Store state);
}
