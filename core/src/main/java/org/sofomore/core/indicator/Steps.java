package org.sofomore.core.indicator;

/**
 * A cut of the first objective's axis into intervals, for the sweeps in three objectives. A step is named by the rank
 * of the point at which it starts: 0 starts at minus infinity, and {@link #end} stands for the reference point.
 */
final class Steps {
    final int end;
    /** Where each step starts. */
    final double[] left;

    final int[] next;
    private final int[] ranks;
    private final RankSet starts;

    Steps(Points points) {
        int[] order = points.order(0);
        end = points.size + 1;
        ranks = Points.ranks(order);
        left = new double[end + 1];
        for (int i = 0; i < order.length; i++) {
            left[i + 1] = points.columns[0][order[i]];
        }
        left[0] = Double.NEGATIVE_INFINITY;
        left[end] = points.reference[0];
        next = new int[end + 1];
        next[0] = end;
        starts = new RankSet(end);
    }

    /** The name that a step starting at this point has. */
    int of(int point) {
        return ranks[point] + 1;
    }

    /** The step in which the given one would start. */
    int before(int step) {
        return starts.below(step);
    }

    void insertAfter(int previous, int step) {
        next[step] = next[previous];
        next[previous] = step;
        starts.add(step);
    }

    void removeAfter(int previous) {
        int step = next[previous];
        next[previous] = next[step];
        starts.remove(step);
    }
}
