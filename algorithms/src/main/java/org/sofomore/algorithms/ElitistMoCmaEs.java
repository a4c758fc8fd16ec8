package org.sofomore.algorithms;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.problem.Problem;
import org.sofomore.core.SearchSpace;

/** The MO-CMA-ES of Voß, Hansen and Igel (2010), which the paper ran, in its steady-state and generational forms. */
public class ElitistMoCmaEs extends StrategyAlgorithm {
    static final String NAME = "Elitist-MO-CMA-ES";
    private static final List<String> PROPERTIES =
            List.of("populationSize", "referencePoint", "initialLower", "initialUpper", "sigma", "steadyState");

    private final List<Individual> population = new ArrayList<>();
    private final List<double[]> immigrants = new ArrayList<>();
    private int size;
    private boolean steadyState;
    private double[] reference = {};
    /** Each step draws the seed of the next, so this is all the random state there is to save. */
    private long seed;

    /** Creates the steady-state form with 100 individuals. */
    public ElitistMoCmaEs(Problem problem) {
        super(problem, NAME, PROPERTIES, 100);
        if (encoding.integers.length > 0) {
            throw new ConfigurationException(NAME + " takes real variables only; COMO-CMA-ES takes integers too");
        }
    }

    @Override
    final void check(Options changed) {
        size(changed);
        changed.flag("steadyState", true);
        if (changed.number("sigma", 0.2) <= 0) {
            throw changed.invalid("sigma", "above 0");
        }
        encoding.directions.reference(changed);
        Options.checked(() -> encoding.space(changed).startWidths());
    }

    /** Returns whether a step makes one offspring, not one per individual. */
    public boolean isSteadyState() {
        return options.flag("steadyState", true);
    }

    /** Sets whether a step makes one offspring, not one per individual. */
    @Property("steadyState")
    public void setSteadyState(boolean value) {
        set("steadyState", value);
    }

    private SearchSpace prepare() {
        check(options);
        size = getInitialPopulationSize();
        steadyState = isSteadyState();
        if (steadyState && !isInitialized()) {
            Workers.warnIfIdle(problem, NAME, 1, "set steadyState=false");
        }
        reference = encoding.directions.reference(options);
        return encoding.space(options);
    }

    private Individual founder(double[] variables) {
        return Individual.first(variables, getSigma(), encoding.space(options).startWidths());
    }

    @Override
    final void admit(double[] variables) {
        immigrants.add(variables);
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties configuration = options.properties();
        configuration.setString("algorithm", NAME);
        configuration.setInt("populationSize", getInitialPopulationSize());
        configuration.setDouble("sigma", getSigma());
        configuration.setBoolean("steadyState", isSteadyState());
        return configuration;
    }

    @Override
    public void initialize() {
        SearchSpace space = prepare();
        List<double[]> starts = startPoints();
        super.initialize();
        RandomGenerator random = new SplittableRandom(PRNG.getRandom().nextLong());
        select(Stream.concat(
                        starts.stream(),
                        Stream.generate(() -> space.sample(random)).limit(Math.max(0, size - starts.size())))
                .map(this::founder)
                .toList());
        seed = random.nextLong();
    }

    @Override
    final void advance() {
        if (!immigrants.isEmpty()) {
            select(immigrants.stream().map(this::founder).toList());
            immigrants.clear();
        }
        RandomGenerator random = new SplittableRandom(seed);
        List<Individual> parents = List.copyOf(population);
        if (steadyState) {
            List<Individual> best = firstFront();
            parents = List.of(best.get(random.nextInt(best.size())));
        }
        List<Individual> offspring = parents.stream()
                .map(parent -> parent.offspring(random, encoding.lower, encoding.upper))
                .toList();
        select(offspring);
        for (int i = 0; i < offspring.size(); i++) {
            Individual child = offspring.get(i);
            boolean success = population.contains(child);
            parents.get(i).adaptStepSize(success);
            if (success) {
                child.adaptStepSize(true);
                child.adaptCovariance();
            }
        }
        seed = random.nextLong();
    }

    private void select(List<Individual> newcomers) {
        List<Solution> solutions = newcomers.stream()
                .map(individual -> encoding.solution(individual.variables))
                .toList();
        evaluateAll(solutions);
        for (int i = 0; i < solutions.size(); i++) {
            Individual individual = newcomers.get(i);
            individual.objectives = solutions.get(i).getCanonicalObjectiveValues();
            individual.constraints = solutions.get(i).getConstraintValues();
            boolean valid = ContributionFitness.isValid(individual.objectives)
                    && ContributionFitness.isValid(individual.constraints);
            individual.violation = valid ? Encoding.violation(solutions.get(i)) : Double.POSITIVE_INFINITY;
            individual.note = encoding.unlessPlain(solutions.get(i), individual.variables);
            evaluated(solutions.get(i));
        }
        population.addAll(newcomers);
        Survival.select(population, size, reference);
    }

    private List<Individual> firstFront() {
        return population.stream().filter(individual -> individual.rank == 0).toList();
    }

    private List<Solution> solutions(Stream<Individual> individuals) {
        return individuals
                .filter(individual -> individual.violation < Double.POSITIVE_INFINITY)
                .map(individual -> Encoding.kept(individual.note)
                        .orElseGet(() ->
                                encoding.solution(individual.variables, individual.objectives, individual.constraints)))
                .toList();
    }

    @Override
    final List<Solution> members() {
        return solutions(population.stream());
    }

    /** Steps that end on the bounds can lead to the same point twice. */
    @Override
    final List<Solution> front() {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        return solutions(firstFront().stream()
                .filter(individual -> seen.add(Arrays.stream(individual.objectives)
                        .map(value -> value + 0.0)
                        .toArray())));
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        Checkpoint.writeFrame(stream, encoding, getConfiguration());
        stream.writeLong(seed);
        stream.writeObject(population.stream().map(Individual::save).toArray(double[][][]::new));
        stream.writeObject(
                population.stream().map(individual -> individual.note).toArray(Serializable[]::new));
        writeTail(stream, ElitistMoCmaEs.class);
    }

    @Override
    public void loadState(ObjectInputStream stream) {
        assertNotInitialized();
        Checkpoint.read(stream, encoding, getConfiguration(), this::isDefaultReference, (format, added) -> {
            dropReferenceIfAmong(added);
            prepare();
            seed = stream.readLong();
            List<Individual> restored = Arrays.stream((double[][][]) stream.readObject())
                    .map(Individual::restore)
                    .toList();
            Serializable[] notes = format.readNotes(stream, restored.size());
            for (int i = 0; i < notes.length; i++) {
                restored.get(i).note = notes[i];
            }
            readTail(stream, format);
            population.addAll(restored);
        });
    }
}
