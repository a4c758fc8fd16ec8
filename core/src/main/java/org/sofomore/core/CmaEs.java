package org.sofomore.core;

import java.util.random.RandomGenerator;
import org.sofomore.core.internal.kernel.Cma;

/**
 * The (μ/μ<sub>w</sub>, λ)-CMA-ES with the defaults of pycma: cumulative step-size adaptation, and rank-one and
 * rank-μ updates with negative weights.
 *
 * <pre>{@code
 * CmaEs es = CmaEs.full(KernelStart.of(new double[] {3, 4}, 1));
 * RandomGenerator random = new Random(1);
 * for (int iteration = 0; iteration < 100; iteration++) {
 *     es.tell(Arrays.stream(es.ask(random)).mapToDouble(x -> x[0] * x[0] + x[1] * x[1]).toArray());
 * }
 * es.incumbent(); // close to 0, 0
 * }</pre>
 */
public final class CmaEs implements Kernel {
    final Cma engine;

    private CmaEs(Cma engine) {
        this.engine = engine;
        engine.publicKernel = this;
    }

    static CmaEs of(Cma engine) {
        return engine.publicKernel instanceof CmaEs known ? known : new CmaEs(engine);
    }

    /** Creates a kernel with a full covariance matrix, which costs O(n²) per candidate. */
    public static CmaEs full(KernelStart start) {
        return new CmaEs(Cma.full(start));
    }

    /** Creates a full kernel without negative weights, like pycma with {@code CMA_active} off. */
    public static CmaEs passive(KernelStart start) {
        return new CmaEs(Cma.passive(start));
    }

    /** Creates a kernel that learns only one scale per variable, and costs O(n) per candidate. */
    public static CmaEs diagonal(KernelStart start) {
        return new CmaEs(Cma.diagonal(start));
    }

    @Override
    public double[][] ask(RandomGenerator random) {
        return engine.ask(random);
    }

    /** {@inheritDoc} If all costs are equal, nothing is learnt and the step size grows. */
    @Override
    public void tell(double[] costs) {
        engine.tell(costs);
    }

    /** Returns the mean of the sampling distribution. */
    @Override
    public double[] incumbent() {
        return engine.incumbent();
    }

    @Override
    public boolean isStalled() {
        return engine.isStalled();
    }

    /** Returns the step size σ. */
    public double sigma() {
        return engine.sigma();
    }

    /** Returns the square roots of the covariance matrix's eigenvalues, in rising order and without σ. */
    public double[] axisLengths() {
        return engine.axisLengths();
    }

    @Override
    public void transfer(State state) {
        engine.transfer(state);
    }
}
