package org.sofomore.problems;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.ProblemWrapper;

/**
 * A ZDT or DTLZ problem with the same front, whose optimum is neither the centre of the box nor on a bound. The name
 * is the framework's followed by {@code -moved}. Only the variables that set the distance to the front are changed.
 */
final class MovedProblem extends ProblemWrapper {
    private static final Pattern FORM = Pattern.compile("(?i)(ZDT[12346]|DTLZ[1-7]_\\d{1,2})-moved");
    private static final Pattern CENTRED = Pattern.compile("(?i)ZDT4|DTLZ[1-5]_.*");

    private final String original;
    private final boolean centred;

    /** Where each variable's optimum goes, as a share of its range: 0.1 to 0.4 or 0.6 to 0.9. */
    private final double[] optimum;

    MovedProblem(String original) {
        super(ProblemFactory.getInstance().getProblem(original));
        this.original = original;
        centred = CENTRED.matcher(original).matches();
        Random random = Instances.random(getNumberOfVariables(), 1, 4);
        optimum = new double[getNumberOfVariables()];
        Arrays.setAll(optimum, i -> (random.nextBoolean() ? 0.1 : 0.6) + 0.3 * random.nextDouble());
    }

    /** The framework's name of the problem, or none for a name of another form. */
    static Optional<String> originalOf(String name) {
        return Optional.of(FORM.matcher(name))
                .filter(Matcher::matches)
                .map(parts -> parts.group(1).toUpperCase(Locale.ROOT));
    }

    @Override
    public String getName() {
        return original + "-moved";
    }

    @Override
    public void evaluate(Solution solution) {
        Solution inner = problem.newSolution();
        for (int i = 0; i < optimum.length; i++) {
            RealVariable variable = (RealVariable) inner.getVariable(i);
            double value = RealVariable.getReal(solution.getVariable(i));
            if (i >= getNumberOfObjectives() - 1) {
                double width = variable.getUpperBound() - variable.getLowerBound();
                double offset = ((value - variable.getLowerBound()) / width - optimum[i])
                        / Math.max(optimum[i], 1 - optimum[i]);
                value = variable.getLowerBound()
                        + width * Math.max(0, Math.min(1, centred ? (1 + offset) / 2 : Math.abs(offset)));
            }
            variable.setValue(value);
        }
        problem.evaluate(inner);
        solution.setObjectiveValues(inner.getObjectiveValues());
    }
}
