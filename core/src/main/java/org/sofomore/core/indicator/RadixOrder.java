package org.sofomore.core.indicator;

/**
 * Sorts indices by double keys with a most-significant-digit radix sort. Each pass spreads the range that is really in
 * use over the buckets, so clustered keys cost few passes. The sort is stable.
 */
final class RadixOrder {
    private static final int INSERTION_LIMIT = 24;
    private static final int MAX_BITS = 13;

    private final long[] keys;
    private final int[] order;
    private final long[] spareKeys;
    private final int[] spareOrder;

    private RadixOrder(long[] keys, int[] order) {
        this.keys = keys;
        this.order = order;
        spareKeys = new long[keys.length];
        spareOrder = new int[keys.length];
    }

    static int[] of(double[] values, int size) {
        if (size <= SlotOrder.MOST_KEYS) {
            return SlotOrder.of(values, size);
        }
        long[] keys = new long[size];
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            keys[i] = bits ^ ((bits >> 63) >>> 1); // now ordered as signed integers
            order[i] = i;
        }
        new RadixOrder(keys, order).spread(0, size);
        insertionSort(keys, order);
        return order;
    }

    /** Leaves every key within {@link #INSERTION_LIMIT} places of its final one. */
    private void spread(int from, int to) {
        long least = keys[from];
        long greatest = least;
        for (int i = from; i < to; i++) {
            least = Math.min(least, keys[i]);
            greatest = Math.max(greatest, keys[i]);
        }
        if (least == greatest) {
            return;
        }
        int bits = Math.min(MAX_BITS, 34 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(greatest - least) - bits);
        int[] next = new int[(int) ((greatest - least) >>> shift) + 1];
        for (int i = from; i < to; i++) {
            next[(int) ((keys[i] - least) >>> shift)]++;
        }
        int start = from;
        int fullest = 0;
        for (int bucket = 0; bucket < next.length; bucket++) {
            int count = next[bucket];
            next[bucket] = start;
            start += count;
            fullest = Math.max(fullest, count);
        }
        System.arraycopy(keys, from, spareKeys, from, to - from);
        System.arraycopy(order, from, spareOrder, from, to - from);
        for (int i = from; i < to; i++) {
            int place = next[(int) ((spareKeys[i] - least) >>> shift)]++;
            keys[place] = spareKeys[i];
            order[place] = spareOrder[i];
        }
        if (fullest > INSERTION_LIMIT) {
            start = from;
            for (int end : next) {
                if (end - start > INSERTION_LIMIT) {
                    spread(start, end);
                }
                start = end;
            }
        }
    }

    private static void insertionSort(long[] keys, int[] order) {
        for (int i = 1; i < keys.length; i++) {
            long key = keys[i];
            int index = order[i];
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
                order[place] = order[place - 1];
            }
            keys[place] = key;
            order[place] = index;
        }
    }
}
