package org.sofomore.core;

import java.util.Arrays;

/** Where a new kernel starts, and the limits on its standard deviation in each coordinate. Immutable. */
public final class KernelStart {
    final double[] leastDeviations;
    final double[] greatestDeviations;
    private final double[] mean;
    private final double sigma;
    private final int lambda;

    KernelStart(double[] mean, double sigma, int lambda, double[] leastDeviations, double[] greatestDeviations) {
        if (mean.length == 0 || !Arrays.stream(mean).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A kernel's mean must be one or more finite numbers");
        }
        this.mean = mean.clone();
        this.sigma = Settings.checkedSigma(sigma);
        this.lambda = lambda;
        this.leastDeviations = leastDeviations;
        this.greatestDeviations = greatestDeviations;
    }

    /** Describes a start with the default number of offspring and no limits, for a kernel that runs on its own. */
    public static KernelStart of(double[] mean, double sigma) {
        double[] unlimited = new double[mean.length];
        Arrays.fill(unlimited, Coordinates.UNLIMITED);
        return new KernelStart(mean, sigma, Strategy.defaultLambda(mean.length), new double[mean.length], unlimited);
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
}
