package org.sofomore.jmh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** How the time to fill an archive grows, in any order of insertion. */
public class LargeArchiveBenchmark extends SlowOperations {
    @Param({"random", "rising", "falling"})
    public String order = "";

    @Param({"100000", "1000000"})
    public int size;

    private double[][] points = {};

    @Setup
    public void prepare() {
        List<Integer> ranks = IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (order.equals("random")) {
            Collections.shuffle(ranks, new Random(1));
        } else if (order.equals("falling")) {
            Collections.reverse(ranks);
        }
        points = ranks.stream()
                .map(rank -> new double[] {rank / (double) size, 1 - rank / (double) size})
                .toArray(double[][]::new);
    }

    @Benchmark
    public double sofomore() {
        return ArchiveBenchmark.fill(points);
    }
}
