package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A whole run of a rival that we have written, beside one of NSGA-II. Both have 100 points. */
public class LargeRivalBenchmark extends SlowOperations {
    @Param({
        "CCMO:MW3",
        "CCMO:LIRCMOP5",
        "EMCMO:MW3",
        "IMTCMO:MW3",
        "PPS:MW3",
        "Fixed-SMS-EMOA:DTLZ2_3",
        "AR-MOEA:DTLZ2_3"
    })
    public String run = ":";

    @Benchmark
    public int sofomore() {
        return WholeRun.of(run.split(":", -1)[0], 100, run.split(":", -1)[1]);
    }

    @Benchmark
    public int nsga2() {
        return WholeRun.of("NSGAII", 100, run.split(":", -1)[1]);
    }
}
