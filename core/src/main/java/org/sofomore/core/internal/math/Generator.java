package org.sofomore.core.internal.math;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sofomore.core.internal.state.Store;

/** The run's only source of randomness: xoshiro256++ with a ziggurat for normal numbers. */
public final class Generator implements RandomGenerator {
    private XoShiRo256PlusPlus source;
    private ZigguratSampler.NormalizedGaussian normal;

    public Generator(long seed) {
        restart(seed);
    }

    public void restart(long seed) {
        SplitMix64 seeds = new SplitMix64(seed);
        source = new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
        normal = ZigguratSampler.NormalizedGaussian.of(source);
    }

    @Override
    public long nextLong() {
        return source.nextLong();
    }

    @Override
    public double nextGaussian() {
        return normal.sample();
    }

    /** A whole number from 0 up to a bound. The JDK does not promise that its own method stays the same. */
    public int below(int bound) {
        return (int) (nextDouble() * bound);
    }

    /** A number whose logarithm is uniform between those of the ends. */
    public double logUniform(double from, double to) {
        return from * StrictMath.exp(nextDouble() * StrictMath.log(to / from));
    }

    /** Takes over the state of another generator, and so draws the same numbers from here on. */
    public void copyFrom(Generator other) {
        source.restoreState(other.source.saveState());
    }

    /** Stores the four state words alone, which keeps the library's own layout out of the checkpoint format. */
    public void transfer(Store state) {
        byte[] bytes = ((RandomProviderDefaultState) source.saveState()).getState();
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        source.restoreState(new XoShiRo256PlusPlus(
                        state.of(words.getLong()),
                        state.of(words.getLong()),
                        state.of(words.getLong()),
                        state.of(words.getLong()))
                .saveState());
    }
}
