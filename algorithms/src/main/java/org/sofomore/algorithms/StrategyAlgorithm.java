package org.sofomore.algorithms;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.EvolutionaryAlgorithm;
import org.moeaframework.algorithm.continuation.AdaptiveTimeContinuationExtension;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.Population;
import org.moeaframework.problem.Problem;
import org.moeaframework.util.validate.Validate;
import org.sofomore.algorithms.internal.FaultyProblems;

/** What the evolution strategies of this package share: properties that are read strictly, and a start. */
public abstract class StrategyAlgorithm extends AbstractAlgorithm implements EvolutionaryAlgorithm, Configurable {
    final Encoding encoding;
    Options options;
    private final String name;
    private final List<String> propertyNames;
    private final int defaultSize;
    private @Nullable Initialization initialization;
    private @Nullable NondominatedPopulation archive;
    private final IslandPopulation islandPopulation = new IslandPopulation();

    StrategyAlgorithm(Problem problem, String name, List<String> propertyNames, int defaultSize) {
        super(problem);
        FaultyProblems.warnOf(problem);
        options = Options.of(problem);
        this.name = name;
        this.propertyNames = propertyNames;
        this.defaultSize = defaultSize;
        encoding = new Encoding(problem, name);
    }

    @Override
    public String getName() {
        return name;
    }

    /** Throws a {@link ConfigurationException} if the options are invalid. */
    abstract void check(Options changed);

    /** The solutions that make up its population. */
    abstract List<Solution> members();

    /** The non-dominated solutions that it answers with. */
    abstract List<Solution> front();

    /** Takes the variables of a solution that the user has added. They are evaluated in the next step. */
    abstract void admit(double[] variables);

    /** One step, after the first. */
    abstract void advance();

    @Override
    public void applyConfiguration(TypedProperties changes) {
        assertNotInitialized();
        Options changed = options.with(changes, propertyNames);
        check(changed);
        options = changed;
        getExtensions().applyConfiguration(changes);
    }

    /** The start region takes two calls to set, so a value is checked against a region that is certainly valid. */
    final void set(String property, Object value) {
        assertNotInitialized();
        if (!propertyNames.contains(property)) {
            throw new ConfigurationException(name + " has no property " + property);
        }
        Options changed = options.with(property, value);
        if (property.startsWith("initial")) {
            changed.numbers(property);
        } else {
            check(changed.with("initialLower", encoding.someRegion(true))
                    .with("initialUpper", encoding.someRegion(false)));
        }
        options = changed;
    }

    /** Returns p, the number of points in the result. */
    public int getInitialPopulationSize() {
        return size(options);
    }

    /** Sets p, the number of points in the result. */
    @Property("populationSize")
    public void setInitialPopulationSize(int value) {
        set("populationSize", value);
    }

    /** Returns the first step size, as a fraction of the start region's width. */
    public double getSigma() {
        return options.number("sigma", 0.2);
    }

    /** Sets the first step size, as a fraction of the start region's width. */
    @Property("sigma")
    public void setSigma(double value) {
        set("sigma", value);
    }

    /** Returns the lower corner of the start region: one number, or one per variable. */
    public double[] getInitialLower() {
        return options.has("initialLower") ? options.numbers("initialLower") : encoding.lower.clone();
    }

    /** Sets the lower corner of the start region: one number, or one per variable. */
    public void setInitialLower(double... value) {
        set("initialLower", value);
    }

    /** Returns the upper corner of the start region. */
    public double[] getInitialUpper() {
        return options.has("initialUpper") ? options.numbers("initialUpper") : encoding.upper.clone();
    }

    /** Sets the upper corner of the start region. */
    public void setInitialUpper(double... value) {
        set("initialUpper", value);
    }

    final int size(Options from) {
        return from.integer("populationSize", defaultSize, 1, 100_000);
    }

    /** Returns the reference point, in the problem's own units and directions, if there is one. */
    public Optional<double[]> getReferencePoint() {
        return options.reference();
    }

    /** Sets the reference point, in the problem's own units and directions. */
    public void setReferencePoint(double... value) {
        set("referencePoint", value);
    }

    /** Returns what gives the start points. The default draws them at random from the start region. */
    public Initialization getInitialization() {
        return initialization != null ? initialization : new RandomInitialization(problem);
    }

    /**
     * Sets what gives the start points. Injected solutions are all evaluated, and the other start points are the
     * algorithm's own.
     */
    public void setInitialization(Initialization value) {
        assertNotInitialized();
        Validate.that("initialization", value).isNotNull();
        initialization = value;
    }

    final List<double[]> startPoints() {
        return initialization == null
                ? List.of()
                : StartPoints.of(initialization, getInitialPopulationSize()).stream()
                        .map(encoding::variables)
                        .toList();
    }

    /**
     * Returns its population, always as the same object. A solution that is added to it is evaluated and taken into the
     * search.
     */
    @Override
    public Population getPopulation() {
        return islandPopulation.show(this::members, numberOfEvaluations);
    }

    /** Returns the archive that was set, or else the result. */
    @Override
    public NondominatedPopulation getArchive() {
        return archive != null ? archive : getResult();
    }

    /** Sets an archive that is offered every solution evaluated, and whose solutions join the result. */
    public void setArchive(@Nullable NondominatedPopulation value) {
        assertNotInitialized();
        archive = value;
    }

    /** To be called with every solution once its values are in. */
    void evaluated(Solution solution) {
        if (archive != null
                && ContributionFitness.isValid(solution.getObjectiveValues())
                && ContributionFitness.isValid(solution.getConstraintValues())) {
            archive.add(solution);
        }
    }

    @Override
    public NondominatedPopulation getResult() {
        NondominatedPopulation result = Snapshot.of(front().stream());
        if (archive != null) {
            result.addAll(archive);
        }
        return result;
    }

    @Override
    public void addExtension(Extension extension) {
        if (extension instanceof AdaptiveTimeContinuationExtension) {
            throw new ConfigurationException(
                    "Adaptive time continuation cannot apply to " + name
                            + ": it refills a genetic algorithm's population. Remove the extension; for restarts, use COMO-CMA-ES with restart=random, or Hybrid-COMO-CMA-ES");
        }
        super.addExtension(extension);
    }

    @Override
    public void terminate() {
        super.terminate();
        FinalRecord.write(this);
    }

    @Override
    protected final void iterate() {
        islandPopulation.takeNewcomers(solution -> admit(encoding.variables(solution)));
        advance();
        islandPopulation.keepUp(this::members, numberOfEvaluations, this::getInitialPopulationSize);
    }

    /** The framework's own part of a checkpoint, under a class name that stays the same in subclasses. */
    final void writeTail(ObjectOutputStream stream, Class<?> type) throws IOException {
        stream.writeObject(type.getCanonicalName());
        stream.writeInt(numberOfEvaluations);
        getExtensions().saveState(stream);
        stream.writeBoolean(archive != null);
        if (archive != null) {
            archive.saveState(stream);
        }
    }

    final void readTail(ObjectInputStream stream, Checkpoint.Format format) throws IOException, ClassNotFoundException {
        stream.readObject();
        numberOfEvaluations = stream.readInt();
        getExtensions().loadState(stream);
        if (format.readHasArchive(stream) != (archive != null)) {
            throw new IllegalArgumentException("it differs in whether an archive is set");
        }
        if (archive != null) {
            archive.loadState(stream);
        }
        initialized = true;
    }

    /** A checkpoint without a reference point goes on without one, unless the user has set one since. */
    final boolean isDefaultReference(String property) {
        return property.equals(Options.REFERENCE)
                && (!options.hasReference()
                        || Arrays.equals(
                                options.numbers(property),
                                Options.of(problem).reference().orElse(null)));
    }

    final void dropReferenceIfAmong(Set<String> added) {
        options = added.contains(Options.REFERENCE) ? options.with(Options.REFERENCE, "none") : options;
    }
}
