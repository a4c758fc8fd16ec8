package org.sofomore.core.indicator;

/**
 * The empirical front of a set of points, prepared for many queries. Queries allocate nothing. In two objectives one
 * takes O(log n) time plus the steps of the front that the point dominates or is dominated by; in three, O(n).
 *
 * <pre>{@code
 * Front front = Front.of(new double[][] {{1, 3}, {3, 1}}, new double[] {4, 4});
 * front.uhvi(new double[] {2, 2});   //  1: the volume that the point would add
 * front.uhvi(new double[] {3.5, 3}); // -0.5: minus its distance to the front
 * }</pre>
 *
 * <p>A front is not safe for use by several threads at once.
 */
public abstract class Front {
    private final int objectives;

    Front(int objectives) {
        this.objectives = objectives;
    }

    /** Prepares the front of the given points below the reference point. */
    public static Front of(double[][] points, double[] reference) {
        Points inside = Points.inside(points, reference);
        return switch (reference.length) {
            case 2 -> StaircaseFront.of(inside);
            case 3 -> new TiledFront(inside);
            default -> new GeneralFront(inside);
        };
    }

    /** Returns the hypervolume that the point would add to the set. */
    public final double improvement(double[] point) {
        Points.check(point, objectives);
        return addedVolume(point);
    }

    /**
     * Estimates the improvement, which in many objectives takes a small part of the time. Parts of the volume whose
     * bounds differ by less than the tolerance times the whole are not divided further. With 0.01, the error is a few
     * per cent. The estimate is 0 only if the improvement is, and it is exact in up to three objectives.
     */
    public final double improvement(double[] point, double tolerance) {
        Points.check(point, objectives);
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("The tolerance is " + tolerance + "; it must be from 0 to below 1");
        }
        return addedVolume(point, tolerance);
    }

    /**
     * Returns the uncrowded hypervolume improvement, equation (5) of the paper: the improvement if there is one, and
     * otherwise minus the Euclidean distance to the non-dominated part of the reference box.
     */
    public final double uhvi(double[] point) {
        double improvement = improvement(point);
        return improvement > 0 ? improvement : 0.0 - distance(point);
    }

    private double distance(double[] point) {
        double squared = squaredDistance(point, 1);
        if (squared > 0x1p-900 && squared < Double.POSITIVE_INFINITY) {
            return Math.sqrt(squared);
        }
        // The square left the range of a double, although the distance itself may not.
        double scale = squared > 1 ? 0x1p-600 : 0x1p600;
        return Math.sqrt(squaredDistance(point, scale)) / scale;
    }

    abstract double addedVolume(double[] point);

    double addedVolume(double[] point, double tolerance) {
        return addedVolume(point);
    }

    /** The squared distance to the non-dominated region, with every length multiplied by a power of two. */
    abstract double squaredDistance(double[] point, double scale);

    /** The square of the amount by which a value exceeds a bound. */
    static double excess(double value, double bound, double scale) {
        double excess = Math.max(0, value - bound) * scale;
        return excess * excess;
    }
}
