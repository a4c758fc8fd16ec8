package org.sofomore.core.internal.math;

/** The factorisation A = UᵀU of a symmetric matrix, of which only the upper triangle is read. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Factors the leading block of the given size, with the diagonal enlarged by a relative ridge. The factor may
     * overwrite the matrix.
     *
     * @return false if the matrix is not positive definite to working precision
     */
    public static boolean factor(double[][] matrix, double[][] upper, int size, double ridge) {
        double[] column = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = upper[i];
            double least = 1e-15 * matrix[i][i];
            for (int j = i; j < size; j++) {
                row[j] = matrix[i][j];
            }
            row[i] += ridge * row[i];
            for (int k = 0; k < i; k++) {
                column[k] = -upper[k][i];
            }
            Vectors.addRows(row, i, size, upper, column, i);
            if (!(row[i] > least)) {
                return false;
            }
            Vectors.scale(row, i, size, 1 / Math.sqrt(row[i]));
        }
        return true;
    }

    /** Replaces b by the solution of Uᵀx = b. */
    public static void forward(double[][] upper, double[] b) {
        for (int i = 0; i < b.length; i++) {
            b[i] /= upper[i][i];
            Vectors.addRow(b, i + 1, b.length, upper[i], -b[i]);
        }
    }

    /** Replaces b by the solution of Ux = b. */
    public static void backward(double[][] upper, double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            double rest = b[i];
            for (int j = i + 1; j < b.length; j++) {
                rest -= upper[i][j] * b[j];
            }
            b[i] = rest / upper[i][i];
        }
    }
}
