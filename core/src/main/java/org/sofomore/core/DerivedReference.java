package org.sofomore.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A reference point a quarter of the front's extent beyond its worst values.
 *
 * <p>The extent covers the incumbents and the best point seen in each objective; the incumbents alone would not do, as
 * they keep their distance from the reference point and would draw it after them. The point moves only when it is off
 * by a tenth of the extent, so it comes to rest and the kernels' target stands still. And it moves inwards only while
 * the incumbents are spread along a front, or it would close in on a set that has collapsed and keep it so.
 */
final class DerivedReference extends Reference {
    private static final double MARGIN = 0.25;
    private static final double SLACK = 0.1;

    /** The best point seen in each objective. */
    private final double[][] extremes;

    DerivedReference(int objectives) {
        super(new double[0], objectives);
        extremes = new double[objectives][0];
    }

    @Override
    void observe(double[] objectives) {
        for (int j = 0; j < extremes.length; j++) {
            double[] best = extremes[j];
            if (best.length == 0 || objectives[j] < best[j] || Evaluation.covers(objectives, best)) {
                extremes[j] = objectives.clone();
            }
        }
    }

    @Override
    boolean revise(Supplier<List<double[]>> incumbents, BooleanSupplier isSpread) {
        if (extremes[0].length == 0) {
            return false;
        }
        List<double[]> spanning = new ArrayList<>(incumbents.get());
        Collections.addAll(spanning, extremes);
        double[] wanted = new double[extremes.length];
        double[] extents = new double[extremes.length];

        for (int j = 0; j < wanted.length; j++) {
            double worst = extremes[j][j];
            for (double[] other : spanning) {
                worst = Math.max(worst, other[j]);
            }
            double extent = worst > extremes[j][j]
                    ? Math.max(worst - extremes[j][j], 1e-12 * Math.abs(worst))
                    : worst == 0 ? 1 : Math.abs(worst);
            extents[j] = Math.min(extent, Double.MAX_VALUE);
            wanted[j] = Math.min(worst + MARGIN * extent, Double.MAX_VALUE);
        }
        boolean off = point.length == 0;
        for (int j = 0; j < point.length; j++) {
            if (wanted[j] < point[j] - SLACK * extents[j] && !isSpread.getAsBoolean()) {
                wanted[j] = point[j];
                extents[j] = Math.min((point[j] - extremes[j][j]) / (1 + MARGIN), Double.MAX_VALUE);
            }
            off |= Math.abs(wanted[j] - point[j]) > SLACK * extents[j];
        }
        if (off) {
            point = wanted;
            Arrays.setAll(scales, j -> Math.scalb(1.0, -Math.getExponent(extents[j])));
        }
        return off;
    }

    @Override
    void transfer(State state) {
        state.rows(extremes);
        point = state.of(point);
        scales = state.of(scales);
    }
}
