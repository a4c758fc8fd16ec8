package org.sofomore.suite.study;

import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;

/** Converts a problem's objectives to plain values. */
public final class Objectives {
    private Objectives() {}

    public static double[] numbers(List<Double> list) {
        return list.stream().mapToDouble(value -> value).toArray();
    }

    /** Negates the maximised objectives, which converts in both directions. */
    public static double[] flip(Problem problem, double[] objectives) {
        Solution solution = problem.newSolution();
        solution.setObjectiveValues(objectives);
        return solution.getCanonicalObjectiveValues();
    }
}
