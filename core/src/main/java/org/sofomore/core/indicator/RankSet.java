package org.sofomore.core.indicator;

/** A set of small integers that always holds 0 and finds predecessors in O(log n): a tree of 64-bit words. */
final class RankSet {
    private final long[][] levels;

    RankSet(int greatest) {
        levels = new long[(37 - Integer.numberOfLeadingZeros(greatest | 1)) / 6][];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new long[(int) ((long) greatest >> (6 * level + 6)) + 1];
        }
        add(0);
    }

    void add(int member) {
        int bit = member;
        for (long[] words : levels) {
            words[bit >> 6] |= 1L << bit;
            bit >>= 6;
        }
    }

    void remove(int member) {
        int bit = member;
        for (long[] words : levels) {
            words[bit >> 6] &= ~(1L << bit);
            bit >>= 6;
            if (words[bit] != 0) {
                return;
            }
        }
    }

    /** The greatest member below a positive value. */
    int below(int value) {
        int bit = value;
        int level = 0;
        long word = levels[0][bit >> 6] & ((1L << bit) - 1);
        while (word == 0) {
            bit >>= 6;
            word = levels[++level][bit >> 6] & ((1L << bit) - 1);
        }
        bit = (bit & ~63) + 63 - Long.numberOfLeadingZeros(word);
        while (level > 0) {
            bit = (bit << 6) + 63 - Long.numberOfLeadingZeros(levels[--level][bit]);
        }
        return bit;
    }
}
