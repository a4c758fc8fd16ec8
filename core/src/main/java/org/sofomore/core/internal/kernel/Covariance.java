package org.sofomore.core.internal.kernel;

import org.sofomore.core.internal.state.Store;

/** A covariance matrix C together with a factor A, where AAᵀ = C as of the last {@link #refresh}. */
public interface Covariance {
    /** Sets y to Az. */
    void colour(double[] z, double[] y);

    /** Replaces y by A⁻¹y. */
    void whiten(double[] y);

    /** Replaces g by A⁻ᵀg, which turns a gradient in whitened coordinates into one in the original ones. */
    void unwhitenGradient(double[] g);

    /** C ← decay·C + Σ weight·vvᵀ. */
    void update(double decay, double[][] vectors, double[] weights);

    /** Brings the factor up to date. */
    void refresh();

    double variance(int coordinate);

    /** Multiplies the standard deviation of one coordinate. */
    void stretch(int coordinate, double factor);

    /** The square roots of the eigenvalues, in any order. */
    double[] axisLengths();

    Covariance copy();

    void transfer(Store state);
}
