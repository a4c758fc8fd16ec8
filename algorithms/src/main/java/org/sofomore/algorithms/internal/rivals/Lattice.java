package org.sofomore.algorithms.internal.rivals;

import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;

/** The reference directions of Das and Dennis (1998), with the inner layer of Deb and Jain (2014). */
public final class Lattice {
    private Lattice() {}

    /**
     * The lattice for a population. Deb and Jain round their populations up to a multiple of 4, so 92 members mean 91
     * directions. Any other size gets {@link #atLeast}.
     */
    public static NormalBoundaryDivisions divisions(int size, int objectives) {
        NormalBoundaryDivisions above = atLeast(size, objectives);
        NormalBoundaryDivisions below = atMost(size, objectives);
        int lacking = size - below.getNumberOfReferencePoints(objectives);
        boolean fits = lacking == 0 || (lacking > 0 && lacking < 4 && size % 4 == 0);
        return fits && above.getNumberOfReferencePoints(objectives) != size ? below : above;
    }

    /** PlatEMO's choice: the largest lattice that fits, with an inner layer if the outer one has no inner point. */
    public static NormalBoundaryDivisions atMost(int size, int objectives) {
        int outer = 1;
        while (objectives > 1 && count(outer + 1, 0, objectives) <= size) {
            outer++;
        }
        int inner = 0;
        while (outer < objectives && count(outer, inner + 1, objectives) <= size) {
            inner++;
        }
        return new NormalBoundaryDivisions(outer, inner);
    }

    /**
     * The smallest lattice with at least so many directions. It has two layers if one would have over twice as many.
     */
    public static NormalBoundaryDivisions atLeast(int size, int objectives) {
        if (objectives < 2) {
            throw new ConfigurationException("reference directions need at least two objectives");
        }
        int outer = 1;
        while (count(outer, 0, objectives) < size) {
            outer++;
        }
        int single = count(outer, 0, objectives);
        for (int inner = 1; inner < outer && single > 2 * size; inner++) {
            int layered = count(outer - 1, inner, objectives);
            if (layered >= size && layered < single) {
                return new NormalBoundaryDivisions(outer - 1, inner);
            }
        }
        return new NormalBoundaryDivisions(outer);
    }

    private static int count(int outer, int inner, int objectives) {
        return new NormalBoundaryDivisions(outer, inner).getNumberOfReferencePoints(objectives);
    }

    /** The entries of each direction add up to 1. */
    public static double[][] directions(int size, int objectives) {
        return directions(divisions(size, objectives), objectives);
    }

    static double[][] directions(NormalBoundaryDivisions divisions, int objectives) {
        return new NormalBoundaryIntersectionGenerator(objectives, divisions)
                .generate()
                .toArray(double[][]::new);
    }
}
