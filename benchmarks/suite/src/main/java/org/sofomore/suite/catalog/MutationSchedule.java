package org.sofomore.suite.catalog;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.pso.OMOPSO;

/**
 * Holds OMOPSO's shrinking mutation at its last value, 0, if the run goes past {@code maxIterations}. The framework
 * would take the root of a negative number there, and set variables to NaN.
 */
record MutationSchedule(OMOPSO swarm) implements Extension {
    @Override
    public void onStep(Algorithm algorithm) {
        int iteration = swarm.getNumberOfEvaluations() / swarm.getSwarmSize();
        swarm.setMaxIterations(Math.max(swarm.getMaxIterations(), iteration));
    }
}
