package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/**
 * Where a function of the bbob suite has its minimum. The framework keeps that to itself, so it is recomputed from the
 * suite's definition: a Park–Miller generator with a Bays–Durham shuffle, seeded by function and instance.
 */
public final class BbobOptimum {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16807;
    private static final int TABLE = 32;

    private BbobOptimum() {}

    public static double[] of(int function, int instance, int dimension) {
        return Arrays.stream(uniform(function + 10_000L * instance, dimension))
                .map(u -> switch (function) {
                    case 8 -> 0.75 * onGrid(u);
                    case 20 -> Math.copySign(4.2096874633 / 2, u - 0.5);
                    case 21 -> 0.8 * (10 * u - 5);
                    default -> onGrid(u);
                })
                .toArray();
    }

    private static double onGrid(double u) {
        double value = 8 * Math.floor(1e4 * u) / 1e4 - 4;
        return value == 0 ? -1e-5 : value;
    }

    private static double[] uniform(long seed, int count) {
        PrimitiveIterator.OfLong states = LongStream.iterate(seed, state -> state * MULTIPLIER % MODULUS)
                .skip(9)
                .iterator();
        long[] table = new long[TABLE];
        for (int i = TABLE - 1; i >= 0; i--) {
            table[i] = states.nextLong();
        }
        double[] values = new double[count];
        long last = table[0];
        for (int i = 0; i < count; i++) {
            int slot = (int) (last / (MODULUS / TABLE + 2));
            last = table[slot];
            table[slot] = states.nextLong();
            values[i] = last / (double) MODULUS;
        }
        return values;
    }
}
