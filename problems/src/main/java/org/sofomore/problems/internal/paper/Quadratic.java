package org.sofomore.problems.internal.paper;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** One objective of the paper: Quad(OᵀΔO, x, centre) divided by a constant. */
final class Quadratic {
    /** The diagonal of Δ. */
    final double[] spectrum;
    /** The rows of O, or none for the identity. */
    final double[][] rotation;

    final double[] centre;
    final double divisor;

    Quadratic(double[] spectrum, double[][] rotation, double[] centre, double divisor) {
        this.spectrum = spectrum;
        this.rotation = rotation;
        this.centre = centre;
        this.divisor = divisor;
    }

    /** A sum of squares: expanding OᵀΔO would cancel digits in proportion to its condition number. */
    double at(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double along = rotation.length == 0 ? x[i] - centre[i] : project(rotation[i], x);
            sum += spectrum[i] * along * along;
        }
        return sum / divisor;
    }

    private double project(double[] axis, double[] x) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += axis[j] * (x[j] - centre[j]);
        }
        return sum;
    }

    Quadratic dividedBy(double constant) {
        return new Quadratic(spectrum, rotation, centre, constant);
    }

    /** The matrix R for which the objective is |R(x − centre)|², or its inverse. Needs a rotation. */
    RealMatrix root(boolean inverse) {
        RealMatrix root = new Array2DRowRealMatrix(rotation);
        for (int i = 0; i < spectrum.length; i++) {
            double length = Math.sqrt(spectrum[i] / divisor);
            root.setRowVector(i, root.getRowVector(i).mapMultiply(inverse ? 1 / length : length));
        }
        return inverse ? root.transpose() : root;
    }
}
