package org.sofomore.jmh;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The time per evaluation of Hybrid-COMO-CMA-ES and NSGA-II at their defaults. It changes during a run, so a call is a
 * whole run.
 */
@State(Scope.Thread)
@OperationsPerInvocation(LargeHybridAlgorithmBenchmark.EVALUATIONS)
public class LargeHybridAlgorithmBenchmark {
    static final int EVALUATIONS = 20_000;

    @Param({"elli-one_10", "DTLZ2_2", "DTLZ2_3", "DTLZ2_5", "DTLZ2_8", "DTLZ2_10", "DTLZ2_15"})
    public String problem = "";

    private int run(String name) {
        Algorithm algorithm = AlgorithmFactory.getInstance()
                .getAlgorithm(
                        name,
                        new TypedProperties(),
                        ProblemFactory.getInstance().getProblem(problem));
        algorithm.run(EVALUATIONS);
        return algorithm.getNumberOfEvaluations();
    }

    @Benchmark
    public int sofomore() {
        return run("Hybrid-COMO-CMA-ES");
    }

    @Benchmark
    public int nsga2() {
        return run("NSGAII");
    }
}
