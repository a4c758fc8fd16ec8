package org.sofomore.core;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sofomore.core.internal.kernel.Cma;

/** A user's kernel, as the loop sees it. */
record ForeignKernel(Kernel kernel) implements Kernel {
    static Kernel inward(Kernel kernel) {
        return kernel instanceof CmaEs own ? own.engine : new ForeignKernel(kernel);
    }

    static Kernel outward(Kernel inner) {
        return inner instanceof ForeignKernel foreign ? foreign.kernel : CmaEs.of((Cma) inner);
    }

    /** The loop reads the points later. By then a user's kernel may have reused its arrays. */
    @Override
    public double[][] ask(RandomGenerator random) {
        return Arrays.stream(kernel.ask(random)).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public void tell(double[] costs) {
        kernel.tell(costs);
    }

    @Override
    public double[] incumbent() {
        return kernel.incumbent();
    }

    @Override
    public boolean isStalled() {
        return kernel.isStalled();
    }

    @Override
    public void transfer(State state) {
        kernel.transfer(state);
    }
}
