package org.sofomore.problems;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.validate.Validate;
import org.sofomore.core.indicator.Hypervolume;

/**
 * A problem of the classes Sep-k, One or Two of section 5.1 of the paper, which knows its own optimum.
 *
 * <pre>{@code
 * PaperProblem problem = PaperProblem.named("elli-one_10");
 * problem.optimalHypervolume(31); // 1.03277903378...
 * problem.frontHypervolume();     // 1.21 - 1/6
 * }</pre>
 *
 * <p>The paper's problems are unbounded, but the framework's variables cannot be. The box is ±5, or as the name's
 * suffix {@code _b} says, and is widened if the Pareto set needs it. Evaluation is safe from several threads.
 */
public final class PaperProblem extends AbstractProblem {
    private static final double REFERENCE = 1.1;
    private static final int MAX_POINTS = 100_000;

    private final String name;
    private final Quadratic first;
    private final Quadratic second;
    private final @Nullable Warp warp;
    private final ParetoCurve curve;
    private final double box;

    PaperProblem(ProblemName name) {
        super(name.dimension(), 2);
        this.name = name.toString();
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

    /**
     * Returns the problem of that name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static PaperProblem named(String name) {
        return new PaperProblem(ProblemName.parse(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        name + " is none of the paper's problems; an example is elli-two_10_i3")));
    }

    /** Returns the paper's reference point, (1.1, 1.1), at which all hypervolumes here are taken. */
    public double[] referencePoint() {
        return new double[] {REFERENCE, REFERENCE};
    }

    /** Returns the two objective values of any point, inside the box or not. */
    public double[] evaluate(double[] variables) {
        if (variables.length != numberOfVariables) {
            throw new IllegalArgumentException(
                    name + " has " + numberOfVariables + " variables, not " + variables.length);
        }
        double[] x = warp == null ? variables : warp.apply(variables);
        return new double[] {first.at(x), second.at(x)};
    }

    /** Returns the hypervolume of the whole Pareto front. */
    public double frontHypervolume() {
        return Math.fma(REFERENCE, REFERENCE, -curve.areaBelow());
    }

    /** Returns the hypervolume of the optimal p-distribution: the most that so many points can have. */
    public double optimalHypervolume(int points) {
        double[][] front = Arrays.stream(distribution(points))
                .mapToObj(curve::at)
                .map(point -> new double[] {point.f1(), point.f2()})
                .toArray(double[][]::new);
        return Hypervolume.of(front, referencePoint());
    }

    /** Returns the decision vectors of the optimal p-distribution, in rising order of the first objective. */
    public double[][] optimalDistribution(int points) {
        return variables(Arrays.stream(distribution(points)));
    }

    /** Returns points of the Pareto set from one end to the other, evenly spaced along the front. */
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

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] x = new double[numberOfVariables];
        for (int i = 0; i < x.length; i++) {
            x[i] = ((RealVariable) solution.getVariable(i)).getValue();
        }
        double[] values = evaluate(x);
        solution.setObjectiveValue(0, values[0]);
        solution.setObjectiveValue(1, values[1]);
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, 2);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, new RealVariable(-box, box));
        }
        return solution;
    }
}
