package org.sofomore.core.internal.hybrid;

import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.state.Store;

/** Shares evaluations among arms by their recent gain per evaluation, with a floor for each. */
final class Bandit {
    private static final double MEMORY = 0.05;
    private static final double LEAST_MEMORY = 20;

    private final int size;
    private double[] gains;
    private double[] costs;
    private double[] credits;
    private long seen;

    Bandit(int size) {
        this.size = size;
        gains = new double[size];
        costs = new double[size];
        credits = new double[size];
    }

    /** What an arm did counts less the larger the share of the run that has passed since. */
    void reward(int arm, double gain) {
        double decay = 1 - 1 / (LEAST_MEMORY + MEMORY * seen++);
        Vectors.scale(gains, 0, size, decay);
        Vectors.scale(costs, 0, size, decay);
        gains[arm] += Math.max(0, gain);
        costs[arm]++;
    }

    /** The arm that is furthest behind its share. An arm without a floor is out of play. */
    int choose(double[] floors) {
        int best = -1;
        for (int arm = 0; arm < size; arm++) {
            best = floors[arm] > 0 && (best < 0 || credits[arm] > credits[best]) ? arm : best;
        }
        return best;
    }

    /** Takes one evaluation from an arm's credit, and shares it out among all. */
    void charge(int spender, double[] floors) {
        double fixed = 0;
        double total = 0;
        for (int arm = 0; arm < size; arm++) {
            fixed += floors[arm];
            total += floors[arm] > 0 ? rate(arm) : 0;
        }
        for (int arm = 0; arm < size; arm++) {
            if (floors[arm] > 0) {
                credits[arm] +=
                        total > 0 && fixed < 1 ? floors[arm] + (1 - fixed) * rate(arm) / total : floors[arm] / fixed;
            }
        }
        credits[spender] -= fixed > 0 ? 1 : 0;
    }

    double meanRate() {
        return Vectors.sum(gains) / (Vectors.sum(costs) + 1e-3);
    }

    private double rate(int arm) {
        return gains[arm] / (costs[arm] + 1e-3);
    }

    void transfer(Store state) {
        gains = state.of(gains);
        costs = state.of(costs);
        credits = state.of(credits);
        seen = state.of(seen);
    }
}
