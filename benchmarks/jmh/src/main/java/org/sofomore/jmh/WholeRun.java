package org.sofomore.jmh;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;

/** A run from its start to its result, for algorithms whose time per evaluation changes on the way. */
final class WholeRun {
    private static final int EVALUATIONS = 20_000;

    private WholeRun() {}

    /** Returns the size of the result. */
    static int of(String name, int population, String problem) {
        Algorithm algorithm = AlgorithmFactory.getInstance()
                .getAlgorithm(
                        name,
                        TypedProperties.of("populationSize", population),
                        ProblemFactory.getInstance().getProblem(problem));
        algorithm.run(EVALUATIONS);
        return algorithm.getResult().size();
    }
}
