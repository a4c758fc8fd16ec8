package org.sofomore.core.internal.models;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * A logarithm that evens out an output with a long tail, such as a stress or a deflection.
 *
 * @param side 1 for a tail above the origin, -1 for one below it, and 0 for no warp
 */
record Warp(int side, double origin) {
    static final Warp NONE = new Warp(0, 0);

    /** The origin lies this share of the way from the median to the end of the values beyond that end. */
    private static final double OFFSET = 0.5;

    /** Keeps a wild draw finite. */
    private static final double GREATEST_EXPONENT = 200;

    static Stream<Warp> candidates(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double least = sorted[0];
        double median = sorted[sorted.length / 2];
        double most = sorted[sorted.length - 1];
        return Stream.of(
                        NONE,
                        new Warp(1, 0),
                        new Warp(1, least - OFFSET * (median - least)),
                        new Warp(-1, most + OFFSET * (most - median)))
                .filter(warp -> warp.side == 0 || (warp.side > 0 ? warp.origin < least : warp.origin > most));
    }

    double of(double value) {
        return side == 0 ? value : FastMath.log(side * (value - origin));
    }

    double back(double warped) {
        return side == 0 ? warped : origin + side * FastMath.exp(Math.min(GREATEST_EXPONENT, warped));
    }

    double logSlope(double value) {
        return side == 0 ? 0 : -of(value);
    }
}
