package org.sofomore.core;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.kernel.Optimiser;
import org.sofomore.core.internal.state.Store;

/** A user's kernel, as the loop sees it. */
record ForeignKernel(Kernel kernel) implements Optimiser {
    static Optimiser inward(Kernel kernel) {
        return kernel instanceof CmaEs own ? own.engine : new ForeignKernel(kernel);
    }

    static Kernel outward(Optimiser optimiser) {
        return optimiser instanceof ForeignKernel foreign ? foreign.kernel : CmaEs.of((Cma) optimiser);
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
    public void transfer(Store state) {
        kernel.transfer(new State(state));
    }
}
