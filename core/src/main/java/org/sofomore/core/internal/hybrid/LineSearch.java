package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.sofomore.core.internal.state.Store;

/**
 * A global search along one variable. It takes the vertex of a parabola through three neighbours where that promises a
 * record, and otherwise halves the interval that is easiest to hold one (STEP; Swarzberg, Seront and Bersini 1994).
 */
final class LineSearch {
    /** With fewer samples, a line with many valleys can look like one with a single valley. */
    private static final int LEAST_SAMPLES = 7;

    // A record must beat the best cost by these shares of a typical cost's lead over it.
    // A small share lets a parabola refine the best valley. A large one sends the halving to other valleys.
    private static final double RECORD_BY_PARABOLA = 1e-3;
    private static final double RECORD_BY_HALVING = 0.15;

    /** One step in so many halves an interval in any case, so that parabolas cannot take all steps. */
    private static final int HALVING_EVERY = 4;

    /** The places, rising, each with its cost. */
    private final List<double[]> samples = new ArrayList<>();

    void clear() {
        samples.clear();
    }

    int size() {
        return samples.size();
    }

    /** Returns false if the place is known already. */
    boolean add(double place, double cost) {
        int found = Collections.binarySearch(
                samples, new double[] {place}, Comparator.comparingDouble(sample -> sample[0]));
        if (found < 0) {
            samples.add(-found - 1, new double[] {place, cost});
        }
        return found < 0;
    }

    /** The next place; none if the line has one valley, and its bottom is known. */
    OptionalDouble next() {
        double best = samples.stream().mapToDouble(sample -> sample[1]).min().orElseThrow();
        double typical =
                samples.stream().mapToDouble(sample -> sample[1]).sorted().toArray()[size() / 2] - best;
        double target = best - RECORD_BY_PARABOLA * typical;
        double promise = target;
        double vertex = Double.NaN;
        int valleys = (y(0) < y(1) ? 1 : 0) + (y(size() - 1) < y(size() - 2) ? 1 : 0);
        for (int i = 1; i < size() - 1; i++) {
            if (y(i) < y(i - 1) && y(i) <= y(i + 1)) {
                valleys++;
                double left = (y(i) - y(i - 1)) / (x(i) - x(i - 1));
                double curvature = ((y(i + 1) - y(i)) / (x(i + 1) - x(i)) - left) / (x(i + 1) - x(i - 1));
                double shift = -(left / curvature + x(i) - x(i - 1)) / 2;
                double lowest = y(i) - curvature * shift * shift;
                if (lowest < promise) {
                    promise = lowest;
                    vertex = x(i) + shift;
                }
            }
        }
        if (promise < target && size() % HALVING_EVERY != 0) {
            return OptionalDouble.of(vertex);
        }
        return valleys <= 1 && size() >= LEAST_SAMPLES && promise == target
                ? OptionalDouble.empty()
                : OptionalDouble.of(easiest(best - RECORD_BY_HALVING * typical));
    }

    private double easiest(double target) {
        int easiest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size() - 1; i++) {
            double difficulty =
                    (Math.sqrt(y(i) - target) + Math.sqrt(y(i + 1) - target) + Double.MIN_NORMAL) / (x(i + 1) - x(i));
            if (difficulty < least) {
                least = difficulty;
                easiest = i;
            }
        }
        return (x(easiest) + x(easiest + 1)) / 2;
    }

    private double x(int i) {
        return samples.get(i)[0];
    }

    private double y(int i) {
        return samples.get(i)[1];
    }

    void transfer(Store state) {
        state.list(samples, known -> state.of(known == null ? new double[0] : known));
    }
}
