package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Hypervolume;

/** The hypervolume of sets that are too large for the peers on the JVM. */
public class LargeHypervolumeBenchmark extends SlowOperations {
    @Param({"2x1000000", "3x100000"})
    public String shape = "2x1";

    private Fronts fronts = new Fronts(shape);

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
    }

    @Benchmark
    public double sofomore() {
        return Hypervolume.of(fronts.next(), fronts.reference);
    }
}
