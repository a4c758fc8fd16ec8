package org.sofomore.suite.run;

import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;

/**
 * The framework's thread-local generator, made to throw in a thread that has been interrupted. Java cannot stop a
 * thread, but an algorithm that hangs, as the framework's CMAES does, usually hangs drawing random numbers.
 */
public final class InterruptibleRandom extends Random {
    private final @Nullable Random inner;

    private InterruptibleRandom(Random inner) {
        this.inner = inner;
    }

    public static synchronized void install() {
        if (!(PRNG.getRandom() instanceof InterruptibleRandom)) {
            PRNG.setRandom(new InterruptibleRandom(PRNG.getRandom()));
        }
    }

    private Random checked() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return Objects.requireNonNull(inner);
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // each thread has its own generator
    public void setSeed(long seed) {
        // Random's constructor calls this before the field is set.
        if (inner != null) {
            inner.setSeed(seed);
        }
    }

    @Override
    protected int next(int bits) {
        return checked().nextInt() >>> (Integer.SIZE - bits);
    }

    @Override
    public int nextInt(int bound) {
        return checked().nextInt(bound);
    }

    @Override
    public long nextLong() {
        return checked().nextLong();
    }

    @Override
    public double nextDouble() {
        return checked().nextDouble();
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public double nextGaussian() {
        return checked().nextGaussian();
    }
}
