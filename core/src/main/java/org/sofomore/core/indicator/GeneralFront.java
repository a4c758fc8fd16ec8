package org.sofomore.core.indicator;

import java.util.Arrays;

/**
 * A front in any number of objectives. The distance comes from branch and bound: a target is lowered, one objective at
 * a time, until no point strictly dominates it.
 */
final class GeneralFront extends Front {
    private final QuickHypervolume volumes;
    private final int dimension;
    private final double[] reference;
    private final double[] rows;
    private final double[] query;
    private final double[] target;
    /** Lowering the target to these values or below was tried in an earlier branch. */
    private final double[] tried;
    /** The row offsets of the points that dominate the target, for the innermost branch first. */
    private final int[] blockers;

    private double[] stack;
    private double lengthScale;
    private double least;

    GeneralFront(Points points) {
        super(points.reference.length);
        volumes = new QuickHypervolume(points);
        reference = points.reference;
        dimension = reference.length;
        rows = points.rows();
        query = new double[dimension];
        target = new double[dimension];
        tried = new double[dimension];
        blockers = new int[points.size];
        Arrays.setAll(blockers, i -> i * dimension);
        stack = new double[16 * dimension];
    }

    @Override
    double addedVolume(double[] point) {
        return volumes.uncovered(point);
    }

    @Override
    double addedVolume(double[] point, double tolerance) {
        return volumes.uncovered(point, tolerance);
    }

    @Override
    double squaredDistance(double[] point, double scale) {
        lengthScale = scale;
        least = Double.POSITIVE_INFINITY;
        int count = blockers.length;
        for (int j = 0; j < dimension; j++) {
            query[j] = point[j];
            target[j] = Math.min(point[j], reference[j]);
            tried[j] = Double.NEGATIVE_INFINITY;
            count = keepBelowTarget(count, j);
        }
        search(count, 0);
        return least;
    }

    private void search(int count, int top) {
        double squared = 0;
        for (int j = 0; j < dimension; j++) {
            squared += excess(query[j], target[j], lengthScale);
        }
        if (!(squared < least)) {
            return;
        }
        if (count == 0) {
            least = squared;
            return;
        }
        int pivot = hardestToPass(count, least - squared);
        if (pivot < 0) {
            return;
        }
        if (stack.length < top + dimension) {
            stack = Arrays.copyOf(stack, 2 * stack.length);
        }
        System.arraycopy(tried, 0, stack, top, dimension);
        for (int j = cheapestWayPast(pivot); j >= 0; j = cheapestWayPast(pivot)) {
            double outer = target[j];
            target[j] = rows[pivot + j];
            search(keepBelowTarget(count, j), top + dimension);
            tried[j] = target[j];
            target[j] = outer;
        }
        System.arraycopy(stack, top, tried, 0, dimension);
    }

    /** The blocker that costs most to get past, or -1 if that is more than the allowance. */
    private int hardestToPass(int count, double allowance) {
        int hardest = blockers[0];
        double greatest = 0;
        for (int i = 0; i < count; i++) {
            int way = cheapestWayPast(blockers[i]);
            double cost = way < 0 ? Double.POSITIVE_INFINITY : cost(blockers[i], way);
            if (cost > allowance || way < 0) {
                return -1;
            }
            if (cost > greatest) {
                greatest = cost;
                hardest = blockers[i];
            }
        }
        return hardest;
    }

    private int cheapestWayPast(int row) {
        int way = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < dimension; j++) {
            double cost = cost(row, j);
            if (rows[row + j] > tried[j] && cost < cheapest) {
                cheapest = cost;
                way = j;
            }
        }
        return way;
    }

    private double cost(int row, int objective) {
        return excess(query[objective], rows[row + objective], lengthScale)
                - excess(query[objective], target[objective], lengthScale);
    }

    /** Moves the blockers that are still below the target to the front of the list and counts them. */
    private int keepBelowTarget(int count, int objective) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int row = blockers[i];
            if (rows[row + objective] < target[objective]) {
                blockers[i] = blockers[kept];
                blockers[kept++] = row;
            }
        }
        return kept;
    }
}
