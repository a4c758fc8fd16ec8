package org.sofomore.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.como.Search;
import org.sofomore.core.internal.hybrid.Hybrid;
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
 * <p>The {@linkplain Settings.Builder#hybrid hybrid} also works point by point, for workers that never wait: {@link
 * #next} gives a point at any time, and {@link #tell(double[], double[], double...)} takes any point at any time. The
 * same calls in the same order give the same run, bit for bit.
 *
 * <p>An instance is not safe for use by several threads at once.
 */
public final class Sofomore {
    private final Settings settings;
    private final Search search;

    /** The batch that has been asked for and not yet told. Each read of a row gives a new array. */
    private List<double[]> batch = List.of();

    /** Starts a run. */
    public Sofomore(Settings settings) {
        this.settings = settings;
        search = Assembly.of(settings);
    }

    /**
     * Continues a saved run, bit for bit. The settings must be those of that run, except for the seed.
     *
     * @throws IllegalArgumentException if the state is damaged or belongs to another problem or other settings
     */
    public static Sofomore restore(Settings settings, byte[] saved) {
        Sofomore optimiser = new Sofomore(settings);
        Store.load(saved, optimiser::transfer);
        return optimiser;
    }

    /**
     * Returns the points to evaluate next; until {@link #tell} is called, always the same ones. If the run has
     * stopped, all kernels resume.
     */
    public double[][] ask() {
        batch = batch.isEmpty() ? search.ask() : batch;
        double[][] points = new double[batch.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = batch.get(i);
        }
        return points;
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
     * @param notes anything, to be handed back by {@link Evaluation#note} and saved with the run by Java serialisation
     */
    public void tell(double[][] objectives, double[][] constraints, double[] violations, Serializable[] notes) {
        if (notes.length != objectives.length) {
            throw new IllegalArgumentException("Give one violation and one note for each row of objectives");
        }
        tell(objectives, constraints, violations, row -> notes[row]);
    }

    /**
     * Takes the values of the points asked for, with notes that take time to make. The function gets the number of a
     * row. It is called only for the rows that the run keeps.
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
        search.tell(new Told(settings.objectives, batch, objectives, constraints, violations, notes));
        batch = List.of();
    }

    /** Tells the hybrid one evaluated point inside the bounds, at any time. It need not have been asked for. */
    public void tell(double[] variables, double[] objectives, double... constraints) {
        tell(variables, objectives, constraints, violation(constraints), null);
    }

    /** Tells the hybrid one evaluated point, with its violation and a note as for a batch. */
    public void tell(
            double[] variables,
            double[] objectives,
            double[] constraints,
            double violation,
            @Nullable Serializable note) {
        List<double[]> point = List.of(settings.coordinates.checked(variables));
        hybrid().tell(new Told(
                settings.objectives,
                point,
                new double[][] {objectives},
                new double[][] {constraints},
                row -> violation,
                row -> note));
    }

    /**
     * Returns one more point for the hybrid to have evaluated. Any number of earlier points may still be under way, and
     * a point may never be told.
     */
    public double[] next() {
        return hybrid().next().clone();
    }

    private Hybrid hybrid() {
        if (search instanceof Hybrid hybrid) {
            return hybrid;
        }
        throw new IllegalStateException("Only the hybrid works point by point; use ask, or Settings.Builder.hybrid");
    }

    private double violation(double[] constraints) {
        return constraints.length == 0 ? 0 : settings.violation.applyAsDouble(constraints);
    }

    /** Returns the number of points told so far, means included. */
    public long evaluations() {
        return search.findings().evaluations();
    }

    /** Tells whether every kernel has stopped; {@link #kernels} gives their reasons. */
    public boolean isStopped() {
        return batch.isEmpty() && search.isStopped();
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
        List<Point> archive = search.findings()
                .archive()
                .orElseThrow(() ->
                        new IllegalStateException("The archive is off; turn it on with Settings.Builder.archive"));
        return archive.isEmpty()
                ? front()
                : archive.stream().map(Evaluation::new).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the reference point in use. A derived one is known once a feasible point has been told. */
    public Optional<double[]> referencePoint() {
        return Optional.of(search.findings().frame().reference().clone()).filter(point -> point.length > 0);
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
     * Returns the whole state for {@link #restore}. Call this between a tell and the next ask. Points of {@link #next}
     * need not have been told.
     */
    public byte[] save() {
        requireNoBatch();
        return Store.save(this::transfer);
    }

    private void requireNoBatch() {
        if (!batch.isEmpty()) {
            throw new IllegalStateException("Tell the values of the points asked for first");
        }
    }

    private void transfer(Store state) {
        SavedState.transfer(state, settings);
        search.transfer(state);
    }
}
