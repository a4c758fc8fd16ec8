package org.sofomore.algorithms;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.sofomore.core.SearchSpace;

/** The MO-CMA-ES of Voß, Hansen and Igel (2010), which the paper ran, in its steady-state and generational forms. */
final class ElitistMoCmaEs extends AbstractAlgorithm implements Configurable {
    static final String NAME = "Elitist-MO-CMA-ES";
    private static final List<String> PROPERTIES =
            List.of("populationSize", "referencePoint", "initialLower", "initialUpper", "sigma", "steadyState");

    private final Encoding encoding;
    private final List<Individual> population = new ArrayList<>();
    private Options options = new Options();
    private int size;
    private double sigma;
    private boolean steadyState;
    private double[] reference = {};
    /** Each step draws the seed of the next, so this is all the random state there is to save. */
    private long seed;

    ElitistMoCmaEs(Problem problem) {
        super(problem);
        encoding = new Encoding(problem, NAME);
        if (encoding.integers.length > 0) {
            throw new ConfigurationException(NAME + " takes real variables only; COMO-CMA-ES takes integers too");
        }
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public void applyConfiguration(TypedProperties changes) {
        assertNotInitialized();
        Options changed = options.with(changes, PROPERTIES);
        size = changed.integer("populationSize", 100, 1, 100_000);
        sigma = changed.number("sigma", 0.2);
        if (sigma <= 0) {
            throw changed.invalid("sigma", "above 0");
        }
        steadyState = changed.flag("steadyState", true);
        reference = encoding.directions.reference(changed);
        Options.checked(() -> encoding.space(changed).startWidths());
        options = changed;
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties configuration = options.properties();
        configuration.setString("algorithm", NAME);
        configuration.setInt("populationSize", size);
        configuration.setDouble("sigma", sigma);
        configuration.setBoolean("steadyState", steadyState);
        return configuration;
    }

    @Override
    public void initialize() {
        super.initialize();
        RandomGenerator random = new SplittableRandom(PRNG.getRandom().nextLong());
        SearchSpace space = encoding.space(options);
        admit(Stream.generate(() -> Individual.first(space.sample(random), sigma, space.startWidths()))
                .limit(size)
                .toList());
        seed = random.nextLong();
    }

    @Override
    protected void iterate() {
        RandomGenerator random = new SplittableRandom(seed);
        List<Individual> parents = List.copyOf(population);
        if (steadyState) {
            List<Individual> best = firstFront();
            parents = List.of(best.get(random.nextInt(best.size())));
        }
        List<Individual> offspring = parents.stream()
                .map(parent -> parent.offspring(random, encoding.lower, encoding.upper))
                .toList();
        admit(offspring);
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

    private void admit(List<Individual> newcomers) {
        List<Solution> solutions = newcomers.stream()
                .map(individual -> encoding.solution(individual.variables))
                .toList();
        evaluateAll(solutions);
        for (int i = 0; i < solutions.size(); i++) {
            Individual individual = newcomers.get(i);
            individual.objectives = solutions.get(i).getCanonicalObjectiveValues();
            individual.constraints = solutions.get(i).getConstraintValues();
            boolean valid = Worth.isValid(individual.objectives) && Worth.isValid(individual.constraints);
            individual.violation = valid ? solutions.get(i).getSumOfConstraintViolations() : Double.POSITIVE_INFINITY;
        }
        population.addAll(newcomers);
        Survival.select(population, size, reference);
    }

    private List<Individual> firstFront() {
        return population.stream().filter(individual -> individual.rank == 0).toList();
    }

    @Override
    public NondominatedPopulation getResult() {
        return Snapshot.of(firstFront().stream()
                .filter(individual -> individual.violation < Double.POSITIVE_INFINITY)
                .map(individual ->
                        encoding.solution(individual.variables, individual.objectives, individual.constraints)));
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        Checkpoint.writeFrame(stream, encoding, getConfiguration());
        stream.writeLong(seed);
        stream.writeObject(population.stream().map(Individual::save).toArray(double[][][]::new));
        super.saveState(stream);
    }

    @Override
    public void loadState(ObjectInputStream stream) {
        assertNotInitialized();
        Checkpoint.read(stream, encoding, getConfiguration(), () -> {
            seed = stream.readLong();
            List<Individual> restored = Arrays.stream((double[][][]) stream.readObject())
                    .map(Individual::restore)
                    .toList();
            super.loadState(stream);
            population.addAll(restored);
        });
    }
}
