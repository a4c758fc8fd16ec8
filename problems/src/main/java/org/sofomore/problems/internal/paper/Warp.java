package org.sofomore.problems.internal.paper;

import java.util.Random;
import org.apache.commons.math3.util.FastMath;

/**
 * A smooth bijection of the search space that makes a quadratic problem clearly non-quadratic and keeps its front.
 * First each variable is shifted by a sine of the one before it, which bends the valleys; then each is stretched and
 * squeezed by a sine of itself, with a slope between 0.5 and 1.5.
 */
final class Warp {
    private static final double AMPLITUDE = 0.25;
    private static final double FREQUENCY = 2;

    private final double[] bendPhases;
    private final double[] stretchPhases;

    Warp(int dimension, Random random) {
        bendPhases = new double[dimension];
        stretchPhases = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            bendPhases[i] = 2 * Math.PI * random.nextDouble();
            stretchPhases[i] = 2 * Math.PI * random.nextDouble();
        }
    }

    double[] apply(double[] x) {
        double[] warped = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double bent = i == 0 ? x[i] : x[i] + wave(x[i - 1], bendPhases[i]);
            warped[i] = bent + wave(bent, stretchPhases[i]);
        }
        return warped;
    }

    double[] invert(double[] warped) {
        double[] x = new double[warped.length];
        for (int i = 0; i < x.length; i++) {
            double bent = warped[i];
            // A contraction by at least one half per step.
            for (int step = 0; step < 60; step++) {
                bent = warped[i] - wave(bent, stretchPhases[i]);
            }
            x[i] = i == 0 ? bent : bent - wave(x[i - 1], bendPhases[i]);
        }
        return x;
    }

    /** FastMath is plain Java, so unlike Math it gives the same bits on every processor. */
    private static double wave(double value, double phase) {
        return AMPLITUDE * FastMath.sin(FREQUENCY * value + phase);
    }
}
