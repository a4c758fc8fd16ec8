package org.sofomore.core.internal.models;

import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.kernel.Covariance;
import org.sofomore.core.internal.kernel.DiagonalCovariance;
import org.sofomore.core.internal.math.Cholesky;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/**
 * A quadratic model of each objective, in the kernels' coordinates.
 *
 * <p>A fit passes through its anchor exactly and otherwise changes the model as little as the data allow, measured in
 * the kernel's own metric. So it needs no minimum number of points, and curvature learnt earlier survives. That is a
 * ridge regression of the residuals with the similarity L·(a·b) + (a·b)², solved in its dual form. A point's ridge
 * grows like the square of Taylor's remainder at its distance, so far points shape the model but do not bias it.
 */
public final class Model {
    /** Above so many variables there are no models, since a fit takes O(n³) time. */
    public static final int MAX_DIMENSION = 200;

    /** Above so many the models are separable. */
    public static final int MAX_FULL_DIMENSION = 64;
    /** L: the gradient changes more readily than the curvature. */
    private static final double LINEAR_WEIGHT = 30;

    private static final double REMAINDER_WEIGHT = 0.02;
    private static final double LEAST_RIDGE = 1e-11;

    private final int dimension;
    /** A separable model has squares but no products of variables, and costs O(n) per prediction. */
    private final boolean separable;

    private final double[][] gradients;
    /** For each objective, the symmetric matrix of the term dᵀHd, or in a separable model its diagonal as one row. */
    private final double[][][] curvatures;

    // Room for a prediction's intermediate values.
    private final double[] offset;
    private final double[] slope;

    private Sample anchor;
    /** The median distance of the last fit's points from the anchor, in the kernel's metric. */
    private double radius;

    public Model(int dimension, int objectives, boolean separable) {
        this.dimension = dimension;
        this.separable = separable;
        anchor = new Sample(new double[dimension], new double[objectives]);
        gradients = new double[objectives][dimension];
        offset = new double[dimension];
        slope = new double[dimension];
        curvatures = new double[objectives][separable ? 1 : dimension][dimension];
    }

    void copyFrom(Model other) {
        anchor = other.anchor;
        for (int j = 0; j < gradients.length; j++) {
            gradients[j] = other.gradients[j].clone();
            curvatures[j] =
                    Arrays.stream(other.curvatures[j]).map(double[]::clone).toArray(double[][]::new);
        }
    }

    Sample anchor() {
        return anchor;
    }

    double radius() {
        return radius;
    }

    public double[] predict(double[] point) {
        double[] from = anchor.point();
        for (int d = 0; d < dimension; d++) {
            offset[d] = point[d] - from[d];
        }
        double[] predicted = new double[gradients.length];
        for (int j = 0; j < predicted.length; j++) {
            System.arraycopy(gradients[j], 0, slope, 0, dimension);
            addCurvature(slope, j, offset);
            double value = anchor.objectives()[j] + Vectors.dot(slope, offset);
            predicted[j] = Double.isFinite(value) ? value : Double.MAX_VALUE;
        }
        return predicted;
    }

    /** Expands the model about an evaluated point, and shifts it to pass through that point. */
    public void moveTo(Sample sample) {
        double[] twice = Vectors.difference(sample.point(), anchor.point());
        Vectors.scale(twice, 0, dimension, 2);
        for (int j = 0; j < gradients.length; j++) {
            addCurvature(gradients[j], j, twice);
        }
        anchor = sample;
    }

    /** The gradient at the anchor of a weighted sum of the objectives. */
    double[] gradient(double[] weights) {
        double[] sum = new double[dimension];
        Vectors.addRows(sum, 0, dimension, gradients, weights, weights.length);
        return sum;
    }

    /** The Hessian of a weighted sum of the objectives, times a step. */
    double[] curvature(double[] weights, double[] step) {
        double[] sum = new double[dimension];
        for (int j = 0; j < weights.length; j++) {
            double[] scaled = step.clone();
            Vectors.scale(scaled, 0, dimension, 2 * weights[j]);
            addCurvature(sum, j, scaled);
        }
        return sum;
    }

    /** Adds Hd to a vector. */
    private void addCurvature(double[] target, int objective, double[] step) {
        if (separable) {
            for (int d = 0; d < dimension; d++) {
                target[d] += curvatures[objective][0][d] * step[d];
            }
        } else {
            Vectors.addRows(target, 0, dimension, curvatures[objective], step, dimension);
        }
    }

    /** Returns false if the samples give no finite fit. */
    public boolean fit(List<Sample> history, Covariance covariance) {
        Covariance metric = separable ? DiagonalCovariance.of(covariance, dimension) : covariance;
        Sample[] samples = history.stream()
                .filter(sample -> !Arrays.equals(sample.point(), anchor.point()))
                .toArray(Sample[]::new);
        if (samples.length == 0) {
            return false;
        }
        double[][] steps = whitenedSteps(samples, metric);
        double[][] gram = similarities(steps);
        if (!Cholesky.factor(gram, gram, samples.length, LEAST_RIDGE)) {
            return false;
        }
        double[][] weights = new double[gradients.length][samples.length];
        for (int i = 0; i < samples.length; i++) {
            double[] predicted = predict(samples[i].point());
            for (int j = 0; j < weights.length; j++) {
                weights[j][i] = samples[i].objectives()[j] - predicted[j];
            }
            metric.unwhitenGradient(steps[i]);
            Vectors.scale(steps[i], 0, dimension, 1 / radius);
        }
        boolean finite = true;
        for (int j = 0; j < weights.length; j++) {
            Cholesky.forward(gram, weights[j]);
            Cholesky.backward(gram, weights[j]);
            finite &= correct(j, steps, weights[j]);
        }
        if (!finite) {
            copyFrom(new Model(dimension, gradients.length, separable));
        }
        return finite;
    }

    /** The steps from the anchor in the kernel's metric, in units of their median length, which becomes the radius. */
    private double[][] whitenedSteps(Sample[] samples, Covariance metric) {
        double[][] steps = new double[samples.length][];
        double[] squares = new double[samples.length];
        for (int i = 0; i < samples.length; i++) {
            steps[i] = Vectors.difference(samples[i].point(), anchor.point());
            metric.whiten(steps[i]);
            squares[i] = Vectors.dot(steps[i], steps[i]);
        }
        Arrays.sort(squares);
        radius = Math.sqrt(squares[squares.length / 2]);
        for (double[] step : steps) {
            Vectors.scale(step, 0, dimension, 1 / radius);
        }
        return steps;
    }

    /** The upper triangle of the regression's matrix. */
    private double[][] similarities(double[][] steps) {
        int size = steps.length;
        double[][] gram = products(steps);
        double[][] squares = separable ? products(squares(steps)) : gram;
        for (int i = 0; i < size; i++) {
            double[] row = gram[i];
            double squared = row[i];
            if (separable) {
                for (int k = i; k < size; k++) {
                    row[k] = LINEAR_WEIGHT * row[k] + dimension * squares[i][k];
                }
            } else {
                for (int k = i; k < size; k++) {
                    row[k] *= LINEAR_WEIGHT + row[k];
                }
            }
            row[i] += REMAINDER_WEIGHT * squared * squared * squared;
        }
        return gram;
    }

    /** The upper triangle of all scalar products. */
    private double[][] products(double[][] vectors) {
        double[][] columns = new double[dimension][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            for (int d = 0; d < dimension; d++) {
                columns[d][i] = vectors[i][d];
            }
        }
        double[][] products = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            Vectors.addRows(products[i], i, vectors.length, columns, vectors[i], dimension);
        }
        return products;
    }

    private static double[][] squares(double[][] vectors) {
        return Arrays.stream(vectors)
                .map(vector -> Arrays.stream(vector).map(value -> value * value).toArray())
                .toArray(double[][]::new);
    }

    private boolean correct(int objective, double[][] directions, double[] weights) {
        double[] factors = weights.clone();
        Vectors.scale(factors, 0, factors.length, LINEAR_WEIGHT);
        Vectors.addRows(gradients[objective], 0, dimension, directions, factors, factors.length);
        double[][] curvature = curvatures[objective];
        if (separable) {
            Arrays.setAll(factors, i -> dimension * weights[i]);
            Vectors.addRows(curvature[0], 0, dimension, squares(directions), factors, factors.length);
        } else {
            for (int d = 0; d < dimension; d++) {
                for (int i = 0; i < factors.length; i++) {
                    factors[i] = weights[i] * directions[i][d];
                }
                Vectors.addRows(curvature[d], d, dimension, directions, factors, factors.length);
                for (int e = 0; e < d; e++) {
                    curvature[d][e] = curvature[e][d];
                }
            }
        }
        return Vectors.isFinite(gradients[objective])
                && Arrays.stream(curvature).allMatch(Vectors::isFinite);
    }

    public void transfer(Store state) {
        anchor = Sample.transfer(state, anchor);
        radius = state.of(radius);
        state.rows(gradients);
        Arrays.stream(curvatures).forEach(state::rows);
    }
}
