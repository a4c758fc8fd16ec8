package org.sofomore.core;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A reference point that the user chose. Distances stay Euclidean, as in the paper, unless the first points show that
 * the objectives' scales are more than a hundredfold apart.
 */
final class GivenReference extends Reference {
    private static final int SAMPLE = 16;
    private static final int TOLERATED_EXPONENT_GAP = 7;

    /** For each objective, the sum of the binary exponents of the first points' distances to the reference. */
    private double[] exponents;

    private int seen;
    private boolean settled;

    GivenReference(double[] point) {
        super(point, point.length);
        exponents = new double[point.length];
    }

    @Override
    void observe(double[] objectives) {
        if (seen < SAMPLE) {
            seen++;
            for (int j = 0; j < point.length; j++) {
                double size = objectives[j] == point[j] ? point[j] : objectives[j] - point[j];
                exponents[j] += size == 0 ? 0 : Math.getExponent(size);
            }
        }
    }

    @Override
    boolean revise(Supplier<List<double[]>> incumbents, BooleanSupplier isSpread) {
        if (settled || seen < SAMPLE) {
            return false;
        }
        settled = true;
        DoubleSummaryStatistics range = Arrays.stream(exponents).summaryStatistics();
        boolean alike = range.getMax() - range.getMin() <= TOLERATED_EXPONENT_GAP * SAMPLE;
        Arrays.setAll(scales, j -> Math.scalb(1.0, (int) -((alike ? range.getMax() : exponents[j]) / SAMPLE)));
        return true;
    }

    @Override
    void transfer(State state) {
        exponents = state.of(exponents);
        scales = state.of(scales);
        seen = state.of(seen);
        settled = state.of(settled);
    }
}
