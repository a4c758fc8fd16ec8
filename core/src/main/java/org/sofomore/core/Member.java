package org.sofomore.core;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One kernel of a run, with what the loop knows about it. */
final class Member implements KernelStatus {
    /** The order is part of the checkpoint format. */
    private static final List<StopReason> SAVED_REASONS =
            List.of(StopReason.CONVERGED, StopReason.FLAT_FITNESS, StopReason.NO_EFFECT);

    final int number;
    /** The number under which the factory made its kernel, or the kernel from which it was split. */
    final int lineage;

    final int lambda;
    final Kernel kernel;
    final Progress progress;
    /** Its place in the list of members, kept by {@link Fitness}. */
    int index;
    /** Where the other members see it in objective space; empty while it has no feasible point. */
    double[] position = {};
    /** Its fitness when it last ran, to tell whether its neighbours have moved since. */
    double standing;

    @Nullable
    StopReason stop;

    @Nullable
    Evaluation incumbent;
    /** Whether the kernel's last mean was infeasible or invalid, so that an offspring stands in for it. */
    private boolean meanRejected;

    private double nonDominatedRatio;
    private int offspringCount;

    Member(Settings settings, int number, int lineage, int lambda, Kernel kernel) {
        this.number = number;
        this.lineage = lineage;
        this.lambda = lambda;
        this.kernel = kernel;
        progress = new Progress(settings, lambda);
    }

    boolean isPlaced() {
        return position.length > 0;
    }

    /** Line 18 of Algorithm 2: the evaluated mean becomes the incumbent. */
    void acceptMean(Evaluation mean, Fitness fitness) {
        meanRejected = !mean.isFeasible();
        if (mean.isFeasible() || isLessViolated(mean.violation)) {
            adopt(mean, fitness);
        }
    }

    private boolean isLessViolated(double violation) {
        return violation < (incumbent == null ? Double.POSITIVE_INFINITY : incumbent.violation);
    }

    private void adopt(Evaluation point, Fitness fitness) {
        incumbent = point;
        if (point.isFeasible()) {
            fitness.place(this, point.objectives);
        }
    }

    /** Samples the offspring and adds them to a batch. */
    void ask(RandomGenerator random, List<double[]> batch) {
        double[][] offspring = kernel.ask(random);
        offspringCount = offspring.length;
        Collections.addAll(batch, offspring);
    }

    /** Ranks the offspring, whose values start at the given row, and returns the row after them. */
    int tell(Outcomes outcomes, int first, Fitness fitness) {
        ToDoubleFunction<double[]> uhvi = fitness.of(this);
        double[] costs = new double[offspringCount];
        double[] violations = new double[offspringCount];
        for (int k = 0; k < costs.length; k++) {
            violations[k] = outcomes.violation(first + k);
            costs[k] = violations[k] == 0 ? -uhvi.applyAsDouble(outcomes.objectives(first + k)) : 0;
        }
        standing = isPlaced() ? uhvi.applyAsDouble(position) : 0;
        int best = rank(costs, violations);
        if (meanRejected && (violations[best] == 0 || isLessViolated(violations[best]))) {
            adopt(outcomes.evaluation(first + best), fitness);
        }
        kernel.tell(costs);
        stop = progress.verdict(kernel);
        return first + offspringCount;
    }

    /** Gives infeasible offspring costs above all feasible ones, rising with their violation; returns the best. */
    private int rank(double[] costs, double[] violations) {
        double worstFeasible = 0;
        int improving = standing > 0 ? 1 : 0;
        boolean allFeasible = true;
        for (int k = 0; k < costs.length; k++) {
            worstFeasible = costs[k] > worstFeasible ? costs[k] : worstFeasible;
            improving += costs[k] < 0 ? 1 : 0;
            allFeasible &= violations[k] == 0;
        }
        nonDominatedRatio = improving / (costs.length + 1.0);
        if (!allFeasible) {
            double cost = worstFeasible;
            double previous = 0;
            for (int k : Vectors.order(violations)) {
                cost += violations[k] > previous ? 1 + worstFeasible : 0;
                previous = violations[k];
                costs[k] = violations[k] > 0 ? cost : costs[k];
            }
        }
        int best = 0;
        int worst = 0;
        for (int k = 1; k < costs.length; k++) {
            best = costs[k] < costs[best] ? k : best;
            worst = costs[k] > costs[worst] ? k : worst;
        }
        progress.iterated(costs[best], costs[worst]);
        progress.gained(isPlaced() && violations[best] == 0 ? -costs[best] - standing : 0);
        return best;
    }

    void resume() {
        stop = null;
        progress.reset();
    }

    void transfer(State state) {
        kernel.transfer(state);
        progress.transfer(state);
        position = state.of(position);
        standing = state.of(standing);
        int reason = state.of(stop == null ? -1 : SAVED_REASONS.indexOf(stop));
        stop = reason < 0 ? null : SAVED_REASONS.get(reason);
        incumbent = state.of(incumbent != null) ? Evaluation.transfer(state, incumbent) : null;
        meanRejected = state.of(meanRejected);
        nonDominatedRatio = state.of(nonDominatedRatio);
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Kernel kernel() {
        return kernel;
    }

    @Override
    public Optional<Evaluation> incumbent() {
        return Optional.ofNullable(incumbent);
    }

    @Override
    public Optional<StopReason> stopReason() {
        return Optional.ofNullable(stop);
    }

    @Override
    public double nonDominatedRatio() {
        return nonDominatedRatio;
    }
}
