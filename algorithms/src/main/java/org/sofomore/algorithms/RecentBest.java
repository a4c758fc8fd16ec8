package org.sofomore.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.moeaframework.core.Solution;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.indicator.Subset;

/**
 * The hybrid's result for an observer that reads it after nearly every step. Choosing from the whole pool takes longer
 * than such a step, so in between only the last result and the points since then compete.
 */
final class RecentBest {
    /** The whole pool is looked at whenever the evaluations have grown by this factor. */
    private static final double SPACING = 1.5;

    private final List<Solution> candidates = new ArrayList<>();
    private int wholeAt;
    private int room;

    void offer(Solution solution) {
        if (room > 0
                && --room > 0
                && Encoding.violation(solution) == 0
                && ContributionFitness.isValid(solution.getObjectiveValues())) {
            candidates.add(solution);
        }
    }

    /** Returns the result for now. The reference point must have its maximised objectives negated. */
    List<Solution> get(Supplier<List<Solution>> whole, int evaluations, int size, Optional<double[]> reference) {
        List<Solution> best;
        if (room == 0 || evaluations > SPACING * wholeAt || reference.isEmpty()) {
            best = whole.get();
            wholeAt = evaluations;
        } else {
            Archive<Solution> front = Archive.of(reference.get());
            candidates.forEach(solution -> front.add(solution.getCanonicalObjectiveValues(), solution));
            List<Solution> all = front.values();
            best = Arrays.stream(Subset.best(
                            all.stream()
                                    .map(Solution::getCanonicalObjectiveValues)
                                    .toArray(double[][]::new),
                            size,
                            reference.get()))
                    .mapToObj(all::get)
                    .toList();
        }
        candidates.clear();
        best.stream().filter(solution -> Encoding.violation(solution) == 0).forEach(candidates::add);
        // An observer that waits longer gets the choice from the whole pool.
        room = candidates.isEmpty() ? 0 : 3 * size;
        return best;
    }
}
