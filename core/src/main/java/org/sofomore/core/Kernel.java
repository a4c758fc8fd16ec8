package org.sofomore.core;

import java.util.random.RandomGenerator;

/**
 * A single-objective optimiser that {@link Sofomore} can drive: it can pause after any iteration and always has a
 * recommendation. It searches an unbounded space in which the start region is the unit cube; bounds and integers are
 * the loop's business.
 */
public interface Kernel {
    /** Returns the candidates of the next iteration, at least one, drawing on the given generator alone. */
    double[][] ask(RandomGenerator random);

    /** Ends the iteration. The costs are finite, in the order of the candidates, and lower is better. */
    void tell(double[] costs);

    /** Returns the current estimate of the optimum, in an array that the kernel does not change later. */
    double[] incumbent();

    /** Tells whether the kernel's steps have become too small to change its incumbent. */
    default boolean isStalled() {
        return false;
    }

    /** Saves or restores what the kernel has learnt. Only checkpoints need it. */
    default void transfer(State state) {
        throw new UnsupportedOperationException(getClass().getName() + " cannot be saved; override Kernel.transfer");
    }

    /** Creates the kernels of a run. */
    @FunctionalInterface
    interface Factory {
        /** Creates a kernel. Kernels are numbered from 0, so that a factory can mix types. */
        Kernel create(int number, KernelStart start);
    }
}
