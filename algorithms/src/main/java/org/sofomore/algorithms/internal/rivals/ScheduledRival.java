package org.sofomore.algorithms.internal.rivals;

import org.jspecify.annotations.Nullable;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;

/** A rival that changes its ways as its budget runs out. */
public abstract class ScheduledRival extends Rival {
    private int maxEvaluations;

    ScheduledRival(String name, Problem problem, @Nullable String operator) {
        super(name, problem, operator, 20);
    }

    public int getMaxEvaluations() {
        return maxEvaluations;
    }

    /** The budget, which its schedule needs. It is taken from the termination condition if it is not set. */
    @Property
    public void setMaxEvaluations(int maxEvaluations) {
        this.maxEvaluations = maxEvaluations;
    }

    @Override
    public void run(TerminationCondition condition) {
        maxEvaluations = maxEvaluations > 0 ? maxEvaluations : MaxFunctionEvaluations.derive(condition);
        super.run(condition);
    }

    @Override
    public void initialize() {
        if (maxEvaluations <= 0) {
            throw new ConfigurationException(getName() + " needs to know its budget; set maxEvaluations");
        }
        super.initialize();
    }
}
