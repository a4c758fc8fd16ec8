package org.sofomore.core.indicator;

/**
 * Hypervolume in four objectives in O(n²): a sweep along the fourth that keeps the at most 2n + 1 local upper bounds of
 * the other three, with the box decomposition of Lacour, Klamroth and Fonseca (2017).
 *
 * <p>Coordinates are replaced by ranks, which breaks ties. Three ranks fit into one word, so that a single subtraction
 * tells whether a point lies below a bound.
 */
final class Sweep4d {
    private static final int FIELD = 21;
    private static final int RANK_MASK = (1 << (FIELD - 1)) - 1;
    private static final long GUARDS = pack(RANK_MASK + 1, RANK_MASK + 1, RANK_MASK + 1);
    static final int MAX_POINTS = RANK_MASK - 1;

    /** For each objective and rank, the coordinate. Rank 0 is minus infinity and the last is the reference point. */
    private final double[][] values = new double[3][];
    /** For each objective and rank, all three ranks of the point that has it. */
    private final long[][] holders = new long[3][];

    private final long[] packed;
    private final long[] bounds;
    private final long[] passed;
    private int count;

    private Sweep4d(Points points) {
        int last = points.size + 1;
        packed = new long[points.size];
        for (int j = 0; j < 3; j++) {
            int[] order = points.order(j);
            values[j] = new double[last + 1];
            values[j][last] = points.reference[j];
            for (int rank = 1; rank < last; rank++) {
                values[j][rank] = points.columns[j][order[rank - 1]];
                packed[order[rank - 1]] |= (long) rank << (FIELD * j);
            }
        }
        for (int j = 0; j < 3; j++) {
            holders[j] = new long[last + 1];
            for (long point : packed) {
                holders[j][rank(point, j)] = point;
            }
        }
        bounds = new long[2 * last];
        passed = new long[2 * last];
        bounds[count++] = pack(last, last, last);
    }

    static double volume(Points points) {
        Sweep4d sweep = new Sweep4d(points);
        Sum volume = new Sum();
        for (int i : points.order(3)) {
            sweep.add(sweep.packed[i], points.reference[3] - points.columns[3][i], volume);
        }
        return volume.value();
    }

    private void add(long point, double depth, Sum volume) {
        int x = rank(point, 0);
        int y = rank(point, 1);
        int z = rank(point, 2);
        int found = takeBoundsAbove(point);
        for (int i = 0; i < found; i++) {
            int right = rank(passed[i], 0);
            int top = rank(passed[i], 1);
            int back = rank(passed[i], 2);
            long a = holders[0][right];
            long b = holders[1][top];
            long c = holders[2][back];
            int front = Math.max(rank(a, 2), rank(b, 2));
            volume.add((values[0][right] - values[0][x])
                    * (values[1][top] - values[1][Math.max(y, rank(a, 1))])
                    * (values[2][back] - values[2][Math.max(z, front)])
                    * depth);
            if (x > Math.max(rank(b, 0), rank(c, 0))) {
                bounds[count++] = pack(x, top, back);
            }
            if (y > Math.max(rank(a, 1), rank(c, 1))) {
                bounds[count++] = pack(right, y, back);
            }
            if (z > front) {
                bounds[count++] = pack(right, top, z);
            }
        }
    }

    private int takeBoundsAbove(long point) {
        long offset = GUARDS - point;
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
        for (int i = from; i < to; i++) {
            if (((words[i] + offset) & GUARDS) == GUARDS) {
                return i;
            }
        }
        return to;
    }

    private static long pack(long x, long y, long z) {
        return x | (y << FIELD) | (z << (2 * FIELD));
    }

    private static int rank(long word, int objective) {
        return (int) (word >>> (FIELD * objective)) & RANK_MASK;
    }
}
