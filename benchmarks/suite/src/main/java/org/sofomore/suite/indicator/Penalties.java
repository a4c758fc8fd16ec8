package org.sofomore.suite.indicator;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells a penalty, such as 1e10 for a failed simulation, from an objective's true values.
 *
 * @param limits for each objective, the least value that is a penalty
 */
public record Penalties(double[] limits) {
    /** No objective is really this large. */
    public static final double HUGE = 1e100;

    /** Penalties begin where the upper half of the values jumps by this factor. */
    private static final double JUMP = 1e4;

    /** No value up to the trusted one of its objective is a penalty. */
    public static Penalties among(List<double[]> points, double[] trusted) {
        return new Penalties(IntStream.range(0, trusted.length)
                .mapToDouble(j -> limit(
                        points.stream().mapToDouble(point -> point[j]).sorted().toArray(), trusted[j]))
                .toArray());
    }

    private static double limit(double[] sorted, double trusted) {
        double[] values = IntStream.range(0, sorted.length)
                .filter(i -> Math.abs(sorted[i]) < HUGE && (i == 0 || sorted[i] > sorted[i - 1]))
                .mapToDouble(i -> sorted[i])
                .toArray();
        // It takes two values to show a scale.
        return IntStream.range(Math.max(2, values.length / 2), values.length)
                .filter(i ->
                        values[i] > JUMP * Math.max(trusted, Math.max(Math.abs(values[0]), Math.abs(values[i - 1]))))
                .mapToDouble(i -> values[i])
                .findFirst()
                .orElse(HUGE);
    }

    public boolean spares(double[] point) {
        return IntStream.range(0, point.length).allMatch(j -> point[j] < limits[j] && point[j] > -HUGE);
    }
}
