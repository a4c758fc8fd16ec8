package org.sofomore.core;

/**
 * A checkpoint that is being written or read. Each method stores its argument and returns it, or ignores it and returns
 * the stored value, so one piece of code serves both directions:
 *
 * <pre>{@code
 * public void transfer(State state) {
 *     sigma = state.of(sigma);
 *     mean = state.of(mean);
 * }
 * }</pre>
 */
public abstract class State {
    /** Only Sofomore makes states. */
    protected State() {}

    /** Transfers a whole number. */
    public abstract long of(long value);

    /** Transfers a whole number. */
    public int of(int value) {
        return (int) of((long) value);
    }

    /** Transfers a flag. */
    public boolean of(boolean value) {
        return of(value ? 1 : 0) != 0;
    }

    /** Transfers a number, bit for bit. */
    public double of(double value) {
        return Double.longBitsToDouble(of(Double.doubleToRawLongBits(value)));
    }

    /** Transfers an array of any length. */
    public abstract double[] of(double[] value);
}
