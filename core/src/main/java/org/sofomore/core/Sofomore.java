package org.sofomore.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Archive;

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
    private final Generator random;
    private final Team team;
    private final Turns turns;
    private final @Nullable Archive<Evaluation> archive;
    private final @Nullable Elite elite;
    private final @Nullable Relocation relocation;
    private final @Nullable Recycling recycling;
    private long evaluations;
    /** The points that have been asked for and not yet told, in the kernels' coordinates. */
    private final List<double[]> batch = new ArrayList<>();

    private List<Member> turn = List.of();

    /** Starts a run. */
    public Sofomore(Settings settings) {
        this.settings = settings;
        random = new Generator(settings.seed);
        team = new Team(settings);
        turns = new Turns(settings);
        archive = settings.archive ? Archive.of(new double[settings.objectives]) : null;
        recycling = settings.recycle ? new Recycling(team) : null;
        elite = settings.has(Acceleration.ELITE) ? new Elite(team) : null;
        relocation = elite != null && settings.has(Acceleration.RELOCATION) && settings.restart == Restart.NONE
                ? new Relocation(team, elite)
                : null;
        for (int i = 0; i < settings.firstKernels; i++) {
            team.add(
                    i < settings.startPoints.size() ? settings.startPoints.get(i) : settings.coordinates.sample(random),
                    settings.lambda);
        }
    }

    /**
     * Continues a saved run, bit for bit. The settings must be those of that run, except for the seed.
     *
     * @throws IllegalArgumentException if the state is damaged or belongs to another problem or other settings
     */
    public static Sofomore restore(Settings settings, byte[] saved) {
        Sofomore optimiser = new Sofomore(settings);
        State.load(saved, optimiser::transfer);
        return optimiser;
    }

    /**
     * Returns the points to evaluate next; until {@link #tell} is called, always the same ones. If the run has
     * stopped, all kernels resume.
     */
    public double[][] ask() {
        while (batch.isEmpty()) {
            if (isStopped()) {
                team.members.forEach(Member::resume);
            }
            for (Member member : team.awaitingMean) {
                batch.add(member.kernel.incumbent());
            }
            turn = evaluations == 0 ? List.of() : turns.next(team, random);
            for (Member member : turn) {
                member.ask(random, batch, team.fitness);
            }
            if (batch.isEmpty()) {
                advance(nothing());
            }
        }
        double[][] points = new double[batch.size()][];
        for (int i = 0; i < points.length; i++) {
            points[i] = settings.coordinates.decode(batch.get(i));
        }
        return points;
    }

    /** Takes the objective values of the points asked for, in their order. */
    public void tell(double[][] objectives) {
        advance(new Outcomes(settings, asked(), objectives, null));
    }

    /** Takes the objective and constraint values of the points asked for; see {@link Settings.Builder#violation}. */
    public void tell(double[][] objectives, double[][] constraints) {
        advance(new Outcomes(settings, asked(), objectives, constraints));
    }

    private List<double[]> asked() {
        if (batch.isEmpty()) {
            throw new IllegalStateException("Call ask before tell");
        }
        return batch;
    }

    private void advance(Outcomes outcomes) {
        observe(outcomes);
        int row = 0;
        for (Member member : team.awaitingMean) {
            member.acceptMean(outcomes.evaluation(row++), team.fitness);
        }
        team.awaitingMean.clear();
        if (evaluations == outcomes.size()) {
            // The start points are in: a derived reference point can span them all.
            team.fitness.revise();
        }
        iterate(turn, outcomes, row);
        batch.clear();
        if (settings.parallel) {
            runFreeIterations();
        }
        if (turns.isRoundOver()) {
            endRound();
        }
    }

    /**
     * No incumbent moves before all kernels of the turn are ranked: these are the parallel form's postponed updates.
     */
    private void iterate(List<Member> members, Outcomes outcomes, int firstRow) {
        int row = firstRow;
        List<Member> moved = new ArrayList<>(members.size());
        for (Member member : members) {
            if (member.tell(outcomes, row, team.fitness)) {
                moved.add(member);
            }
            row += member.rows();
        }
        for (Member member : moved) {
            if (!member.predictMean(team.fitness)) {
                team.awaitingMean.add(member);
            }
        }
    }

    /** Lets every kernel use up its model's credit, so that the next batch has work for all of them. */
    private void runFreeIterations() {
        for (List<Member> free = team.free(); !free.isEmpty(); free = team.free()) {
            for (Member member : free) {
                member.ask(random, batch, team.fitness);
            }
            iterate(free, nothing(), 0);
        }
    }

    private Outcomes nothing() {
        return new Outcomes(settings, batch, new double[0][], null);
    }

    private void endRound() {
        team.fitness.revise();
        if (elite != null) {
            elite.follow();
        }
        if (recycling != null) {
            recycling.apply();
        }
        if (team.isGrowing()) {
            Growth.apply(settings, team, random);
        } else {
            Restarts.apply(settings, team, random);
            if (relocation != null) {
                relocation.apply(evaluations, random);
            }
        }
    }

    private void observe(Outcomes outcomes) {
        evaluations += outcomes.size();
        for (int row = 0; row < outcomes.size(); row++) {
            if (outcomes.violation(row) == 0) {
                team.fitness.observe(outcomes.objectives(row));
                if (elite != null) {
                    elite.offer(outcomes.evaluation(row));
                }
                if (archive != null) {
                    archive.add(outcomes.objectives(row), outcomes.evaluation(row));
                }
            }
        }
    }

    /** Returns the number of points told so far, means included. */
    public long evaluations() {
        return evaluations;
    }

    /** Tells whether every kernel has stopped; {@link #kernels} gives their reasons. */
    public boolean isStopped() {
        return team.awaitingMean.isEmpty() && batch.isEmpty() && team.running().isEmpty();
    }

    /**
     * Returns the non-dominated incumbents: feasible ones if there are any, otherwise the least infeasible. With {@link
     * Acceleration#ELITE} they may be other evaluated points, but no more.
     */
    public List<Evaluation> front() {
        return Evaluation.nonDominated(elite == null ? team.incumbents() : elite.best());
    }

    /** Returns all feasible non-dominated points seen, or the {@link #front} while there is none. */
    public List<Evaluation> archive() {
        if (archive == null) {
            throw new IllegalStateException("The archive is off; turn it on with Settings.Builder.archive");
        }
        return archive.size() == 0 ? front() : archive.values();
    }

    /** Returns the reference point in use. A derived one is known once a feasible point has been told. */
    public Optional<double[]> referencePoint() {
        return Optional.of(team.fitness.reference.point.clone()).filter(point -> point.length > 0);
    }

    /** Returns the kernels, oldest first. */
    public List<KernelStatus> kernels() {
        return List.copyOf(team.members);
    }

    /** Adds a kernel at the given point, between a tell and the next ask. */
    public KernelStatus addKernel(double... variables) {
        requireNoBatch();
        return team.add(settings.coordinates.encode(variables), settings.lambda);
    }

    /** Removes a kernel and its incumbent, between a tell and the next ask. At least one must remain. */
    public void removeKernel(KernelStatus kernel) {
        requireNoBatch();
        if (!(kernel instanceof Member member) || !team.members.contains(member) || team.members.size() == 1) {
            throw new IllegalArgumentException("Only a kernel of this run can be removed, and not the last one");
        }
        team.remove(member);
        turns.forget(member);
        if (elite != null) {
            elite.trim();
        }
    }

    /** Returns the whole state for {@link #restore}, between a tell and the next ask. */
    public byte[] save() {
        requireNoBatch();
        return State.save(this::transfer);
    }

    private void requireNoBatch() {
        if (!batch.isEmpty()) {
            throw new IllegalStateException("Tell the values of the points asked for first");
        }
    }

    private void transfer(State state) {
        state.expect("number of variables or objectives", settings.space.lower.length, settings.objectives);
        state.expect("lower bounds", settings.space.lower);
        state.expect("upper bounds", settings.space.upper);
        state.expect("start region", settings.space.startLower);
        state.expect("start region", settings.space.startUpper);
        state.expect("reference point", settings.referencePoint);
        state.expect("number of kernels or offspring", settings.kernels, settings.lambda);
        state.expect(
                "archive, recycling or accelerations",
                recycling == null ? 0 : 1,
                settings.archive ? 1 : 0,
                settings.has(Acceleration.MODELS) ? 1 : 0,
                elite == null ? 0 : 1,
                relocation == null ? 0 : 1);
        evaluations = state.of(evaluations);
        random.transfer(state);
        team.transfer(state);
        turns.transfer(state, team);
        if (recycling != null) {
            recycling.transfer(state);
        }
        if (elite != null) {
            elite.transfer(state);
        }
        if (relocation != null) {
            relocation.transfer(state);
        }
        if (archive != null) {
            List<Evaluation> points = archive.values();
            state.list(points, known -> Evaluation.transfer(state, known));
            if (state.isLoading()) {
                for (Evaluation point : points) {
                    archive.add(point.objectives, point);
                }
            }
        }
    }
}
