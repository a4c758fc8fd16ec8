package org.sofomore.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.internal.loop.Loop;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.parts.Archiving;
import org.sofomore.core.internal.parts.Known;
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
 * last. An instance is not safe for use by several threads at once.
 */
public final class Sofomore {
    private final Settings settings;
    private final Team team;
    private final List<Part> parts;
    private final Loop loop;

    /** Starts a run. */
    public Sofomore(Settings settings) {
        this.settings = settings;
        team = new Team(settings.plan(), settings.seed);
        parts = Parts.of(settings, team);
        loop = new Loop(team, parts, settings.firstKernels, settings.hybrid ? List.of() : settings.startPoints);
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
        List<double[]> batch = loop.ask();
        double[][] points = new double[batch.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = batch.get(i).clone();
        }
        return points;
    }

    /** Takes the objective values of the points asked for, in their order. */
    public void tell(double[][] objectives) {
        loop.tell(new Outcomes(team.plan, asked(), objectives, null, row -> 0, row -> null));
    }

    /** Takes the objective and constraint values of the points asked for; see {@link Settings.Builder#violation}. */
    public void tell(double[][] objectives, double[][] constraints) {
        loop.tell(new Outcomes(
                team.plan,
                asked(),
                objectives,
                constraints,
                row -> constraints[row].length == 0 ? 0 : settings.violation.applyAsDouble(constraints[row]),
                row -> null));
    }

    /**
     * Takes the values of the points asked for, with two more things for each.
     *
     * @param violations how far it is from feasible, in place of {@link Settings.Builder#violation}
     * @param notes anything, to be handed back by {@link Evaluation#note} and saved with the run by Java serialisation
     */
    public void tell(double[][] objectives, double[][] constraints, double[] violations, Serializable[] notes) {
        if (violations.length != objectives.length || notes.length != objectives.length) {
            throw new IllegalArgumentException("Give one violation and one note for each row of objectives");
        }
        loop.tell(new Outcomes(team.plan, asked(), objectives, constraints, row -> violations[row], row -> notes[row]));
    }

    private List<double[]> asked() {
        if (loop.asked().isEmpty()) {
            throw new IllegalStateException("Call ask before tell");
        }
        return loop.asked();
    }

    /** Returns the number of points told so far, means included. */
    public long evaluations() {
        return team.evaluations();
    }

    /** Tells whether every kernel has stopped; {@link #kernels} gives their reasons. */
    public boolean isStopped() {
        return loop.isStopped();
    }

    /**
     * Returns the non-dominated incumbents: feasible ones if there are any, otherwise the least infeasible. With {@link
     * Acceleration#ELITE} they may be other evaluated points, but no more.
     */
    public List<Evaluation> front() {
        return loop.front().stream().map(Evaluation::new).toList();
    }

    /** Returns all feasible non-dominated points seen, or the {@link #front} while there is none. */
    public List<Evaluation> archive() {
        Archive<Point> archive = Parts.find(parts, Archiving.class)
                .orElseThrow(
                        () -> new IllegalStateException("The archive is off; turn it on with Settings.Builder.archive"))
                .archive();
        return archive.size() == 0
                ? front()
                : archive.values().stream().map(Evaluation::new).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the reference point in use. A derived one is known once a feasible point has been told. */
    public Optional<double[]> referencePoint() {
        return Optional.of(team.fitness.reference.clone()).filter(point -> point.length > 0);
    }

    /** Returns the kernels, oldest first. */
    public List<KernelStatus> kernels() {
        return team.members.stream().<KernelStatus>map(MemberStatus::new).toList();
    }

    /** Adds a kernel at the given point, between a tell and the next ask. */
    public KernelStatus addKernel(double... variables) {
        requireNoBatch();
        return new MemberStatus(
                team.add(settings.coordinates.encode(settings.coordinates.checked(variables)), settings.lambda));
    }

    /**
     * Has a point evaluated with the next batch, between a tell and the next ask. It stays in the front while it is among the best, and if it
     * contributes more than some kernel, that kernel moves there.
     */
    public void suggest(double... variables) {
        requireNoBatch();
        Parts.find(parts, Known.class).orElseThrow().suggest(settings.coordinates.checked(variables));
    }

    /** Removes a kernel and its incumbent, between a tell and the next ask. At least one must remain. */
    public void removeKernel(KernelStatus kernel) {
        requireNoBatch();
        if (!(kernel instanceof MemberStatus status)
                || !team.members.contains(status.member())
                || team.members.size() == 1) {
            throw new IllegalArgumentException("Only a kernel of this run can be removed, and not the last one");
        }
        team.remove(status.member());
    }

    /** Returns the whole state for {@link #restore}, between a tell and the next ask. */
    public byte[] save() {
        requireNoBatch();
        return Store.save(this::transfer);
    }

    private void requireNoBatch() {
        if (!loop.asked().isEmpty()) {
            throw new IllegalStateException("Tell the values of the points asked for first");
        }
    }

    private void transfer(Store state) {
        new SavedState(settings, loop, parts).transfer(state);
    }
}
