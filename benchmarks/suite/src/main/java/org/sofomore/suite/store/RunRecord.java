package org.sofomore.suite.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a run; docs/formats.md describes the file.
 *
 * @param failure why the run failed, or null if it did not
 * @param breakdown why the algorithm could not go on, although its results until then stand
 * @param front the objectives of the points that the last hypervolume was taken of
 */
public record RunRecord(
        String algorithm,
        String problem,
        int population,
        int run,
        long seed,
        @Nullable String failure,
        @Nullable String breakdown,
        int evaluations,
        int steps,
        Trace trace,
        double[][] front,
        @Nullable List<KernelSample> kernels) {
    /** Three columns of equal length. A value holds until the next row. */
    public record Trace(int[] evaluations, double[] hypervolume, double[] archiveHypervolume) {}

    /** The share of non-dominated incumbents, the quartiles of the kernels' shares, and three kernels' spectra. */
    public record KernelSample(
            int evaluations, double incumbentRatio, double[] ratioQuartiles, double[][] axisLengths) {}
}
