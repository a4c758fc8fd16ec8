package org.sofomore.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Hypervolume;

/** All contributions of one set. */
public class ContributionsBenchmark extends QuickOperations {
    @Param({"2x30", "2x100", "3x30", "3x100", "4x30", "4x100", "5x30"})
    public String shape = "2x1";

    private Fronts fronts = new Fronts(shape);

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
    }

    @Benchmark
    public double[] sofomore() {
        return Hypervolume.contributions(fronts.next(), fronts.reference);
    }

    /** As its SMS-EMOA goes about it: one hypervolume with all points, and one without each. */
    @Benchmark
    public double[] framework() {
        List<Solution> all = fronts.nextSolutions();
        double total = fronts.frameworkHypervolume(all);
        return IntStream.range(0, all.size())
                .mapToDouble(i -> {
                    List<Solution> others = new ArrayList<>(all);
                    others.remove(i);
                    return total - fronts.frameworkHypervolume(others);
                })
                .toArray();
    }
}
