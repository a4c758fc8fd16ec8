package org.sofomore.jmh;

import java.util.function.Supplier;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

/** An algorithm from the provider that goes on from call to call, and starts again when its run is over. */
final class EndlessRun {
    static final int EVALUATIONS_PER_CALL = 1000;

    private final Supplier<Algorithm> start;
    private final int length;
    private Algorithm algorithm;
    /** The evaluations that earlier calls have made ahead. */
    private int credit;

    EndlessRun(String name, String problemName, int population, int length) {
        this.length = length;
        Problem problem = ProblemFactory.getInstance().getProblem(problemName);
        TypedProperties properties = TypedProperties.of("populationSize", population);
        properties.setString("referencePoint", "1.1,1.1");
        start = () -> AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
        algorithm = start.get();
    }

    int advance() {
        while (credit < EVALUATIONS_PER_CALL) {
            if (algorithm.isTerminated() || algorithm.getNumberOfEvaluations() >= length) {
                algorithm = start.get();
            }
            int before = algorithm.getNumberOfEvaluations();
            algorithm.step();
            credit += algorithm.getNumberOfEvaluations() - before;
        }
        credit -= EVALUATIONS_PER_CALL;
        return credit;
    }
}
