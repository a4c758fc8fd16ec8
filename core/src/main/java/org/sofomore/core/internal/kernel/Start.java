package org.sofomore.core.internal.kernel;

import org.sofomore.core.internal.math.Vectors;

/** Where a new kernel starts, and the limits on its standard deviation in each coordinate. */
public record Start(double[] mean, double sigma, int lambda, double[] leastDeviations, double[] greatestDeviations) {
    /** A standard deviation that is no limit in practice, but whose square is finite. */
    public static final double UNLIMITED = 1e50;

    public Start {
        if (mean.length == 0 || !Vectors.isFinite(mean)) {
            throw new IllegalArgumentException("A kernel's mean must be one or more finite numbers");
        }
        mean = mean.clone();
        checkedSigma(sigma);
    }

    public static double checkedSigma(double sigma) {
        if (!(sigma > 0 && sigma <= UNLIMITED)) {
            throw new IllegalArgumentException("sigma must be above 0 and at most 1e50, not " + sigma);
        }
        return sigma;
    }
}
