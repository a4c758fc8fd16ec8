package org.sofomore.core.internal.kernel;

import java.util.Arrays;
import org.sofomore.core.internal.math.Vectors;

/** The constants of CMA-ES, with the default values of pycma. */
public final class Strategy {
    /** A standard deviation that is no limit in practice, but whose square is finite. */
    public static final double UNLIMITED = 1e50;

    final int lambda;
    final int mu;
    /** By rank. The positive ones sum to 1; the negative ones act on the covariance alone. */
    final double[] weights;

    final double weightSum;
    final double effectiveMu;
    final double sigmaCumulation;
    final double damping;
    final double pathCumulation;
    final double rankOneRate;
    final double rankMuRate;
    /** The expected length of a standard normal vector. */
    final double expectedLength;

    Strategy(int dimension, int lambda, boolean diagonal, boolean active) {
        double n = dimension;
        this.lambda = lambda;
        mu = lambda / 2;
        weights = new double[lambda];
        Arrays.setAll(weights, i -> StrictMath.log((lambda + 1) / 2.0) - StrictMath.log(i + 1));
        effectiveMu = normalise(0, mu);
        double negativeMu = normalise(mu, lambda);
        sigmaCumulation = (effectiveMu + 2) / (n + effectiveMu + 3);
        damping = 1 + 2 * Math.max(0, Math.sqrt((effectiveMu - 1) / (n + 1)) - 1) + sigmaCumulation;
        expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (26 * n * n));
        double gain = 0.25 + effectiveMu + 1 / effectiveMu - 2;
        if (diagonal) {
            pathCumulation = (1 + 1 / n + effectiveMu / n) / (Math.sqrt(n) + 1 / n + 2 * effectiveMu / n);
            rankOneRate = 1 / (n + 2 * Math.sqrt(n) + effectiveMu / n);
            rankMuRate = Math.min(1 - rankOneRate, gain / (n + 4 * Math.sqrt(n) + effectiveMu / 2));
        } else {
            pathCumulation = (4 + effectiveMu / n) / (n + 4 + 2 * effectiveMu / n);
            rankOneRate = Math.min(1, lambda / 6.0) * 2 / ((n + 1.3) * (n + 1.3) + effectiveMu);
            rankMuRate = Math.min(1 - rankOneRate, 2 * gain / ((n + 2) * (n + 2) + effectiveMu));
        }
        double withoutDecay = 1 + rankOneRate / rankMuRate;
        double positiveDefinite = (1 - rankOneRate - rankMuRate) / (n * rankMuRate);
        double negativeSum =
                active ? Math.min(Math.min(withoutDecay, positiveDefinite), 1 + 2 * negativeMu / (effectiveMu + 2)) : 0;
        Vectors.scale(weights, mu, lambda, negativeSum);
        weightSum = 1 - negativeSum;
    }

    public static int defaultLambda(int dimension) {
        return 4 + (int) (3 * StrictMath.log(dimension));
    }

    /** Scales some weights to an absolute sum of 1 and returns their effective number. */
    private double normalise(int from, int to) {
        Vectors.scale(
                weights, from, to, 1 / Math.abs(Arrays.stream(weights, from, to).sum()));
        return 1 / Arrays.stream(weights, from, to).map(w -> w * w).sum();
    }

    public static double checkedSigma(double sigma) {
        if (!(sigma > 0 && sigma <= UNLIMITED)) {
            throw new IllegalArgumentException("sigma must be above 0 and at most 1e50, not " + sigma);
        }
        return sigma;
    }
}
