package org.sofomore.core.internal.front;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.state.Store;

/**
 * A reference point that the user chose. Distances stay Euclidean, as in the paper, unless the first points show that
 * the objectives' scales are more than a hundredfold apart.
 */
final class GivenReference implements Reference {
    private static final int SAMPLE = 16;
    private static final int TOLERATED_EXPONENT_GAP = 7;

    /** For each objective, the sum of the binary exponents of the first points' distances to the reference. */
    private double[] exponents;

    private int seen;
    private boolean settled;
    private Frame frame;

    GivenReference(double[] point) {
        frame = Frame.unscaled(point, point.length);
        exponents = new double[point.length];
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public void observe(double[] objectives) {
        if (seen < SAMPLE) {
            double[] point = frame.reference();
            seen++;
            for (int j = 0; j < point.length; j++) {
                double size = objectives[j] == point[j] ? point[j] : objectives[j] - point[j];
                exponents[j] += size == 0 ? 0 : Math.getExponent(size);
            }
        }
    }

    @Override
    public void settle() {
        if (settled || seen < SAMPLE) {
            return;
        }
        settled = true;
        DoubleSummaryStatistics range = Arrays.stream(exponents).summaryStatistics();
        boolean alike = range.getMax() - range.getMin() <= TOLERATED_EXPONENT_GAP * SAMPLE;
        frame = new Frame(
                frame.reference(),
                Arrays.stream(exponents)
                        .map(sum -> Math.scalb(1.0, (int) -((alike ? range.getMax() : sum) / SAMPLE)))
                        .toArray());
    }

    @Override
    public void transfer(Store state) {
        exponents = state.of(exponents);
        frame = new Frame(frame.reference(), state.of(frame.scales()));
        seen = state.of(seen);
        settled = state.of(settled);
    }
}
