package org.sofomore.algorithms;

import org.moeaframework.core.configuration.Property;
import org.moeaframework.problem.Problem;

/** Fast-COMO-CMA-ES: the target and the properties of {@link ComoCmaEs}, reached with fewer evaluations. */
public class FastComoCmaEs extends ComoCmaEs {
    static final String FAST_NAME = "Fast-COMO-CMA-ES";

    /** Creates the algorithm with 11 kernels and all its parts. */
    public FastComoCmaEs(Problem problem) {
        super(problem, FAST_NAME, ComoProperties.FAST_NAMES, 11);
    }

    @Override
    final boolean startsWithAllKernels() {
        return !isSplitting();
    }

    /** Returns whether it starts with a few kernels and splits them. */
    public boolean isSplitting() {
        return options.flag("splitting", true);
    }

    /** Sets whether it starts with a few kernels and splits them. */
    @Property("splitting")
    public void setSplitting(boolean value) {
        set("splitting", value);
    }

    /** Returns whether kernels run on quadratic models. */
    public boolean isModels() {
        return options.flag("models", true);
    }

    /** Sets whether kernels run on quadratic models. */
    @Property("models")
    public void setModels(boolean value) {
        set("models", value);
    }

    /** Returns whether the best points evaluated are kept. */
    public boolean isElite() {
        return options.flag("elite", true);
    }

    /** Sets whether the best points evaluated are kept. */
    @Property("elite")
    public void setElite(boolean value) {
        set("elite", value);
    }

    /** Returns whether converged kernels are moved to sparse parts of the front. */
    public boolean isRelocation() {
        return options.flag("relocation", true);
    }

    /** Sets whether converged kernels are moved to sparse parts of the front. */
    @Property("relocation")
    public void setRelocation(boolean value) {
        set("relocation", value);
    }
}
