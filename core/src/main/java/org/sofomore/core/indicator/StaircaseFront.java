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
    // The last search, which a dominated point needs twice.
    private double lastAbscissa;
    private int lastStep;

    StaircaseFront(int capacity, double[] reference) {
        super(2);
        x = new double[capacity + 3];
        y = new double[capacity + 3];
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
        int end = sortedX.length;
        while (end > 0 && sortedX[end - 1] >= right) {
            end--;
        }
        int count = append(sortedX, sortedY, 0, Math.min(without, end), 1);
        count = append(sortedX, sortedY, without + 1, end, count);
        steps = count;
        // Two empty steps end every walk to the right.
        x[count] = x[count + 1] = right;
        y[count] = y[count + 1] = Double.NEGATIVE_INFINITY;
        lastAbscissa = Double.NaN;
        return this;
    }

    /**
     * Adds the non-dominated points of a range as steps, and returns the new number of steps. Runs of them are copied
     * whole.
     */
    private int append(double[] sortedX, double[] sortedY, int from, int to, int known) {
        int count = known;
        int first = from;
        while (first < to) {
            if (sortedY[first] < y[count - 1]) {
                int end = first + 1;
                while (end < to && sortedY[end] < sortedY[end - 1]) {
                    end++;
                }
                System.arraycopy(sortedX, first, x, count, end - first);
                System.arraycopy(sortedY, first, y, count, end - first);
                count += end - first;
                first = end;
            }
            first++;
        }
        return count;
    }

    @Override
    double addedVolume(double[] point) {
        double left = point[0];
        double bottom = point[1];
        int step = stepAt(left);
        if (left >= right || y[step] <= bottom) {
            return 0;
        }
        // Whether a point reaches under a second step is a coin toss, so that strip is taken without a branch.
        double first = (x[step + 1] - left) * (y[step] - bottom);
        double second = (x[step + 2] - x[step + 1]) * Math.max(0, y[step + 1] - bottom);
        if (Double.isNaN(second)) {
            second = 0; // A width that overflows, and no height.
        }
        double total = first + second;
        double error = Sum.roundingError(first, second, total);
        for (step += 2; y[step] > bottom; step++) {
            double strip = (x[step + 1] - x[step]) * (y[step] - bottom);
            double next = total + strip;
            error += Sum.roundingError(total, strip, next);
            total = next;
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
        if (abscissa == lastAbscissa) {
            return lastStep;
        }
        int step = 0;
        for (int length = steps; length > 1; ) {
            int half = length >>> 1;
            step += x[step + half] <= abscissa ? half : 0;
            length -= half;
        }
        lastAbscissa = abscissa;
        lastStep = step;
        return step;
    }
}
