package org.sofomore.core;

import java.util.Arrays;
import org.sofomore.core.internal.kernel.Start;
import org.sofomore.core.internal.kernel.Strategy;

/** Where a new kernel starts, and the limits on its standard deviation in each coordinate. Immutable. */
public final class KernelStart {
    final Start start;

    KernelStart(Start start) {
        this.start = start;
    }

    /** Describes a start with the default number of offspring and no limits, for a kernel that runs on its own. */
    public static KernelStart of(double[] mean, double sigma) {
        double[] unlimited = new double[mean.length];
        Arrays.fill(unlimited, Start.UNLIMITED);
        return new KernelStart(
                new Start(mean, sigma, Strategy.defaultLambda(mean.length), new double[mean.length], unlimited));
    }

    /** Returns the first incumbent. */
    public double[] mean() {
        return start.mean().clone();
    }

    /** Returns the first step size. */
    public double sigma() {
        return start.sigma();
    }

    /** Returns the number of candidates per iteration. */
    public int lambda() {
        return start.lambda();
    }
}
