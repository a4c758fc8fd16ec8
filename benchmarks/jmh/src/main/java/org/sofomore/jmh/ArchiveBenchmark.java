package org.sofomore.jmh;

import org.moeaframework.core.population.NondominatedPopulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.sofomore.core.indicator.Archive;

/** Filling an archive with 10,000 points in two objectives, all of which it keeps. */
public class ArchiveBenchmark extends SlowOperations {
    private final Fronts fronts = new Fronts("2x10000");

    static double fill(double[][] points) {
        Archive<Boolean> archive = Archive.of(new double[] {1.1, 1.1});
        for (double[] point : points) {
            archive.add(point, true);
        }
        return archive.hypervolume();
    }

    @Benchmark
    public double sofomore() {
        return fill(fronts.next());
    }

    @Benchmark
    public int framework() {
        return new NondominatedPopulation(fronts.nextSolutions()).size();
    }
}
