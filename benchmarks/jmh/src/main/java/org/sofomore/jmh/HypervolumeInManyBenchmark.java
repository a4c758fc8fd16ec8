package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Hypervolume;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.WFGHypervolume;

/** The hypervolume in many objectives, where the shape of the front decides much of the time. */
public class HypervolumeInManyBenchmark extends SlowOperations {
    @Param({"6x100", "8x50", "10x30"})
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
        return Hypervolume.of(fronts.next(), fronts.reference);
    }

    @Benchmark
    public double framework() {
        return fronts.frameworkHypervolume(fronts.nextSolutions());
    }

    @Benchmark
    public double jmetal() {
        return new WFGHypervolume(fronts.reference).compute(fronts.next().clone());
    }
}
