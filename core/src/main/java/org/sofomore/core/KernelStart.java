package org.sofomore.core;

import org.sofomore.core.internal.kernel.Strategy;
import org.sofomore.core.internal.math.Vectors;

/** Where a new kernel starts, and the limits on its standard deviation in each coordinate. Immutable. */
public final class KernelStart {
    private final double[] mean;
    private final double sigma;
    private final int lambda;
    private final double[] leastDeviations;
    private final double[] greatestDeviations;

    private KernelStart(double[] mean, double sigma, int lambda, double[] least, double[] greatest) {
        if (mean.length == 0 || !Vectors.isFinite(mean)) {
            throw new IllegalArgumentException("A kernel's mean must be one or more finite numbers");
        }
        if (least.length != mean.length || greatest.length != mean.length) {
            throw new IllegalArgumentException("Give one limit of each kind for each coordinate");
        }
        this.mean = mean.clone();
        this.sigma = Strategy.checkedSigma(sigma);
        this.lambda = lambda;
        leastDeviations = least.clone();
        greatestDeviations = greatest.clone();
    }

    /** Describes a start with the default number of offspring and no limits, for a kernel that runs on its own. */
    public static KernelStart of(double[] mean, double sigma) {
        return of(
                mean,
                sigma,
                Strategy.defaultLambda(mean.length),
                new double[mean.length],
                Vectors.filled(mean.length, Strategy.UNLIMITED));
    }

    /** Describes a start in full. */
    public static KernelStart of(
            double[] mean, double sigma, int lambda, double[] leastDeviations, double[] greatestDeviations) {
        return new KernelStart(mean, sigma, lambda, leastDeviations, greatestDeviations);
    }

    /** Returns the first incumbent. */
    public double[] mean() {
        return mean.clone();
    }

    /** Returns the first step size. */
    public double sigma() {
        return sigma;
    }

    /** Returns the number of candidates per iteration. */
    public int lambda() {
        return lambda;
    }

    /**
     * Returns the least standard deviation of a coordinate. It is above 0 for an integer, which would otherwise freeze.
     */
    public double leastDeviation(int coordinate) {
        return leastDeviations[coordinate];
    }

    /** Returns the greatest standard deviation of a coordinate, which keeps the samples near the bounds. */
    public double greatestDeviation(int coordinate) {
        return greatestDeviations[coordinate];
    }
}
