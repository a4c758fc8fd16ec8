package org.sofomore.core.internal.loop;

import java.util.function.ToDoubleFunction;
import org.sofomore.core.internal.math.Vectors;

/** The offspring of one iteration of one kernel, on their way from points to costs. */
public final class Offspring {
    public final double[][] points;
    public final double[][] objectives;
    public final double[] violations;
    /** The offspring that are truly evaluated, in the order of their rows in the batch. */
    public int[] evaluated;
    /** After ranking: lower is better, and an offspring that adds hypervolume has a negative cost. */
    final double[] costs;

    int best;
    double worstFeasibleCost;
    double worstCost;
    int improving;

    Offspring(double[][] points) {
        this.points = points;
        objectives = new double[points.length][];
        violations = new double[points.length];
        costs = new double[points.length];
        evaluated = new int[points.length];
        for (int k = 0; k < points.length; k++) {
            evaluated[k] = k;
        }
    }

    public void evaluateOnly(int... chosen) {
        evaluated = chosen.length < points.length ? chosen : evaluated;
    }

    public boolean isWhollyEvaluated() {
        return evaluated.length == points.length;
    }

    public boolean isFeasible() {
        for (double violation : violations) {
            if (violation > 0) {
                return false;
            }
        }
        return true;
    }

    void receive(Outcomes outcomes, int firstRow) {
        for (int i = 0; i < evaluated.length; i++) {
            objectives[evaluated[i]] = outcomes.objectives(firstRow + i);
            violations[evaluated[i]] = outcomes.violation(firstRow + i);
        }
    }

    /** Feasible offspring cost minus their fitness. The others come after them, by violation, and invalid ones last. */
    void rank(ToDoubleFunction<double[]> fitness) {
        best = 0;
        improving = 0;
        worstFeasibleCost = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < costs.length; k++) {
            if (violations[k] == 0) {
                costs[k] = -fitness.applyAsDouble(objectives[k]);
                worstFeasibleCost = Math.max(worstFeasibleCost, costs[k]);
                improving += costs[k] < 0 ? 1 : 0;
            }
        }
        worstCost = worstFeasibleCost;
        if (!isFeasible()) {
            double stride = 1 + Math.max(0, worstFeasibleCost);
            double previous = 0;
            worstCost = stride;
            for (int k : Vectors.order(violations)) {
                worstCost += violations[k] > previous ? stride : 0;
                previous = violations[k];
                costs[k] = violations[k] > 0 ? worstCost : costs[k];
            }
        }
        for (int k = 1; k < costs.length; k++) {
            best = costs[k] < costs[best] ? k : best;
        }
    }

    /** After ranking: how far the median cost is from the best, as a share of the best. */
    double spread() {
        double median = costs[Vectors.order(costs)[costs.length / 2]];
        return (median - costs[best]) / Math.abs(costs[best]);
    }
}
