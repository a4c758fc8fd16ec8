package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The Pareto set and front of two convex quadratics, as a curve over the whole real line.
 *
 * <p>In suitable coordinates f1 = Σ yᵢ² and f2 = Σ λᵢ(yᵢ − cᵢ)². The point with parameter u minimises f1 + eᵘ·f2, so
 * yᵢ = cᵢtᵢ with tᵢ = eᵘλᵢ / (1 + eᵘλᵢ), and the front's slope there is −e⁻ᵘ.
 */
final class ParetoCurve {
    /** Beyond this distance from every −ln λᵢ, the curve has reached its end to working precision. */
    private static final double REACH = 40;

    private final double[] ratios;
    private final double[] offsets;
    private final UnaryOperator<double[]> toVariables;

    private ParetoCurve(double[] ratios, double[] offsets, UnaryOperator<double[]> toVariables) {
        this.ratios = ratios;
        this.offsets = offsets;
        this.toVariables = toVariables;
    }

    /** The first objective is centred on the origin. */
    static ParetoCurve of(Quadratic first, Quadratic second) {
        if (Arrays.deepEquals(first.rotation, second.rotation)) {
            return new ParetoCurve(
                    new double[] {1},
                    new double[] {1},
                    y -> Arrays.stream(second.centre).map(end -> y[0] * end).toArray());
        }
        RealMatrix back = first.root(true);
        SingularValueDecomposition svd =
                new SingularValueDecomposition(second.root(false).multiply(back));
        RealMatrix basis = back.multiply(svd.getV());
        return new ParetoCurve(
                Arrays.stream(svd.getSingularValues())
                        .map(value -> value * value)
                        .toArray(),
                svd.getVT().operate(first.root(false).operate(second.centre)),
                basis::operate);
    }

    double start() {
        return -Math.log(ratios[0]) - REACH;
    }

    double end() {
        return -Math.log(ratios[ratios.length - 1]) + REACH;
    }

    /** A point of the front, with the first two derivatives of f1 with respect to u. */
    record Point(double u, double f1, double f2, double speed, double acceleration) {
        /** How much f2 falls per unit of f1. */
        double steepness() {
            return Math.exp(-u);
        }
    }

    Point at(double u) {
        double weight = Math.exp(u);
        double f1 = 0;
        double f2 = 0;
        double speed = 0;
        double acceleration = 0;
        for (int i = 0; i < ratios.length; i++) {
            double rest = 1 / (1 + weight * ratios[i]);
            double part = weight * ratios[i] * rest;
            double term = offsets[i] * offsets[i] * part * part;
            f1 += term;
            f2 += ratios[i] * offsets[i] * offsets[i] * rest * rest;
            speed += 2 * term * rest;
            acceleration += 2 * term * rest * (2 * rest - part);
        }
        return new Point(u, f1, f2, speed, acceleration);
    }

    double[] variables(double u) {
        double[] y = new double[ratios.length];
        Arrays.setAll(y, i -> offsets[i] / (1 + Math.exp(-u) / ratios[i]));
        return toVariables.apply(y);
    }

    /** The area ∫ f2 df1 under the front. On this analytic integrand the trapezoidal rule is exact to rounding. */
    double areaBelow() {
        double step = 0.125;
        return step
                * grid((int) ((end() - start()) / step), step)
                        .mapToObj(this::at)
                        .mapToDouble(point -> point.f2 * point.speed)
                        .sum();
    }

    private DoubleStream grid(int steps, double step) {
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> start() + i * step);
    }

    /** Rising parameters of points that are spread along the curve with the given density per unit of u. */
    double[] spread(int count, ToDoubleFunction<Point> density) {
        int steps = 20_000;
        double step = (end() - start()) / steps;
        double[] mass =
                grid(steps, step).mapToObj(this::at).mapToDouble(density).toArray();
        for (int i = 1; i <= steps; i++) {
            mass[i] += mass[i - 1];
        }
        double[] parameters = new double[count];
        int cell = 1;
        for (int k = 0; k < count; k++) {
            double wanted = mass[steps] * (k + 0.5) / count;
            while (mass[cell] < wanted) {
                cell++;
            }
            parameters[k] = start() + step * (cell - 0.5 + (wanted - mass[cell - 1]) / (mass[cell] - mass[cell - 1]));
        }
        return parameters;
    }
}
