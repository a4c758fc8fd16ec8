package org.sofomore.suite.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofomore.core.indicator.Hypervolume;

/** The hypervolume of a set: exact where that is cheap, and otherwise a seeded estimate. */
public final class Volume {
    /** The rays of an estimate along the way, and of one that tables show. */
    public static final int ROUGH = 2000;

    public static final int FINE = 50_000;

    private Volume() {}

    public static Hypervolume.Estimate of(double[][] points, double[] reference, int rays) {
        double[][] inside = Arrays.stream(points)
                .filter(point -> IntStream.range(0, point.length).allMatch(j -> point[j] < reference[j]))
                .toArray(double[][]::new);
        return Hypervolume.isCheap(inside.length, reference.length)
                ? new Hypervolume.Estimate(Hypervolume.of(inside, reference), 0)
                : Hypervolume.estimate(inside, reference, rays, 1);
    }
}
