package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Hypervolume;

/** The estimated hypervolume with 100,000 rays. The peers on the JVM have no estimate. */
public class EstimateBenchmark extends SlowOperations {
    @Param({"8x100", "10x100", "10x1000"})
    public String shape = "2x1";

    @Param({"sphere", "linear", "convex"})
    public String front = "sphere";

    private Fronts fronts = new Fronts(shape);

    @Setup
    public void prepare() {
        fronts = new Fronts(shape, front);
    }

    @Benchmark
    public double sofomore() {
        return Hypervolume.estimate(fronts.next(), fronts.reference, 100_000, 1).value();
    }
}
