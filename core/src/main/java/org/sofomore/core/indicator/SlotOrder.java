package org.sofomore.core.indicator;

/**
 * Sorts the indices of a few keys. Each goes to the slot that its value points to, in a row with many more slots than
 * keys, so few ever meet and the processor seldom guesses a branch wrong. The sort is stable.
 */
final class SlotOrder {
    /** An index must fit a byte. Keys that crowd into one slot take quadratic time, which is short for so few. */
    static final int MOST_KEYS = 127;

    private static final int SLOTS_PER_KEY = 12;

    private SlotOrder() {}

    static int[] of(double[] values, int size) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        int range = SLOTS_PER_KEY * size;
        // With a range of 0 or infinity, all go to the first slot.
        double density = range / (most - least) < Double.POSITIVE_INFINITY ? range / (most - least) : 0;
        byte[] slots = new byte[range + size + 1];
        long[] taken = new long[(slots.length >> 6) + 1];
        for (int i = 0; i < size; i++) {
            int slot = (int) ((values[i] - least) * density);
            int moving = i;
            // It goes behind all that are no greater, and pushes the rest on.
            for (; slots[slot] != 0; slot++) {
                int other = slots[slot] - 1;
                if (moving != i || values[other] > values[i]) {
                    slots[slot] = (byte) (moving + 1);
                    moving = other;
                }
            }
            slots[slot] = (byte) (moving + 1);
            taken[slot >> 6] |= 1L << slot;
        }
        int[] order = new int[size];
        int rank = 0;
        for (int word = 0; word < taken.length; word++) {
            for (long bits = taken[word]; bits != 0; bits &= bits - 1) {
                order[rank++] = slots[(word << 6) + Long.numberOfTrailingZeros(bits)] - 1;
            }
        }
        return order;
    }
}
