package org.sofomore.core.internal.kernel;

import java.util.Arrays;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/** A diagonal matrix (Ros and Hansen, 2008): time and memory are linear in the dimension. */
public final class DiagonalCovariance implements Covariance {
    private double[] variances;
    private double[] deviations;

    public DiagonalCovariance(int size) {
        variances = new double[size];
        Arrays.fill(variances, 1);
        deviations = variances.clone();
    }

    /** The diagonal of another matrix. */
    public static DiagonalCovariance of(Covariance other, int size) {
        DiagonalCovariance diagonal = new DiagonalCovariance(size);
        Arrays.setAll(diagonal.variances, other::variance);
        diagonal.refresh();
        return diagonal;
    }

    @Override
    public void colour(double[] z, double[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] = deviations[j] * z[j];
        }
    }

    @Override
    public void whiten(double[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] /= deviations[j];
        }
    }

    @Override
    public void unwhitenGradient(double[] g) {
        whiten(g);
    }

    @Override
    public void update(double decay, double[][] vectors, double[] weights) {
        Vectors.scale(variances, 0, variances.length, decay);
        for (int k = 0; k < weights.length; k++) {
            double[] vector = vectors[k];
            double weight = weights[k];
            for (int j = 0; j < variances.length; j++) {
                variances[j] += weight * vector[j] * vector[j];
            }
        }
    }

    @Override
    public void refresh() {
        for (int j = 0; j < variances.length; j++) {
            deviations[j] = Math.sqrt(variances[j]);
        }
    }

    @Override
    public double variance(int coordinate) {
        return variances[coordinate];
    }

    @Override
    public void stretch(int coordinate, double factor) {
        variances[coordinate] *= factor * factor;
        deviations[coordinate] *= factor;
    }

    @Override
    public double[] axisLengths() {
        return deviations.clone();
    }

    @Override
    public Covariance copy() {
        DiagonalCovariance copy = new DiagonalCovariance(0);
        copy.variances = variances.clone();
        copy.deviations = deviations.clone();
        return copy;
    }

    @Override
    public void transfer(Store state) {
        state.expect("kernel types", 1);
        variances = state.of(variances);
        deviations = state.of(deviations);
    }
}
