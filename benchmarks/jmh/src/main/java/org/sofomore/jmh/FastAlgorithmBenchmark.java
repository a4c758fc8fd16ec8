package org.sofomore.jmh;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time per evaluation of Fast-COMO-CMA-ES with 11 kernels, in short runs and in long ones. */
@OperationsPerInvocation(EndlessRun.EVALUATIONS_PER_CALL)
public class FastAlgorithmBenchmark extends SlowOperations {
    @Param({"elli-one_10", "elli-one-warped_10"})
    public String problem = "";

    @Param({"2000", "20000", "100000"})
    public int runLength;

    private @Nullable EndlessRun run;

    @Benchmark
    public int sofomore() {
        if (run == null) {
            run = new EndlessRun("Fast-COMO-CMA-ES", problem, 11, runLength);
        }
        return run.advance();
    }
}
