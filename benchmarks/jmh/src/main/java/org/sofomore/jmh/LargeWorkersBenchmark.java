package org.sofomore.jmh;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** One step of the parallel form with 11 kernels and an evaluation that sleeps 20 ms: 8 workers beside one. */
public class LargeWorkersBenchmark extends SlowOperations {
    private static final long SLEEP = TimeUnit.MILLISECONDS.toNanos(20);

    private @Nullable Algorithm algorithm;

    private int step(int workers) {
        if (algorithm == null) {
            Problem sleeping = new ProblemWrapper(ProblemFactory.getInstance().getProblem("bi-sphere_10")) {
                @Override
                public void evaluate(Solution solution) {
                    LockSupport.parkNanos(SLEEP);
                    super.evaluate(solution);
                }
            };
            algorithm = AlgorithmFactory.getInstance()
                    .getAlgorithm(
                            "COMO-CMA-ES",
                            TypedProperties.of("parallel", true),
                            DistributedProblem.from(sleeping, workers));
            // The first two batches are smaller than the rest.
            algorithm.step();
            algorithm.step();
        }
        algorithm.step();
        return algorithm.getNumberOfEvaluations();
    }

    @Benchmark
    public int sofomore() {
        return step(8);
    }

    @Benchmark
    public int oneWorker() {
        return step(1);
    }

    @TearDown
    public void close() {
        if (algorithm != null) {
            algorithm.getProblem().close();
        }
    }
}
