package org.sofomore.core.internal.parts;

import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.state.Store;

/**
 * Recognises a penalty, such as the 99999 of a simulator that fails: a worst value that comes again and again, with
 * nothing between it and values that are twenty times nearer to the best. A true part of the front is not taken for
 * one, since the search finds values in between.
 */
final class Penalties {
    private static final double GAP = 20;
    private static final int LEAST_HITS = 3;

    // For each objective: the least and the greatest value, how many were about that, and the greatest of the others.
    private final double[] least;
    private final double[] greatest;
    private final double[] hits;
    private final double[] ordinary;

    Penalties(int objectives) {
        least = new double[objectives];
        greatest = new double[objectives];
        hits = new double[objectives];
        ordinary = new double[objectives];
        Arrays.fill(ordinary, Double.NEGATIVE_INFINITY);
    }

    void observe(double[] objectives) {
        for (int j = 0; j < least.length; j++) {
            double value = objectives[j];
            least[j] = hits[j] == 0 ? value : Math.min(least[j], value);
            double higher = hits[j] == 0 ? value : Math.max(greatest[j], value);
            double lower = hits[j] == 0 ? value : Math.min(greatest[j], value);
            if (lower >= least[j] / 2 + higher / 2) {
                hits[j]++;
            } else {
                ordinary[j] = Math.max(ordinary[j], lower);
                hits[j] = higher == value ? 1 : hits[j];
            }
            greatest[j] = higher;
        }
    }

    boolean includes(double[] objectives) {
        for (int j = 0; j < least.length; j++) {
            if (hits[j] >= LEAST_HITS
                    && ordinary[j] > least[j]
                    && objectives[j] - least[j] > GAP * (ordinary[j] - least[j])) {
                return true;
            }
        }
        return false;
    }

    void transfer(Store state) {
        for (double[] row : List.of(least, greatest, hits, ordinary)) {
            System.arraycopy(state.of(row), 0, row, 0, row.length);
        }
    }
}
