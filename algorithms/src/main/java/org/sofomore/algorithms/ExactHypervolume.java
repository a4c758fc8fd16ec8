package org.sofomore.algorithms;

import java.util.Arrays;
import org.moeaframework.core.indicator.Indicator;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.moeaframework.util.validate.Validate;
import org.sofomore.core.indicator.Hypervolume;

/**
 * The hypervolume as an indicator of the MOEA Framework. Unlike the framework's own it neither normalises nor changes
 * the population. Infeasible solutions count for nothing.
 *
 * <pre>{@code
 * double volume = new ExactHypervolume(problem, new double[] {1.1, 1.1}).evaluate(algorithm.getResult());
 * }</pre>
 */
public final class ExactHypervolume implements Indicator {
    private final double[] reference;

    /** Creates the indicator for a reference point in the problem's own units and directions. */
    public ExactHypervolume(Problem problem, double[] referencePoint) {
        Validate.that("referencePoint.length", referencePoint.length).isEqualTo(problem.getNumberOfObjectives());
        reference = new Directions(problem).flip(referencePoint);
    }

    @Override
    public double evaluate(NondominatedPopulation approximationSet) {
        double[][] points = new double[approximationSet.size()][];
        Arrays.setAll(
                points,
                i -> approximationSet.get(i).isFeasible()
                        ? approximationSet.get(i).getCanonicalObjectiveValues()
                        : reference);
        return Hypervolume.of(points, reference);
    }
}
