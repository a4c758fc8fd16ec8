package org.sofomore.core.internal.kernel;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.sofomore.core.internal.math.Cholesky;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/**
 * A full matrix with its Cholesky factor. The factor stands in for the symmetric root, as in Krause, Arbonès and Igel
 * (2016): the samples have the same distribution, and no eigendecomposition is needed.
 */
public final class FullCovariance implements Covariance {
    private final int size;
    /** The upper triangle of C. */
    private final double[][] matrix;
    /** Aᵀ. */
    private final double[][] upper;

    public FullCovariance(int size) {
        this.size = size;
        matrix = new double[size][size];
        upper = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = 1;
            upper[i][i] = 1;
        }
    }

    @Override
    public void colour(double[] z, double[] y) {
        Arrays.fill(y, 0);
        Vectors.addTriangle(y, upper, z);
    }

    @Override
    public void whiten(double[] y) {
        Cholesky.forward(upper, y);
    }

    @Override
    public void unwhitenGradient(double[] g) {
        Cholesky.backward(upper, g);
    }

    /** The rows are short, and a short loop takes as long to start as to run. So each pass adds several vectors. */
    @Override
    public void update(double decay, double[][] vectors, double[] weights) {
        int k = 0;
        for (; k + 4 <= weights.length; k += 4) {
            addFour(k == 0 ? decay : 1, vectors, weights, k);
        }
        if (k < weights.length) {
            addRest(k == 0 ? decay : 1, vectors, weights, k);
        }
    }

    private void addFour(double decay, double[][] vectors, double[] weights, int first) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            double ofA = weights[first] * a[i];
            double ofB = weights[first + 1] * b[i];
            double ofC = weights[first + 2] * c[i];
            double ofD = weights[first + 3] * d[i];
            for (int j = i; j < size; j++) {
                row[j] = decay * row[j] + ((ofA * a[j] + ofB * b[j]) + (ofC * c[j] + ofD * d[j]));
            }
        }
    }

    /** Adds the last one, two or three vectors. */
    private void addRest(double decay, double[][] vectors, double[] weights, int first) {
        int last = weights.length - 1;
        double[] a = vectors[first];
        double[] b = vectors[Math.min(first + 1, last)];
        double[] c = vectors[last];
        double weightB = first + 1 <= last ? weights[first + 1] : 0;
        double weightC = first + 2 <= last ? weights[last] : 0;
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            double ofA = weights[first] * a[i];
            double ofB = weightB * b[i];
            double ofC = weightC * c[i];
            for (int j = i; j < size; j++) {
                row[j] = decay * row[j] + ofA * a[j] + ofB * b[j] + ofC * c[j];
            }
        }
    }

    /** Where rounding has made the matrix singular, its diagonal grows by the least amount that helps. */
    @Override
    public void refresh() {
        for (double ridge = 1e-15; !Cholesky.factor(matrix, upper, size, 0); ridge *= 4) {
            for (int i = 0; i < size; i++) {
                matrix[i][i] *= 1 + ridge;
                if (!(matrix[i][i] > 0 && matrix[i][i] < Double.POSITIVE_INFINITY)) {
                    throw new IllegalStateException("The variance of coordinate " + i + " became " + matrix[i][i]);
                }
            }
        }
    }

    @Override
    public double variance(int coordinate) {
        return matrix[coordinate][coordinate];
    }

    @Override
    public void stretch(int coordinate, double factor) {
        for (int i = 0; i <= coordinate; i++) {
            matrix[i][coordinate] *= factor;
            upper[i][coordinate] *= factor;
        }
        Vectors.scale(matrix[coordinate], coordinate, size, factor);
    }

    @Override
    public double[] axisLengths() {
        return new SingularValueDecomposition(new Array2DRowRealMatrix(upper)).getSingularValues();
    }

    @Override
    public Covariance copy() {
        FullCovariance copy = new FullCovariance(size);
        Arrays.setAll(copy.matrix, i -> matrix[i].clone());
        Arrays.setAll(copy.upper, i -> upper[i].clone());
        return copy;
    }

    @Override
    public void transfer(Store state) {
        state.expect("kernel types", 0);
        state.rows(matrix);
        state.rows(upper);
    }
}
