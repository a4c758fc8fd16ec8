package org.sofomore.core.internal.parts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.sofomore.core.internal.loop.Fitness;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.state.Store;

/**
 * A reference point that the user chose. Distances stay Euclidean, as in the paper, unless the first points show that
 * the objectives' scales are more than a hundredfold apart.
 */
public final class GivenReference implements Part {
    private static final int SAMPLE = 16;
    private static final int TOLERATED_EXPONENT_GAP = 7;

    /** For each objective, the sum of the binary exponents of the first points' distances to the reference. */
    private double[] exponents;

    private int seen;
    private boolean settled;
    private final Fitness fitness;

    public GivenReference(Fitness fitness, double[] point) {
        this.fitness = fitness;
        fitness.reference = point;
        exponents = new double[point.length];
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        if (seen < SAMPLE && outcomes.violation(row) == 0) {
            double[] objectives = outcomes.objectives(row);
            double[] point = fitness.reference;
            seen++;
            for (int j = 0; j < point.length; j++) {
                double size = objectives[j] == point[j] ? point[j] : objectives[j] - point[j];
                exponents[j] += size == 0 ? 0 : Math.getExponent(size);
            }
        }
        return seen < SAMPLE;
    }

    @Override
    public boolean afterRound() {
        if (settled || seen < SAMPLE) {
            return false;
        }
        settled = true;
        DoubleSummaryStatistics range = Arrays.stream(exponents).summaryStatistics();
        boolean alike = range.getMax() - range.getMin() <= TOLERATED_EXPONENT_GAP * SAMPLE;
        Arrays.setAll(fitness.scales, j -> Math.scalb(1.0, (int) -((alike ? range.getMax() : exponents[j]) / SAMPLE)));
        fitness.invalidate();
        return false;
    }

    @Override
    public void transfer(Store state) {
        exponents = state.of(exponents);
        fitness.scales = state.of(fitness.scales);
        seen = state.of(seen);
        settled = state.of(settled);
    }
}
