package org.sofomore.jmh;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time per evaluation of COMO-CMA-ES and NSGA-II on the 10-D bi-sphere, the evaluation included. */
@OperationsPerInvocation(EndlessRun.EVALUATIONS_PER_CALL)
public class AlgorithmBenchmark extends QuickOperations {
    @Param({"31", "1000"})
    public int population = 1;

    private @Nullable EndlessRun run;

    private int advance(String name) {
        if (run == null) {
            run = new EndlessRun(name, "bi-sphere_10", population, 5000 * population);
        }
        return run.advance();
    }

    @Benchmark
    public int sofomore() {
        return advance("COMO-CMA-ES");
    }

    @Benchmark
    public int nsga2() {
        return advance("NSGAII");
    }
}
