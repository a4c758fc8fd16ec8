package org.sofomore.suite.external;

import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;

/** A problem's variables and names as the user knows them. */
public final class Variables {
    private Variables() {}

    /** Numbers where the variables are numbers, and otherwise their text. */
    public static List<Object> of(Solution solution) {
        return IntStream.range(0, solution.getNumberOfVariables())
                .mapToObj(solution::getVariable)
                .map(Variables::value)
                .toList();
    }

    private static Object value(Variable variable) {
        if (variable instanceof RealVariable real) {
            return real instanceof LogVariable logarithm ? logarithm.natural() : (Object) real.getValue();
        }
        return variable instanceof BinaryIntegerVariable integer
                ? (Object) integer.getValue()
                : String.valueOf(variable);
    }

    /** Returns false if the variable cannot have that value. */
    public static boolean set(Variable variable, double value) {
        if (variable instanceof LogVariable logarithm) {
            return logarithm.setNatural(value);
        }
        if (variable instanceof RealVariable real
                && value >= real.getLowerBound()
                && value <= real.getUpperBound()
                && Double.isFinite(value)) {
            real.setValue(value);
            return true;
        }
        if (variable instanceof BinaryIntegerVariable integer
                && value == Math.rint(value)
                && value >= integer.getLowerBound()
                && value <= integer.getUpperBound()) {
            integer.setValue((int) value);
            return true;
        }
        return false;
    }

    public static List<String> names(Problem problem) {
        return problem instanceof ExternalProgram program
                ? program.description().inputs().stream()
                        .map(Description.Input::name)
                        .toList()
                : numbered("x", problem.getNumberOfVariables());
    }

    public static List<String> objectiveNames(Problem problem) {
        return problem instanceof ExternalProgram program
                ? program.description().objectives().stream()
                        .map(Description.Output::name)
                        .toList()
                : numbered("f", problem.getNumberOfObjectives());
    }

    public static List<String> constraintNames(Problem problem) {
        return problem instanceof ExternalProgram program
                ? program.description().constraints()
                : numbered("c", problem.getNumberOfConstraints());
    }

    public static List<String> numbered(String letter, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> letter + i).toList();
    }
}
