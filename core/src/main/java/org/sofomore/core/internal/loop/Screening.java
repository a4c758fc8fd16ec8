package org.sofomore.core.internal.loop;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** Pre-screens one kernel's points with a surrogate, which may answer in place of an evaluation. */
public interface Screening {
    /** Has everything evaluated. */
    Screening NONE = new Screening() {};

    /** Takes over what the screening of the kernel's parent has learnt. */
    default void inherit(Screening parent) {}

    /** Whether the kernel's next iteration needs no evaluation. */
    default boolean isFree() {
        return false;
    }

    /** Strikes from the offspring to be evaluated those that it answers for. */
    default void screen(Offspring offspring, Supplier<ToDoubleFunction<double[]>> fitness) {}

    /** Sees the offspring that were evaluated, and fills in the objectives of the rest. */
    default void complete(Offspring offspring, ToDoubleFunction<double[]> uhvi) {}

    /** The objectives of the kernel's new mean, or none if that must be evaluated. */
    default Optional<double[]> answerForMean(boolean stopped) {
        return Optional.empty();
    }

    /** Takes the true values of the kernel's mean. Returns false if it has put the kernel back instead. */
    default boolean accepts(Point mean, Supplier<ToDoubleFunction<double[]>> fitness) {
        return true;
    }

    default void transfer(Store state) {}
}
