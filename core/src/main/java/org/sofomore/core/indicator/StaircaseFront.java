package org.sofomore.core.indicator;

/**
 * A front in two objectives. Step i spans x[i] to x[i + 1] at height y[i]; the first step starts at minus infinity and
 * the last ends at the reference point. The corners (x[i + 1], y[i]) bound the non-dominated region.
 */
final class StaircaseFront extends Front {
    private final double[] x;
    private final double[] y;
    private final double right;
    private int steps;

    StaircaseFront(int capacity, double[] reference) {
        super(2);
        x = new double[capacity + 2];
        y = new double[capacity + 2];
        x[0] = Double.NEGATIVE_INFINITY;
        y[0] = reference[1];
        right = reference[0];
    }

    static StaircaseFront of(Points points) {
        int[] order = points.order(0);
        double[] x = new double[order.length];
        double[] y = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            x[i] = points.columns[0][order[i]];
            y[i] = points.columns[1][order[i]];
        }
        return new StaircaseFront(order.length, points.reference).fill(x, y, -1);
    }

    /** Becomes the front of points that are sorted by their first objective, leaving one position out. */
    StaircaseFront fill(double[] sortedX, double[] sortedY, int without) {
        int count = 1;
        double lowest = y[0];
        for (int i = 0; i < sortedX.length; i++) {
            if (sortedY[i] < lowest && sortedX[i] < right && i != without) {
                lowest = sortedY[i];
                x[count] = sortedX[i];
                y[count++] = lowest;
            }
        }
        steps = count;
        x[count] = right;
        y[count] = Double.NEGATIVE_INFINITY;
        return this;
    }

    @Override
    double addedVolume(double[] point) {
        double left = point[0];
        double bottom = point[1];
        if (left >= right) {
            return 0;
        }
        double total = 0;
        double error = 0;
        for (int step = stepAt(left); y[step] > bottom; step++) {
            double strip = (x[step + 1] - left) * (y[step] - bottom);
            double next = total + strip;
            error += Sum.roundingError(total, strip, next);
            total = next;
            left = x[step + 1];
        }
        return Sum.corrected(total, error);
    }

    @Override
    double squaredDistance(double[] point, double scale) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = stepAt(point[0]); step >= 0; step--) {
            double across = excess(point[0], x[step + 1], scale);
            least = Math.min(least, across + excess(point[1], y[step], scale));
            if (across >= least) {
                break;
            }
        }
        return least;
    }

    private int stepAt(double abscissa) {
        int step = 0;
        for (int length = steps; length > 1; ) {
            int half = length >>> 1;
            step += x[step + half] <= abscissa ? half : 0;
            length -= half;
        }
        return step;
    }
}
