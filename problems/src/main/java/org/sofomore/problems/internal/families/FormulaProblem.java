package org.sofomore.problems.internal.families;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** A problem in real variables that is given by a formula. Its constraints are met at 0 or below. */
final class FormulaProblem extends AbstractProblem {
    private final String name;
    private final double[] lower;
    private final double[] upper;
    private final UnaryOperator<double[]> formula;

    /** The formula returns the objectives and then the constraints. */
    FormulaProblem(
            String name,
            double[] lower,
            double[] upper,
            int objectives,
            int constraints,
            UnaryOperator<double[]> formula) {
        super(lower.length, objectives, constraints);
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.formula = formula;
    }

    static double[] row(double... values) {
        return values;
    }

    static double[] filled(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }

    static double square(double value) {
        return value * value;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, new RealVariable(lower[i], upper[i]));
        }
        for (int i = 0; i < numberOfConstraints; i++) {
            solution.setConstraint(i, new LessThanOrEqual(0, 0));
        }
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] values = formula.apply(RealVariable.getReal(solution));
        solution.setObjectiveValues(Arrays.copyOf(values, numberOfObjectives));
        solution.setConstraintValues(Arrays.copyOfRange(values, numberOfObjectives, values.length));
    }
}
