package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A whole run of COMO-CMA-ES with 31 kernels in many objectives, beside one of NSGA-II with 100 points. */
public class LargeComoAlgorithmBenchmark extends SlowOperations {
    @Param({"WFG4_7", "WFG4_9", "WFG4_14", "WFG4_16"})
    public String problem = "";

    @Benchmark
    public int sofomore() {
        return WholeRun.of("COMO-CMA-ES", 31, problem);
    }

    @Benchmark
    public int nsga2() {
        return WholeRun.of("NSGAII", 100, problem);
    }
}
