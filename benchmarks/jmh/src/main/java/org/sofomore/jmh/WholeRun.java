package org.sofomore.jmh;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

/** A run from its start to its result, for algorithms whose time per evaluation changes on the way. */
final class WholeRun {
    private static final int EVALUATIONS = 20_000;

    private WholeRun() {}

    /** Returns the size of the result. */
    static int of(String name, int population, String problem) {
        return of(name, population, problem, EVALUATIONS);
    }

    static int of(String name, int population, String problem, int evaluations) {
        Problem made = ProblemFactory.getInstance().getProblem(problem);
        TypedProperties size = TypedProperties.of("populationSize", population);
        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, size, made);
        algorithm.run(evaluations);
        return algorithm.getResult().size();
    }
}
