package org.sofomore.algorithms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.sofomore.core.SearchSpace;

/** Converts between a problem's solutions and the plain arrays of the core. */
final class Encoding {
    final Directions directions;
    final double[] lower;
    final double[] upper;
    final int[] integers;
    private final Problem problem;
    /** Holds the constraints' definitions. */
    private final Solution prototype;

    Encoding(Problem problem, String algorithm) {
        this.problem = problem;
        prototype = problem.newSolution();
        directions = new Directions(problem);
        lower = new double[problem.getNumberOfVariables()];
        upper = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            Variable variable = prototype.getVariable(i);
            if (variable instanceof RealVariable real) {
                lower[i] = real.getLowerBound();
                upper[i] = real.getUpperBound();
            } else if (variable instanceof BinaryIntegerVariable integer) {
                lower[i] = integer.getLowerBound();
                upper[i] = integer.getUpperBound();
            } else {
                throw new ConfigurationException(
                        algorithm + " takes real and integer variables, but variable " + (i + 1) + " is "
                                + (variable == null
                                        ? "not set"
                                        : "a " + variable.getClass().getSimpleName()) + "; choose another algorithm");
            }
        }
        integers = IntStream.range(0, lower.length)
                .filter(i -> prototype.getVariable(i) instanceof BinaryIntegerVariable)
                .toArray();
    }

    /** The variables, with the start region that {@code initialLower} and {@code initialUpper} give. */
    SearchSpace space(Options options) {
        return SearchSpace.box(lower, upper)
                .withIntegers(integers)
                .startingIn(
                        options.has("initialLower") ? options.numbers("initialLower") : lower,
                        options.has("initialUpper") ? options.numbers("initialUpper") : upper);
    }

    /**
     * A new solution, never a copy: copying changes some integer variables, and a distributed problem needs its own.
     */
    Solution solution(double[] variables) {
        Solution solution = problem.newSolution();
        for (int i = 0; i < variables.length; i++) {
            if (solution.getVariable(i) instanceof RealVariable real) {
                real.setValue(variables[i]);
            } else {
                BinaryIntegerVariable.setInt(solution.getVariable(i), (int) variables[i]);
            }
        }
        return solution;
    }

    Solution solution(double[] variables, double[] objectives, double[] constraints) {
        Solution solution = solution(variables);
        solution.setObjectiveValues(directions.flip(objectives));
        solution.setConstraintValues(constraints);
        return solution;
    }

    /** How far an evaluated solution is from feasible, by its own constraints: a problem may set their types as it evaluates. */
    static double violation(Solution solution) {
        return solution.isFeasible() ? 0 : Math.max(Double.MIN_VALUE, solution.getSumOfConstraintViolations());
    }

    double[] variables(Solution solution) {
        return IntStream.range(0, solution.getNumberOfVariables())
                .mapToObj(solution::getVariable)
                .mapToDouble(variable -> variable instanceof RealVariable real
                        ? real.getValue()
                        : BinaryIntegerVariable.getInt(variable))
                .toArray();
    }

    /** A corner of a finite region within the bounds. */
    double[] someRegion(boolean lowerCorner) {
        return Arrays.stream(lowerCorner ? lower : upper)
                .map(bound -> Double.isFinite(bound) ? bound : Math.copySign(1e300, bound))
                .toArray();
    }

    /** Whether an evaluated solution holds nothing but its values, so that it can be made again from them. */
    boolean isPlain(Solution solution, double[] variables) {
        return solution.getClass() == prototype.getClass()
                && solution.getClass().getName().startsWith("org.moeaframework.")
                && solution.getAttributes().isEmpty()
                && Arrays.equals(variables(solution), variables)
                && IntStream.range(0, solution.getNumberOfObjectives())
                        .allMatch(j -> solution.getObjective(j)
                                .getDefinition()
                                .equals(prototype.getObjective(j).getDefinition()))
                && IntStream.range(0, solution.getNumberOfConstraints())
                        .allMatch(i -> solution.getConstraint(i)
                                .getDefinition()
                                .equals(prototype.getConstraint(i).getDefinition()));
    }

    /** Tells this problem from others as far as that is possible without evaluating it. */
    String describe() {
        String constraints = IntStream.range(0, problem.getNumberOfConstraints())
                .mapToObj(i -> prototype.getConstraint(i).getClass().getSimpleName())
                .toList()
                .toString();
        return problem.getName() + " (" + lower.length + " variables, signature "
                + Integer.toHexString(List.of(
                                Arrays.hashCode(lower),
                                Arrays.hashCode(upper),
                                Arrays.hashCode(integers),
                                directions.toString(),
                                constraints)
                        .hashCode())
                + ")";
    }
}
