package org.sofomore.suite.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem at one population size, with all that must be the same for every algorithm.
 *
 * @param reference the reference point, in the problem's own units and directions
 * @param referenceShown whether algorithms are told it; one taken from a reference set would leak the answer
 * @param optimum the exact optimum, where it is known
 */
public record Task(
        String problem,
        int population,
        int budget,
        List<Double> reference,
        boolean referenceShown,
        Region start,
        @Nullable Optimum optimum) {
    /** The largest hypervolume of {@code population} points, and that of the whole front. */
    public record Optimum(double hypervolume, double archiveHypervolume) {}

    /** What identifies a task within a study. */
    public String title() {
        return problem + ", p = " + population;
    }

    /** Another machine may compute the last digit of an optimum differently, and that is no conflict. */
    Task settings() {
        return new Task(problem, population, budget, reference, referenceShown, start, null);
    }
}
