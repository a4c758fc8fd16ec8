package org.sofomore.core;

import org.sofomore.core.internal.state.Store;

/**
 * A checkpoint that is being written or read. Each method stores its argument and returns it, or ignores it and
 * returns the stored value, so one piece of code serves both directions:
 *
 * <pre>{@code
 * public void transfer(State state) {
 *     sigma = state.of(sigma);
 *     mean = state.of(mean);
 * }
 * }</pre>
 */
public final class State {
    final Store store;

    State(Store store) {
        this.store = store;
    }

    /** Transfers a whole number. */
    public long of(long value) {
        return store.of(value);
    }

    /** Transfers a whole number. */
    public int of(int value) {
        return store.of(value);
    }

    /** Transfers a flag. */
    public boolean of(boolean value) {
        return store.of(value);
    }

    /** Transfers a number, bit for bit. */
    public double of(double value) {
        return store.of(value);
    }

    /** Transfers an array of any length. */
    public double[] of(double[] value) {
        return store.of(value);
    }
}
