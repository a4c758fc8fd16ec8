package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Subset;

/** Choosing the best 100 points. */
public class SubsetBenchmark extends SlowOperations {
    @Param({"2x100000", "3x2000"})
    public String shape = "2x1";

    private Fronts fronts = new Fronts(shape);

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
    }

    @Benchmark
    public int[] sofomore() {
        return Subset.best(fronts.next(), 100, fronts.reference);
    }
}
