package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.util.validate.Validate;
import org.sofomore.core.indicator.Hypervolume;

/** The two objectives of one of the paper's problems, with their Pareto set and their optimal distributions. */
public final class Quadratics {
    /** Both coordinates of the paper's reference point. */
    public static final double REFERENCE = 1.1;

    private static final int MAX_POINTS = 100_000;
    private static final int REFERENCE_SET_SIZE = 1000;

    private final Quadratic first;
    private final Quadratic second;
    private final @Nullable Warp warp;
    private final ParetoCurve curve;
    private final double box;

    public Quadratics(ProblemName name) {
        double[] origin = new double[name.dimension()];
        Quadratic one = new Quadratic(name.spectrum(), name.rotation(1), origin, 1);
        Quadratic two = new Quadratic(
                one.spectrum, name.family().equals("two") ? name.rotation(2) : one.rotation, name.secondCentre(), 1);
        double divisor = Math.max(one.at(two.centre), two.at(origin));
        first = one.dividedBy(divisor);
        second = two.dividedBy(divisor);
        warp = name.warped()
                ? new Warp(name.dimension(), Instances.random(name.dimension(), name.instance(), 3))
                : null;
        curve = ParetoCurve.of(first, second);
        // The warp moves a coordinate by at most 0.5, and the other classes' Pareto sets lie in the unit cube.
        double reach = !name.family().equals("two")
                ? 1
                : Arrays.stream(curve.spread(1000, point -> 1))
                        .flatMap(u -> Arrays.stream(curve.variables(u)))
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        box = Math.max(name.box(), Math.ceil(reach + 0.6));
    }

    /** The half-width of the box, which holds the Pareto set. */
    public double box() {
        return box;
    }

    /** The designs of a reference set. That holds every variable of every point, so a large problem gets fewer. */
    public double[][] referenceDesigns() {
        return paretoSet(Math.min(REFERENCE_SET_SIZE, 2_000_000 / first.centre.length));
    }

    public double[] evaluate(double[] variables) {
        double[] x = warp == null ? variables : warp.apply(variables);
        return new double[] {first.at(x), second.at(x)};
    }

    public double frontHypervolume() {
        return Math.fma(REFERENCE, REFERENCE, -curve.areaBelow());
    }

    public double optimalHypervolume(int points) {
        double[][] front = Arrays.stream(distribution(points))
                .mapToObj(curve::at)
                .map(point -> new double[] {point.f1(), point.f2()})
                .toArray(double[][]::new);
        return Hypervolume.of(front, new double[] {REFERENCE, REFERENCE});
    }

    public double[][] optimalDistribution(int points) {
        return variables(Arrays.stream(distribution(points)));
    }

    public double[][] paretoSet(int points) {
        double[] parameters =
                curve.spread(checked(points, 2), point -> point.speed() * Math.hypot(1, point.steepness()));
        parameters[0] = curve.start();
        parameters[points - 1] = curve.end();
        return variables(Arrays.stream(parameters));
    }

    private double[] distribution(int points) {
        return new OptimalDistribution(curve, REFERENCE).of(checked(points, 1));
    }

    private static int checked(int points, int least) {
        Validate.that("points", points).isBetween(least, MAX_POINTS);
        return points;
    }

    private double[][] variables(DoubleStream parameters) {
        return parameters
                .mapToObj(curve::variables)
                .map(x -> warp == null ? x : warp.invert(x))
                .toArray(double[][]::new);
    }
}
