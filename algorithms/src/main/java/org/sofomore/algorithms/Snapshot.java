package org.sofomore.algorithms;

import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;

/** A result whose points are known to be non-dominated. The framework's check is quadratic and drops close points. */
final class Snapshot extends NondominatedPopulation {
    private Snapshot() {}

    static NondominatedPopulation of(Stream<Solution> solutions) {
        Snapshot snapshot = new Snapshot();
        solutions.forEachOrdered(snapshot::forceAddWithoutCheck);
        return snapshot;
    }
}
