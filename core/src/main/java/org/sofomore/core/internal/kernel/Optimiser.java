package org.sofomore.core.internal.kernel;

import java.util.random.RandomGenerator;
import org.sofomore.core.internal.state.Store;

/** A kernel as the loop drives it. The public interface {@code Kernel} states the contract. */
public interface Optimiser {
    double[][] ask(RandomGenerator random);

    void tell(double[] costs);

    double[] incumbent();

    boolean isStalled();

    void transfer(Store state);
}
