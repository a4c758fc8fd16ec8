package org.sofomore.algorithms;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.AlgorithmInitializationException;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.sofomore.core.Evaluation;
import org.sofomore.core.Kernel;
import org.sofomore.core.KernelStatus;
import org.sofomore.core.Schedule;
import org.sofomore.core.Settings;
import org.sofomore.core.Sofomore;

/**
 * COMO-CMA-ES as an algorithm of the MOEA Framework.
 *
 * <pre>{@code
 * ComoCmaEs algorithm = new ComoCmaEs(new ZDT1());
 * algorithm.setInitialPopulationSize(20);
 * algorithm.run(50_000);
 * algorithm.getResult().display();
 * }</pre>
 *
 * <p>A step is one batch of {@link Sofomore}. The algorithm terminates by itself when all its kernels have stopped. A
 * setter refuses an invalid value with a {@code ConfigurationException}.
 */
public class ComoCmaEs extends StrategyAlgorithm {
    static final String NAME = "COMO-CMA-ES";

    /** A kernel needs this many iterations, and one more for each variable, to get anywhere. */
    private static final int LEAST_ITERATIONS = 20;

    private static final double[] NONE = {};

    private final List<String> names;
    private final int workers;
    private @Nullable Sofomore optimiser;
    private boolean endedByItself;
    private boolean budgetChecked;
    private double statedBudget;

    /** The evaluations at which the current run ends at the latest, or 0 outside a run. */
    private long runEnd;

    /** Creates the algorithm with 11 kernels. It derives a reference point, unless the problem has its own. */
    public ComoCmaEs(Problem problem) {
        this(problem, NAME, ComoProperties.NAMES, 11);
    }

    ComoCmaEs(Problem problem, String name, List<String> names, int size) {
        super(problem, name, names, size);
        this.names = names;
        workers = Workers.of(problem);
        // The framework's wrappers do not call an algorithm's run, but they do call its extensions.
        getExtensions().add(new Extension() {
            @Override
            public void onRun(Algorithm algorithm, TerminationCondition condition) {
                beginRun(MaxFunctionEvaluations.derive(condition));
            }

            @Override
            public void onTerminate(Algorithm algorithm) {
                runEnd = 0;
            }
        });
    }

    final ComoProperties properties() {
        return new ComoProperties(options, names, size(options), workers);
    }

    private Settings.Builder settings(Options from) {
        return Options.checked(() -> new ComoProperties(from, names, size(from), workers)
                .settings(encoding, problem.getNumberOfObjectives()));
    }

    @Override
    final void check(Options changed) {
        settings(changed);
    }

    @Override
    public void applyConfiguration(TypedProperties changes) {
        super.applyConfiguration(changes);
        statedBudget = changes.getDouble("maxEvaluations", statedBudget);
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties configuration = fixedConfiguration();
        configuration.addAll(getExtensions().getConfiguration());
        configuration.setString("problem", problem.getName());

        return configuration;
    }

    private TypedProperties fixedConfiguration() {
        TypedProperties configuration = properties().describe();
        configuration.setString("algorithm", getName());
        configuration.setInt("lambda", getLambda());
        return configuration;
    }

    /**
     * Returns the reference point, in the problem's own units and directions. Without one, the run derives it
     * after its first feasible point.
     */
    @Override
    public Optional<double[]> getReferencePoint() {
        return optimiser == null
                ? super.getReferencePoint()
                : optimiser.referencePoint().map(encoding.directions::flip);
    }

    /** Returns the kernels, with their stop reasons. Their incumbents' objectives are all minimised. */
    public List<KernelStatus> getKernels() {
        return optimiser == null ? List.of() : optimiser.kernels();
    }

    /** Returns the number of offspring per kernel and iteration. */
    public int getLambda() {
        return settings(options.with("initialLower", encoding.someRegion(true))
                        .with("initialUpper", encoding.someRegion(false)))
                .build()
                .lambda();
    }

    /** Sets the number of offspring per kernel and iteration. */
    @Property("lambda")
    public void setLambda(int value) {
        set("lambda", value);
    }

    /** Returns what the result is: {@code incumbents} or {@code archive}. */
    public String getResultType() {
        return properties().result;
    }

    /** Sets what the result is: {@code incumbents} or {@code archive}. */
    @Property("result")
    public void setResultType(String value) {
        set("result", value);
    }

    /** Returns the kernels' type: a word, or the name of a class. */
    public String getKernel() {
        return properties().kernel;
    }

    /**
     * Sets the kernels' type: {@code auto}, {@code full}, {@code diagonal}, {@code mixed}, {@code passive}, or the name
     * of a public {@link Kernel.Factory} with a public constructor that takes nothing.
     */
    @Property("kernel")
    public void setKernel(String value) {
        set("kernel", value);
    }

    /** Lets a factory of your own make the kernels. */
    public void setKernel(Kernel.Factory factory) {
        set("kernel", factory);
    }

    /** Returns the order of the kernels: a word, or the name of a class. */
    public String getOrder() {
        return properties().order;
    }

    /**
     * Sets the order of the kernels: {@code random}, {@code fixed}, {@code bandit}, or the name of a public
     * {@link Schedule} with a public constructor that takes nothing.
     */
    @Property("order")
    public void setOrder(String value) {
        set("order", value);
    }

    /** Lets a schedule of your own choose the order of the kernels. */
    public void setOrder(Schedule schedule) {
        set("order", schedule);
    }

    /** Returns the number of iterations per turn of a kernel. */
    public int getIterations() {
        return properties().iterations;
    }

    /** Sets the number of iterations per turn of a kernel. */
    @Property("iterations")
    public void setIterations(int value) {
        set("iterations", value);
    }

    /** Returns whether all kernels share one batch. */
    public boolean isParallel() {
        return properties().parallel;
    }

    /** Sets whether all kernels share one batch. */
    @Property("parallel")
    public void setParallel(boolean value) {
        set("parallel", value);
    }

    /** Returns what follows when a kernel stops: {@code none}, {@code random} or {@code split}. */
    public String getRestart() {
        return properties().restart;
    }

    /** Sets what follows when a kernel stops: {@code none}, {@code random} or {@code split}. */
    @Property("restart")
    public void setRestart(String value) {
        set("restart", value);
    }

    /** Returns whether the set is kept from collapsing from the start. */
    public boolean isRecycle() {
        return options.flag("recycle", !options.hasReference());
    }

    /** Sets whether the set is kept from collapsing from the start. */
    @Property("recycle")
    public void setRecycle(boolean value) {
        set("recycle", value);
    }

    /** Returns the relative spread of fitness at which a kernel stops. */
    public double getTolerance() {
        return options.number("tolerance", properties().defaultTolerance());
    }

    /** Sets the relative spread of fitness at which a kernel stops. */
    @Property("tolerance")
    public void setTolerance(double value) {
        set("tolerance", value);
    }

    @Override
    public void run(int evaluations) {
        super.run(evaluations);
    }

    /** Starts a run of so many evaluations. A negative number means that the termination condition sets no limit. */
    private void beginRun(int evaluations) {
        checkBudget(statedBudget > 0 || evaluations < 0 ? statedBudget : (double) numberOfEvaluations + evaluations);
        runEnd = evaluations < 0 ? Long.MAX_VALUE : (long) numberOfEvaluations + evaluations;
    }

    /** Whether a run is under way, and has evaluations left. */
    final boolean isMidRun() {
        return numberOfEvaluations < runEnd;
    }

    /** Only the paper's algorithm divides its budget among p kernels from the start. */
    private void checkBudget(double budget) {
        if (budgetChecked || budget <= 0 || !startsWithAllKernels()) {
            return;
        }
        budgetChecked = true;
        long perKernel = (getLambda() + 1L) * (LEAST_ITERATIONS + problem.getNumberOfVariables());
        if (budget < perKernel * getInitialPopulationSize()) {
            System.err.println("sofomore: warning: " + (long) budget + " evaluations are too few for " + getName()
                    + " with populationSize=" + getInitialPopulationSize() + "; allow at least " + perKernel
                    + " for each point, or use Hybrid-COMO-CMA-ES");
        }
    }

    boolean startsWithAllKernels() {
        return true;
    }

    @Override
    public void initialize() {
        start();
        iterate();
    }

    /** Initialises it without evaluating anything. */
    final void start() {
        assertNotInitialized();
        checkBudget(statedBudget);
        if (workers > 1 && !names.contains("batchSize") && !isParallel()) {
            Workers.warnIfIdle(
                    problem, getName(), getLambda() + 1, "set parallel=true, which postpones the kernels' updates");
        }
        Settings.Builder settings = settings(options).seed(PRNG.getRandom().nextLong());
        List<double[]> starts = startPoints();
        int size = Math.min(starts.size(), getInitialPopulationSize());
        optimiser = Options.checked(() -> {
            starts.subList(0, size).forEach(settings::startPoint);
            Sofomore made = new Sofomore(settings.build());
            starts.subList(size, starts.size()).forEach(made::suggest);
            return made;
        });
        super.initialize();
    }

    @Override
    public void step() {
        endedByItself = false;
        super.step();
        if (started().isStopped() && !isTerminated()) {
            terminate();
            endedByItself = true;
        }
    }

    /** Ends the run. Unlike in the framework, this is no error if the run has ended already. */
    @Override
    public void terminate() {
        if (endedByItself) {
            endedByItself = false;
        } else {
            super.terminate();
        }
    }

    @Override
    final void admit(double[] variables) {
        started().suggest(variables);
    }

    @Override
    final void advance() {
        long end = runEnd == 0 ? 0 : Math.min(runEnd, (long) numberOfEvaluations + leastStep());
        try {
            do {
                evaluateBatch();
            } while (numberOfEvaluations < end);
        } catch (RuntimeException e) {
            runEnd = 0;
            throw e;
        }
    }

    /** The evaluations up to which a step joins batches during a run. */
    int leastStep() {
        return 0;
    }

    private void evaluateBatch() {
        double[][] points = started().ask();
        Solution[] solutions = new Solution[points.length];
        // Nothing is read before the whole batch is under way, so a distributed problem works on all of it at once.
        for (int i = 0; i < points.length; i++) {
            solutions[i] = encoding.solution(points[i]);
            evaluate(solutions[i]);
        }
        double[][] objectives = new double[points.length][];
        double[][] constraints = new double[points.length][];
        double[] violations = new double[points.length];

        for (int i = 0; i < points.length; i++) {
            objectives[i] = solutions[i].getCanonicalObjectiveValues();
            constraints[i] = problem.getNumberOfConstraints() == 0 ? NONE : solutions[i].getConstraintValues();
            violations[i] = Encoding.violation(solutions[i]);

            evaluated(solutions[i]);
        }
        started().tell(objectives, constraints, violations, row -> encoding.unlessPlain(solutions[row], points[row]));
    }

    private List<Solution> solutions(Stream<Evaluation> points) {
        return points.map(point -> Encoding.kept(point.note().orElse(null))
                        .orElseGet(() -> encoding.solution(point.variables(), point.objectives(), point.constraints())))
                .toList();
    }

    @Override
    List<Solution> members() {
        return solutions(getKernels().stream().flatMap(kernel -> kernel.incumbent().stream()));
    }

    List<Solution> best() {
        return optimiser == null ? List.of() : solutions(optimiser.front().stream());
    }

    @Override
    final List<Solution> front() {
        return optimiser != null && properties().wantsArchive() ? solutions(optimiser.archive().stream()) : best();
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        byte[] state;
        try {
            state = started().save();
        } catch (UncheckedIOException | UnsupportedOperationException e) {
            throw new NotSerializableException(e.getMessage());
        }
        Checkpoint.writeFrame(stream, encoding, fixedConfiguration());
        stream.writeObject(state);
        writeTail(stream, ComoCmaEs.class);
    }

    @Override
    public void loadState(ObjectInputStream stream) {
        assertNotInitialized();
        // The start region and recycling need no check here, since the core checks them when it restores its state.
        Predicate<String> isHarmless = name -> name.equals("tolerance")
                ? getTolerance() == properties().defaultTolerance()
                : name.startsWith("initial") || name.equals("recycle") || name.equals("costly") || name.equals("noisy");
        Checkpoint.read(
                stream, encoding, fixedConfiguration(), isHarmless.or(this::isDefaultReference), (format, added) -> {
                    dropReferenceIfAmong(added);
                    Sofomore restored = Sofomore.restore(
                            settings(options).build(), (byte[]) stream.readObject(), stream.getObjectInputFilter());
                    readTail(stream, format);
                    optimiser = restored;

                    terminated = restored.isStopped();
                    endedByItself = terminated;
                });
    }

    final Sofomore started() {
        if (optimiser == null) {
            throw new AlgorithmInitializationException(this, "algorithm not initialized");
        }
        return optimiser;
    }
}
