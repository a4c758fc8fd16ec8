package org.sofomore.core.internal.loop;

import java.util.List;
import java.util.Optional;
import org.sofomore.core.internal.kernel.Optimiser;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** An addition to Algorithm 1. The loop calls on its parts in their order, at these moments. */
public interface Part {
    /** Sees one evaluation, before any kernel does. Returns whether it wants to see the rest of the batch. */
    default boolean observe(Outcomes outcomes, int row) {
        return false;
    }

    /** Offers a new kernel an advisor, which may answer for its offspring. */
    default Optional<Advisor> advise(Optimiser kernel) {
        return Optional.empty();
    }

    /** Whether the kernels sit the next batch out. A part that says so must ask for points of its own. */
    default boolean holdsKernels() {
        return false;
    }

    /** Adds variables of its own to the end of a batch. */
    default void propose(List<double[]> batch) {}

    /** Whether it has more to ask when all kernels have stopped. */
    default boolean goesOn() {
        return false;
    }

    /** Acts when the kernels have taken a batch in. */
    default void afterBatch() {}

    /** May change the team between rounds. Returns true to keep the later parts from doing so. */
    default boolean afterRound() {
        return false;
    }

    /** May replace the points that the run answers with. */
    default List<Point> answer(List<Point> points) {
        return points;
    }

    /** Saves or restores what it has learnt. */
    default void transfer(Store state) {}
}
