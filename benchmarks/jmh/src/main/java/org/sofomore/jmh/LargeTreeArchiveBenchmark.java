package org.sofomore.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofomore.core.indicator.Archive;

/** How the time to fill an archive grows above two objectives, when it keeps all points. */
public class LargeTreeArchiveBenchmark extends SlowOperations {
    @Param({"3x10000", "3x100000", "5x10000", "5x100000"})
    public String shape = "2x1";

    private Fronts fronts = new Fronts(shape);

    @Setup
    public void prepare() {
        fronts = new Fronts(shape);
    }

    @Benchmark
    public int sofomore() {
        Archive<Boolean> archive = Archive.of(fronts.reference);
        for (double[] point : fronts.next()) {
            archive.add(point, true);
        }
        return archive.size();
    }
}
