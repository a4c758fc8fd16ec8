package org.sofomore.problems;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.BBOB2016.BBOB2016Problems;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.paper.BbobOptimum;

/**
 * One of the 55 functions of COCO's bbob-biobj suite, such as {@code bbob-biobj_f01_i01_d10}: a pair of the framework's
 * bbob functions on [−5, 5]ⁿ, normalised so that the ideal point is (0, 0) and the nadir point (1, 1). That box cuts
 * some Pareto sets; with the suffix {@code _b100} it is COCO's ±100, and the search should start in ±5.
 */
public final class BbobBiobj extends AbstractProblem {
    private static final Pattern FORM = Pattern.compile("bbob-biobj_f(\\d{1,9})_i(\\d{1,9})_d(\\d{1,9})(_b100)?");
    private static final int MAX_DIMENSION = 200;
    private static final double START = 5;
    /** The suite is all unordered pairs of these functions. */
    private static final int[] FUNCTIONS = {1, 2, 6, 8, 13, 14, 15, 17, 20, 21};
    /** The instances of the two functions that make up each instance of the suite. */
    private static final int[][] INSTANCES = {
        {2, 4}, {3, 5}, {7, 8}, {9, 10}, {11, 12}, {13, 14}, {15, 16}, {17, 18}, {19, 21}, {21, 22}, {23, 24}, {25, 26},
        {27, 28}, {29, 30}, {31, 34}
    };

    private final String name;
    private final List<Problem> functions;
    private final double box;
    private final double[] ideal;
    private final double[] nadir;

    private BbobBiobj(int function, int instance, int dimension, boolean wide) {
        super(dimension, 2);
        box = wide ? 100 : START;
        name = String.format(Locale.ROOT, "bbob-biobj_f%02d_i%02d_d%02d", function, instance, dimension)
                + (wide ? "_b100" : "");
        int[] pair = IntStream.range(0, 100)
                .filter(i -> i / 10 <= i % 10)
                .mapToObj(i -> new int[] {FUNCTIONS[i / 10], FUNCTIONS[i % 10]})
                .toList()
                .get(function - 1);
        int[] instances = INSTANCES[instance - 1];
        functions = List.of(
                BBOB2016Problems.createInstance(pair[0], dimension, instances[0]),
                BBOB2016Problems.createInstance(pair[1], dimension, instances[1]));
        double[] atFirst = rawValues(BbobOptimum.of(pair[0], instances[0], dimension));
        double[] atSecond = rawValues(BbobOptimum.of(pair[1], instances[1], dimension));
        ideal = new double[] {atFirst[0], atSecond[1]};
        nadir = new double[] {atSecond[0], atFirst[1]};
    }

    /** Empty for a name of another form; an exception for an impossible number in a name of this form. */
    static Optional<Problem> parse(String name) {
        Matcher parts = FORM.matcher(name.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int function = Integer.parseInt(parts.group(1));
        int instance = Integer.parseInt(parts.group(2));
        int dimension = Integer.parseInt(parts.group(3));
        if (function < 1
                || function > 55
                || instance < 1
                || instance > INSTANCES.length
                || dimension < 2
                || dimension > MAX_DIMENSION) {
            throw new IllegalArgumentException("There is no problem " + name
                    + ": the suite has functions 1 to 55, instances 1 to 15 and dimensions 2 to " + MAX_DIMENSION);
        }
        return Optional.of(new BbobBiobj(function, instance, dimension, parts.group(4) != null));
    }

    private double[] rawValues(double[] variables) {
        double[] values = new double[2];
        for (int j = 0; j < 2; j++) {
            // A function transforms the variables of its solution in place, and so needs one of its own without bounds.
            Solution solution = blank(1, Double.POSITIVE_INFINITY);
            RealVariable.setReal(solution, variables);
            functions.get(j).evaluate(solution);
            values[j] = solution.getObjectiveValue(0);
        }
        return values;
    }

    /** Returns the ideal point in COCO's raw units. */
    public double[] ideal() {
        return ideal.clone();
    }

    /** Returns the nadir point in COCO's raw units. */
    public double[] nadir() {
        return nadir.clone();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] values = rawValues(RealVariable.getReal(solution));
        for (int j = 0; j < 2; j++) {
            solution.setObjectiveValue(j, (values[j] - ideal[j]) / (nadir[j] - ideal[j]));
        }
    }

    @Override
    public Solution newSolution() {
        return blank(2, box);
    }

    private Solution blank(int objectives, double bound) {
        Solution solution = new Solution(numberOfVariables, objectives);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, new RealVariable(-bound, bound));
        }
        return solution;
    }
}
