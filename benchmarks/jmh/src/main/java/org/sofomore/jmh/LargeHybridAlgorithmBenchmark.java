package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A whole run of Hybrid-COMO-CMA-ES at its defaults, beside one of NSGA-II. */
public class LargeHybridAlgorithmBenchmark extends SlowOperations {
    @Param({"elli-one_10", "DTLZ2_2", "DTLZ2_3", "DTLZ2_6", "WFG4_6", "WFG4_14"})
    public String problem = "";

    @Benchmark
    public int sofomore() {
        return WholeRun.of("Hybrid-COMO-CMA-ES", 100, problem);
    }

    @Benchmark
    public int nsga2() {
        return WholeRun.of("NSGAII", 100, problem);
    }
}
