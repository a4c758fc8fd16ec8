package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Hypervolume;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.WFGHypervolume;

/** The hypervolume of one set. */
public class HypervolumeBenchmark extends QuickOperations {
    @Param({"2x30", "2x100", "2x1000", "3x30", "3x100", "3x1000", "4x30", "4x100", "4x1000", "5x30", "5x100", "5x500"})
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

    @Benchmark
    public double framework() {
        return fronts.frameworkHypervolume(fronts.nextSolutions());
    }

    /** WFG is the faster of jMetal's two methods. It gets a copy of the array, which it may rearrange. */
    @Benchmark
    public double jmetal() {
        return new WFGHypervolume(fronts.reference).compute(fronts.next().clone());
    }
}
