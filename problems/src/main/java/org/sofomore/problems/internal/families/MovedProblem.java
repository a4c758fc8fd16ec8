package org.sofomore.problems.internal.families;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.sofomore.problems.internal.paper.Instances;

/**
 * A ZDT or DTLZ problem with the same front, whose optimum is neither the centre of the box nor on a bound. The name is
 * the framework's followed by {@code -moved}. Only the variables that set the distance to the front are changed. With
 * {@code -rotated} they are also turned about the optimum, so that none can be optimised on its own.
 */
final class MovedProblem extends ProblemWrapper {

    private static final Pattern CENTRED = Pattern.compile("(?i)ZDT4|DTLZ[1-5]_.*");

    private final String name;
    private final boolean centred;

    /** Where each variable's optimum goes, as a share of its range: 0.1 to 0.4 or 0.6 to 0.9. */
    private final double[] optimum;

    /** Has no rows if the variables are not turned. */
    private final double[][] rotation;

    MovedProblem(String original, Problem instance, boolean rotated) {
        super(instance);
        name = original + (rotated ? "-rotated" : "-moved");
        int turned = rotated ? getNumberOfVariables() - getNumberOfObjectives() + 1 : 0;
        rotation = Instances.rotation(turned, Instances.random(turned, 1, 1));
        centred = CENTRED.matcher(original).matches();
        Random random = Instances.random(getNumberOfVariables(), 1, 4);
        optimum = new double[getNumberOfVariables()];
        Arrays.setAll(optimum, i -> (random.nextBoolean() ? 0.1 : 0.6) + 0.3 * random.nextDouble());
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void evaluate(Solution solution) {
        Solution inner = problem.newSolution();
        double[] values = RealVariable.getReal(solution);
        int first = getNumberOfObjectives() - 1;
        // The distance variables of these problems all have the same range.
        RealVariable range = (RealVariable) inner.getVariable(first);
        double lower = range.getLowerBound();
        double width = range.getUpperBound() - lower;
        double[] offsets = IntStream.range(first, values.length)
                .mapToDouble(i -> ((values[i] - lower) / width - optimum[i]) / Math.max(optimum[i], 1 - optimum[i]))
                .toArray();
        for (int k = 0; k < offsets.length; k++) {
            double offset = rotation.length == 0 ? offsets[k] : Instances.dot(rotation[k], offsets);
            values[first + k] = lower + width * Math.max(0, Math.min(1, centred ? (1 + offset) / 2 : Math.abs(offset)));
        }
        RealVariable.setReal(inner, values);
        problem.evaluate(inner);
        solution.setObjectiveValues(inner.getObjectiveValues());
    }
}
