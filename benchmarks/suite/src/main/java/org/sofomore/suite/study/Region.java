package org.sofomore.suite.study;

import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;

/** The box in which every algorithm starts: one number for all variables or one each. Empty lists mean the bounds. */
public record Region(List<Double> lower, List<Double> upper) {
    public static final Region BOUNDS = new Region(List.of(), List.of());

    /** Draws uniformly with the framework's generator. */
    public Solution sample(Problem problem) {
        Solution solution = problem.newSolution();
        int count = problem.getNumberOfVariables();
        BadInput.require(problem.isType(RealVariable.class), "a start region needs real variables");
        BadInput.require(
                Stream.of(lower, upper).allMatch(side -> side.size() == 1 || side.size() == count),
                "initialLower and initialUpper must each have 1 or " + count + " numbers");
        for (int i = 0; i < count; i++) {
            RealVariable variable = (RealVariable) solution.getVariable(i);
            double from = Math.max(variable.getLowerBound(), lower.get(i % lower.size()));
            double to = Math.min(variable.getUpperBound(), upper.get(i % upper.size()));
            BadInput.require(
                    from <= to, "initialLower must be below initialUpper, and the region must overlap the bounds");
            variable.setValue(Math.min(to, PRNG.nextDouble(from, to)));
        }
        return solution;
    }
}
