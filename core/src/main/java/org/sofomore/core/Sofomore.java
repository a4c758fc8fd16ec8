package org.sofomore.core;

import java.io.ObjectInputFilter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.como.Como;
import org.sofomore.core.internal.como.Search;
import org.sofomore.core.internal.hybrid.Hybrid;
import org.sofomore.core.internal.migration.Version1;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Algorithm 1 of the paper: p single-objective kernels, each of which maximises the uncrowded hypervolume improvement
 * over the incumbents of the others. With a reference point and otherwise the default settings it is COMO-CMA-ES,
 * Algorithm 2.
 *
 * <pre>{@code
 * SearchSpace space = SearchSpace.box(new double[] {-5, -5}, new double[] {5, 5});
 * Sofomore optimiser = new Sofomore(Settings.builder(space, 2).build());
 * while (optimiser.evaluations() < 10_000 && !optimiser.isStopped()) {
 *     optimiser.tell(Arrays.stream(optimiser.ask())
 *             .map(x -> new double[] {Math.hypot(x[0], x[1]), Math.hypot(x[0] - 1, x[1])})
 *             .toArray(double[][]::new));
 * }
 * optimiser.front().forEach(System.out::println);
 * }</pre>
 *
 * <p>A batch holds the means that are still unevaluated, then the offspring of the next kernel, or in the parallel form
 * of all kernels. The means are taken in before any offspring is ranked. Points with NaN or infinite objectives rank
 * last.
 *
 * <p>Each proposed point is a {@link Trial}, which can also be told by its number or given up. The {@linkplain
 * Settings.Builder#hybrid hybrid} gives one more trial at any time, for workers that never wait. The same calls in the
 * same order give the same run, bit for bit.
 *
 * <p>An instance is not safe for use by several threads at once.
 */
public final class Sofomore {
    private final Settings settings;
    private final Search search;

    /** The batch that has been asked for and not yet told. Each read of a row gives a new array. */
    private List<double[]> batch = List.of();

    /** The number of that batch's first trial. */
    private long first;

    /** Whether some of its trials have been closed singly, so that the next ask moves on. */
    private boolean broken;

    /** Starts a run. */
    public Sofomore(Settings settings) {
        this.settings = settings;
        search = Assembly.of(settings);
    }

    /**
     * Continues a saved run, bit for bit. The settings must be those of that run, except for the seed and the
     * batch size. A run of an earlier release keeps its points, but may go on differently.
     *
     * @throws IllegalArgumentException if the state is damaged or belongs to another problem or other settings
     */
    public static Sofomore restore(Settings settings, byte[] saved) {
        return restore(settings, saved, null);
    }

    /** Continues a saved run, and builds only those classes of notes that the filter allows. */
    public static Sofomore restore(Settings settings, byte[] saved, @Nullable ObjectInputFilter filter) {
        Sofomore optimiser = new Sofomore(settings);
        Store.load(Version1.withNotes(saved), filter, optimiser::transfer);
        if (optimiser.search instanceof Como como) {
            optimiser.batch = como.batch();
            optimiser.first = como.proposed() - como.batch().size();
            optimiser.broken = como.closed() > 0;
        }
        return optimiser;
    }

    /**
     * Returns the points to evaluate next; until one of them is told or given up, always the same ones. If the run has
     * stopped, all kernels resume.
     */
    public double[][] ask() {
        requireBatch();
        double[][] points = new double[batch.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = batch.get(i);
        }
        return points;
    }

    private void requireBatch() {
        if (batch.isEmpty() || broken) {
            batch = search.ask();
            first = search.proposed() - batch.size();
            broken = false;
        }
    }

    /** Returns the same points as {@link #ask}, with their numbers. */
    public List<Trial> askTrials() {
        requireBatch();
        return search.trials().after(first - 1).stream()
                .limit(batch.size())
                .map(Trial::new)
                .toList();
    }

    /** Returns one more trial of the hybrid, however many are still open. */
    public Trial nextTrial() {
        if (search instanceof Hybrid hybrid) {
            return new Trial(hybrid.next());
        }
        throw new IllegalStateException("Only the hybrid works point by point; use ask, or Settings.Builder.hybrid");
    }

    /** Returns the open trials, oldest first. They stay open in a saved run. */
    public List<Trial> openTrials() {
        return search.trials().all().stream().map(Trial::new).toList();
    }

    /** Closes a trial that will have no values. Its kernel ranks it last. A trial that is closed already is left so. */
    public void giveUp(long trial) {
        if (search.giveUp(trial)) {
            noteClosed(trial);
        }
    }

    private void noteClosed(long trial) {
        broken |= trial >= first && trial < first + batch.size();
    }

    /** Takes the objective values of the points asked for, in their order. */
    public void tell(double[][] objectives) {
        tell(objectives, null, row -> 0, row -> null);
    }

    /** Takes the objective and constraint values of the points asked for; see {@link Settings.Builder#violation}. */
    public void tell(double[][] objectives, double[][] constraints) {
        tell(objectives, constraints, row -> violation(constraints[row]), row -> null);
    }

    /**
     * Takes the values of the points asked for, with two more things for each.
     *
     * @param violations how far it is from feasible, in place of {@link Settings.Builder#violation}
     * @param notes gives anything for a row's number, to be handed back by {@link Evaluation#note} and saved with the
     * run by Java serialisation. It is called only for the rows that the run keeps.
     */
    public void tell(
            double[][] objectives,
            double[][] constraints,
            double[] violations,
            IntFunction<@Nullable Serializable> notes) {
        if (violations.length != objectives.length) {
            throw new IllegalArgumentException("Give one violation and one note for each row of objectives");
        }
        tell(objectives, constraints, row -> violations[row], notes);
    }

    private void tell(
            double[][] objectives,
            double @Nullable [][] constraints,
            IntToDoubleFunction violations,
            IntFunction<@Nullable Serializable> notes) {
        if (batch.isEmpty()) {
            throw new IllegalStateException("Call ask before tell");
        }
        search.tell(first, new Told(settings.objectives, batch, objectives, constraints, violations, notes));
        batch = List.of();
    }

    /**
     * Takes one evaluated point without a number. It closes the open trial that it matches within rounding. If there is
     * none, the hybrid takes it as a new point.
     */
    public void tell(double[] variables, double[] objectives, double... constraints) {
        tell(variables, objectives, constraints, violation(constraints), null);
    }

    /** Takes one evaluated point without a number, with its violation and a note as for a batch. */
    public void tell(
            double[] variables,
            double[] objectives,
            double[] constraints,
            double violation,
            @Nullable Serializable note) {
        Point point = point(variables, objectives, constraints, violation, note);
        take(search.trials().match(point.variables), point);
    }

    /** Closes a trial, with the point as it was really evaluated. If it was given up, the hybrid takes a new point. */
    public void tell(long trial, double[] variables, double[] objectives, double... constraints) {
        tell(trial, variables, objectives, constraints, violation(constraints), null);
    }

    /** Closes a trial, with its violation and a note as for a batch. */
    public void tell(
            long trial,
            double[] variables,
            double[] objectives,
            double[] constraints,
            double violation,
            @Nullable Serializable note) {
        if (trial < 0 || trial >= search.proposed()) {
            throw new IllegalArgumentException(
                    "There is no trial " + trial + "; tell a point of your own without a number");
        }
        take(trial, point(variables, objectives, constraints, violation, note));
    }

    private Point point(
            double[] variables,
            double[] objectives,
            double[] constraints,
            double violation,
            @Nullable Serializable note) {
        return new Told(
                        settings.objectives,
                        List.of(settings.coordinates.told(variables)),
                        new double[][] {objectives},
                        new double[][] {constraints},
                        row -> violation,
                        row -> note)
                .evaluation(0);
    }

    private void take(long trial, Point point) {
        search.tell(trial, point);
        noteClosed(trial);
    }

    private double violation(double[] constraints) {
        return constraints.length == 0 ? 0 : settings.violation.applyAsDouble(constraints);
    }

    /** Returns the number of points told so far, means included. */
    public long evaluations() {
        return search.history().evaluations() + (search instanceof Como como ? como.closed() : 0);
    }

    /** Tells whether every kernel has stopped; {@link #kernels} gives their reasons. */
    public boolean isStopped() {
        return search.isStopped();
    }

    /**
     * Returns the result: the non-dominated incumbents. If none is feasible, it returns the least infeasible ones.
     *
     * <p>Other evaluated points can take the places of incumbents in three cases. {@link Acceleration#ELITE} keeps the
     * best set seen. The hybrid chooses from all its points. And without a given reference point, the result has a
     * point of each separate stretch and each end of the front.
     */
    public List<Evaluation> front() {
        return search.front().stream().map(Evaluation::new).toList();
    }

    /** Returns all feasible non-dominated points seen, or the {@link #front} while there is none. */
    public List<Evaluation> archive() {
        List<Point> archive = search.history()
                .archive()
                .orElseThrow(() ->
                        new IllegalStateException("The archive is off; turn it on with Settings.Builder.archive"));
        return archive.isEmpty()
                ? front()
                : archive.stream().map(Evaluation::new).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the reference point in use. A derived one is known once a feasible point has been told. */
    public Optional<double[]> referencePoint() {
        return Optional.of(search.history().frame().reference().clone()).filter(point -> point.length > 0);
    }

    /** Returns the kernels, oldest first. */
    public List<KernelStatus> kernels() {
        return search.members().stream().<KernelStatus>map(MemberStatus::new).toList();
    }

    /** Adds a kernel at the given point, between a tell and the next ask. */
    public KernelStatus addKernel(double... variables) {
        requireNoBatch();
        return new MemberStatus(search.placement().add(settings.coordinates.checked(variables)));
    }

    /**
     * Adds a point to the next batch. Call this between a tell and the next ask. The point stays in the front while it
     * is among the best. If it contributes more than some kernel, that kernel moves to it.
     */
    public void suggest(double... variables) {
        requireNoBatch();
        search.suggest(settings.coordinates.checked(variables));
    }

    /** Removes a kernel and its incumbent, between a tell and the next ask. At least one must remain. */
    public void removeKernel(KernelStatus kernel) {
        requireNoBatch();
        if (!(kernel instanceof MemberStatus status)
                || !search.members().contains(status.member())
                || search.members().size() == 1) {
            throw new IllegalArgumentException("Only a kernel of this run can be removed, and not the last one");
        }
        search.placement().remove(status.member());
    }

    /**
     * Returns the whole state for {@link #restore}, at any time. It holds all that was told, and the trials that are
     * open. Only a batch of COMO-CMA-ES whose trials were never used singly is left out, so the restored run asks for a
     * new one.
     */
    public byte[] save() {
        return Store.save(this::transfer);
    }

    private void requireNoBatch() {
        if (!batch.isEmpty() && !broken) {
            throw new IllegalStateException("Tell the values of the points asked for first");
        }
    }

    private void transfer(Store state) {
        SavedState.transfer(state, settings, search);
    }
}
