package org.sofomore.core.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Hypervolume in four and five objectives: a sweep along the last that keeps the local upper bounds of the others, with
 * the box decomposition of Lacour, Klamroth and Fonseca (2017). In four there are at most 2n + 1 of them, so it takes
 * O(n²) time; in five there are about 7n on usual fronts, but O(n²) at worst.
 *
 * <p>Coordinates are replaced by ranks, which breaks ties. All ranks of a point fit into one word, so that a single
 * subtraction tells whether it lies below a bound.
 */
final class BoundSweep {
    /** With more points in five objectives, or more bounds per point, divide and conquer is faster. */
    private static final int MAX_POINTS_IN_FIVE = 8000;

    private static final int MAX_BOUNDS_PER_POINT = 64;

    private static final int WIDTH_IN_THREE = Long.SIZE / 3;
    private static final int MASK_IN_THREE = (1 << (WIDTH_IN_THREE - 1)) - 1;

    private final int fields;
    private final int width;
    private final int mask;
    private final long guards;

    /** For each objective and rank, the coordinate. Rank 0 is minus infinity and the last is the reference point. */
    private final double[][] values;

    /** For each objective and rank, the other ranks of the point that has it. */
    private final long[][] holders;

    private final long[] packed;
    private long[] bounds;
    private long[] passed;
    private int count;

    private BoundSweep(Points points) {
        fields = points.reference.length - 1;
        width = Long.SIZE / fields;
        mask = (1 << (width - 1)) - 1;
        int last = points.size + 1;
        packed = new long[points.size];
        values = new double[fields][];
        holders = new long[fields][];
        long ones = 0;
        for (int j = 0; j < fields; j++) {
            int[] order = points.order(j);
            values[j] = new double[last + 1];
            holders[j] = new long[last + 1];
            ones |= 1L << (width * j);
            values[j][last] = points.reference[j];
            for (int rank = 1; rank < last; rank++) {
                values[j][rank] = points.columns[j][order[rank - 1]];
                packed[order[rank - 1]] |= (long) rank << (width * j);
            }
        }
        for (int j = 0; j < fields; j++) {
            for (long point : packed) {
                holders[j][rank(point, j)] = point & ~field(j);
            }
        }
        guards = ones << (width - 1);
        bounds = new long[2 * last];
        passed = new long[2 * last];
        bounds[count++] = ones * last;
    }

    /** Empty if the method does not suit these points. */
    static OptionalDouble volume(Points points) {
        int objectives = points.reference.length;
        if (points.size > (objectives == 4 ? 1_000_000 : objectives == 5 ? MAX_POINTS_IN_FIVE : -1)) {
            return OptionalDouble.empty();
        }
        BoundSweep sweep = new BoundSweep(points);
        Sum volume = new Sum();
        for (int i : points.order(sweep.fields)) {
            sweep.add(sweep.packed[i], points.reference[sweep.fields] - points.columns[sweep.fields][i], volume);
            if (sweep.count > MAX_BOUNDS_PER_POINT * points.size) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(volume.value());
    }

    private void add(long point, double depth, Sum volume) {
        int found = takeBoundsAbove(point);
        if (count + fields * found > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * (count + fields * found));
            passed = Arrays.copyOf(passed, bounds.length);
        }
        if (fields == 3) {
            replaceInThree(point, depth, found, volume);
            return;
        }
        for (int i = 0; i < found; i++) {
            long bound = passed[i];
            // Each side of the box starts behind the point, and behind the points that define the earlier sides.
            long start = point;
            long others = 0;
            double box = depth;
            for (int j = 0; j < fields; j++) {
                long definer = holders[j][rank(bound, j)];
                box *= values[j][rank(bound, j)] - values[j][rank(start, j)];
                start = greater(start, definer);
                others = greater(others, definer);
            }
            volume.add(box);
            for (int j = 0; j < fields; j++) {
                bounds[count] = (bound & ~field(j)) | (point & field(j));
                count += rank(point, j) > rank(others, j) ? 1 : 0;
            }
        }
    }

    /** The same with its loops written out, which takes half of the time. */
    private void replaceInThree(long point, double depth, int found, Sum volume) {
        int x = (int) point & MASK_IN_THREE;
        int y = (int) (point >>> WIDTH_IN_THREE) & MASK_IN_THREE;
        int z = (int) (point >>> (2 * WIDTH_IN_THREE));
        int size = count;
        for (int i = 0; i < found; i++) {
            long bound = passed[i];
            int right = (int) bound & MASK_IN_THREE;
            int back = (int) (bound >>> WIDTH_IN_THREE) & MASK_IN_THREE;
            int top = (int) (bound >>> (2 * WIDTH_IN_THREE));
            long first = holders[0][right];
            long second = holders[1][back];
            long third = holders[2][top];
            int front = (int) (first >>> WIDTH_IN_THREE) & MASK_IN_THREE;
            int bottom = Math.max((int) (first >>> (2 * WIDTH_IN_THREE)), (int) (second >>> (2 * WIDTH_IN_THREE)));
            volume.add(depth
                    * (values[0][right] - values[0][x])
                    * (values[1][back] - values[1][Math.max(y, front)])
                    * (values[2][top] - values[2][Math.max(z, bottom)]));
            bounds[size] = bound + (x - right);
            size += (Math.max((int) second & MASK_IN_THREE, (int) third & MASK_IN_THREE) - x) >>> 31;
            bounds[size] = bound + ((long) (y - back) << WIDTH_IN_THREE);
            size += (Math.max(front, (int) (third >>> WIDTH_IN_THREE) & MASK_IN_THREE) - y) >>> 31;
            bounds[size] = bound + ((long) (z - top) << (2 * WIDTH_IN_THREE));
            size += (bottom - z) >>> 31;
        }
        count = size;
    }

    private int takeBoundsAbove(long point) {
        long offset = guards - point;
        int found = 0;
        int size = count;
        for (int i = firstAbove(0, size, offset); i < size; i = firstAbove(i, size, offset)) {
            passed[found++] = bounds[i];
            bounds[i] = bounds[--size];
        }
        count = size;
        return found;
    }

    /** The hot loop. It stores nothing, so the compiler unrolls it. */
    private int firstAbove(int from, int to, long offset) {
        long[] words = bounds;
        long all = guards;
        for (int i = from; i < to; i++) {
            if (((words[i] + offset) & all) == all) {
                return i;
            }
        }
        return to;
    }

    /** The greater rank in every field. */
    private long greater(long first, long second) {
        long wins = ((first | guards) - second) & guards;
        long taken = wins - (wins >>> (width - 1));
        return (first & taken) | (second & ~taken);
    }

    private long field(int objective) {
        return (long) mask << (width * objective);
    }

    private int rank(long word, int objective) {
        return (int) (word >>> (width * objective)) & mask;
    }
}
