package org.sofomore.core.internal.loop;

import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.sofomore.core.Kernel;
import org.sofomore.core.KernelStart;
import org.sofomore.core.internal.space.Coordinates;

/** What Algorithm 1 is given. The schedule turns the kernels' gains into the turns of a round. */
public record Plan(
        Coordinates coordinates,
        int objectives,
        int kernels,
        double sigma,
        int lambda,
        double tolerance,
        boolean parallel,
        BiFunction<double[], RandomGenerator, int[]> schedule,
        BiFunction<Integer, KernelStart, Kernel> factory) {}
