package org.sofomore.core;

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
    final @Nullable Surrogate surrogate;
    /** Its place in the list of members, kept by {@link Fitness}. */
    int index;
    /** Where the other members see it in objective space; empty while it has no feasible point. */
    double[] position = {};
    /** Its fitness when it last ran, to tell whether its neighbours have moved since. */
    double standing;

    @Nullable
    StopReason stop;

    private @Nullable Evaluation incumbent;
    /** Whether the kernel's last mean was infeasible or invalid, so that an offspring stands in for it. */
    private boolean meanRejected;
    /** The offspring that have been asked for and not yet told. */
    private @Nullable Brood brood;

    private int rows;

    Member(Settings settings, int number, int lineage, int lambda, Kernel kernel) {
        this.number = number;
        this.lineage = lineage;
        this.lambda = lambda;
        this.kernel = kernel;
        progress = new Progress(settings, lambda);
        surrogate = Surrogate.of(settings, kernel);
    }

    boolean isPlaced() {
        return position.length > 0;
    }

    /** Whether its next iteration needs no evaluation. */
    boolean isFree() {
        return surrogate != null && surrogate.isFree();
    }

    /** Line 18 of Algorithm 2: the evaluated mean becomes the incumbent. */
    void acceptMean(Evaluation mean, Fitness fitness) {
        if (surrogate != null && !surrogate.accepts(mean, () -> fitness.of(this))) {
            // The kernel is back at its last incumbent, and offspring of the abandoned mean are void.
            incumbent().ifPresent(last -> adopt(last, fitness));
            brood = null;
            resume();
            return;
        }
        meanRejected = !mean.isFeasible();
        if (isAdmissible(mean.violation)) {
            adopt(mean, fitness);
        }
    }

    private boolean isAdmissible(double violation) {
        return violation == 0 || violation < (incumbent == null ? Double.POSITIVE_INFINITY : incumbent.violation);
    }

    private void adopt(Evaluation point, Fitness fitness) {
        incumbent = point;
        if (point.isFeasible()) {
            fitness.place(this, point.objectives);
        }
    }

    /** Samples the offspring, and adds those that need evaluating to a batch. */
    void ask(RandomGenerator random, List<double[]> batch, Fitness fitness) {
        brood = new Brood(kernel.ask(random));
        if (surrogate != null) {
            surrogate.screen(brood, () -> fitness.of(this));
        }
        brood.request(batch);
        rows = brood.evaluated.length;
    }

    /** How many rows of the batch are its offspring. */
    int rows() {
        return rows;
    }

    /** Ranks the offspring, whose values start at the given row, and tells whether the kernel has a new mean. */
    boolean tell(Outcomes outcomes, int firstRow, Fitness fitness) {
        Brood told = brood;
        if (told == null) {
            return false;
        }
        brood = null;
        ToDoubleFunction<double[]> uhvi = fitness.of(this);
        told.receive(outcomes, firstRow);
        if (surrogate != null) {
            surrogate.complete(told, uhvi);
        }
        told.rank(uhvi);
        standing = isPlaced() ? uhvi.applyAsDouble(position) : 0;
        progress.iterated(told, isPlaced(), standing);
        if (meanRejected && told.isWhollyEvaluated() && isAdmissible(told.violations[told.best])) {
            adopt(outcomes.evaluation(firstRow + told.best), fitness);
        }
        kernel.tell(told.costs);
        // Predictions alone never stop a kernel.
        stop = rows > 0 ? progress.verdict(kernel) : null;
        if (stop != null && surrogate != null) {
            surrogate.endFreeRun();
        }
        return true;
    }

    /** Moves the member to where its model puts the new mean, and tells whether that spares the evaluation. */
    boolean predictMean(Fitness fitness) {
        Optional<double[]> predicted = surrogate == null ? Optional.empty() : surrogate.answerForMean();
        predicted.ifPresent(objectives -> fitness.place(this, objectives));
        return predicted.isPresent();
    }

    void resume() {
        stop = null;
        progress.reset();
    }

    void transfer(State state) {
        kernel.transfer(state);
        progress.transfer(state);
        if (surrogate != null) {
            surrogate.transfer(state);
        }
        position = state.of(position);
        standing = state.of(standing);
        int reason = state.of(stop == null ? -1 : SAVED_REASONS.indexOf(stop));
        stop = reason < 0 ? null : SAVED_REASONS.get(reason);
        incumbent = state.of(incumbent != null) ? Evaluation.transfer(state, incumbent) : null;
        meanRejected = state.of(meanRejected);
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
        return progress.nonDominatedRatio();
    }
}
