package org.sofomore.core.indicator;

/**
 * The hypervolume of a set of points, and what each point contributes to it.
 *
 * <pre>{@code
 * double[][] points = {{1, 3}, {2, 2}, {3, 1}};
 * double[] reference = {4, 4};
 * Hypervolume.of(points, reference);            // 6
 * Hypervolume.contributions(points, reference); // 1, 1, 1
 * }</pre>
 */
public final class Hypervolume {
    private Hypervolume() {}

    /**
     * Returns the volume that the points dominate below the reference point. Takes O(n log n) time in two and three
     * objectives and O(n²) in four; above, the time grows exponentially with the number of objectives.
     */
    public static double of(double[][] points, double[] reference) {
        Points inside = Points.inside(points, reference);
        if (reference.length == 2) {
            return Sweep2d.volume(inside);
        }
        if (reference.length == 3) {
            return Sweep3d.volume(inside);
        }
        if (reference.length == 4 && inside.size <= Sweep4d.MAX_POINTS) {
            return Sweep4d.volume(inside);
        }
        return new QuickHypervolume(inside).covered();
    }

    /**
     * Returns, in the order of the points, the volume lost by removing each point alone. It is zero for a dominated
     * point and for each copy of a duplicate; a dominated point does lessen the loss of the point that hides it.
     */
    public static double[] contributions(double[][] points, double[] reference) {
        Points inside = Points.inside(points, reference);
        double[] found =
                switch (reference.length) {
                    case 2 -> Sweep2d.contributions(inside);
                    case 3 -> ColumnSweep3d.contributions(inside);
                    default -> new QuickHypervolume(inside).contributions();
                };
        double[] all = new double[points.length];
        for (int i = 0; i < inside.size; i++) {
            all[inside.origin[i]] = found[i];
        }
        return all;
    }
}
