package org.sofomore.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.SMSEMOA;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.FitnessComparator;
import org.moeaframework.core.comparator.RankComparator;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.fitness.FitnessEvaluator;
import org.moeaframework.core.population.FastNondominatedSorting;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.selection.Selection;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.FaultyProblems;
import org.sofomore.core.indicator.Archive;

/**
 * The framework's SMS-EMOA with exact contributions at a fixed reference point in place of its own, which are wrong.
 *
 */
public final class FixedSmsEmoa extends SMSEMOA {
    static final String NAME = "Fixed-SMS-EMOA";

    private static final int REFRESH = 10;

    private final Selection selection =
            new TournamentSelection(new ChainedComparator(new RankComparator(), new FitnessComparator(true)));
    private Options options = new Options();

    /** Creates the algorithm with the framework's defaults, and a reference point that follows each front. */
    public FixedSmsEmoa(Problem problem) {
        super(problem);
        FaultyProblems.warnOf(problem);
        setFitnessEvaluator(new Contributions(new double[0]));
    }

    /** Returns the reference point, in the problem's own units and directions, if one was given. */
    public Optional<double[]> getReferencePoint() {
        return options.has("referencePoint") ? Optional.of(options.numbers("referencePoint")) : Optional.empty();
    }

    /** Sets the reference point, in the problem's own units and directions. */
    public void setReferencePoint(double... value) {
        Options changed = options.with("referencePoint", value);
        setFitnessEvaluator(new Contributions(new Directions(problem).reference(changed)));
        options = changed;
    }

    /** The framework's result would take points within 1e-10 for equal, and NaN for non-dominated. */
    @Override
    public NondominatedPopulation getResult() {
        List<Solution> valid = getPopulation().asList().stream()
                .filter(solution ->
                        Worth.isValid(solution.getObjectiveValues()) && Worth.isValid(solution.getConstraintValues()))
                .toList();
        double least = valid.stream().mapToDouble(Encoding::violation).min().orElse(0);
        Archive<Solution> best = Archive.of(new double[problem.getNumberOfObjectives()]);
        valid.stream()
                .filter(solution -> Encoding.violation(solution) == least)
                .forEach(solution -> best.add(solution.getCanonicalObjectiveValues(), solution));
        Set<Solution> kept = Set.copyOf(best.values());
        return Snapshot.of(valid.stream().filter(kept::contains));
    }

    @Override
    public void initialize() {
        Workers.warnIfIdle(problem, NAME, 1, "it is a steady-state algorithm, so choose another one");
        super.initialize();
    }

    @Override
    public void terminate() {
        super.terminate();
        FinalRecord.write(this);
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public void applyConfiguration(TypedProperties changes) {
        if (changes.contains("indicator")) {
            throw new ConfigurationException(NAME + " has no property indicator; use SMS-EMOA to choose one");
        }
        Options changed = options.with(changes, List.of("referencePoint", "populationSize"));
        int size = changed.integer("populationSize", getInitialPopulationSize(), 1, 100_000);
        setFitnessEvaluator(new Contributions(new Directions(problem).reference(changed)));
        super.applyConfiguration(changes);
        setInitialPopulationSize(size);
        options = changed;
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties configuration = options.properties();
        configuration.addAll(super.getConfiguration());
        return configuration;
    }

    /** The framework's step, with the same ranks found without its table of all pairs, which takes most of its time. */
    @Override
    protected void iterate() {
        Population population = getPopulation();
        if (!(getFitnessEvaluator() instanceof Contributions contributions)
                || numberOfEvaluations % (REFRESH * population.size()) == 0) {
            // Now and then the crowding distances that others may read are brought up to date too.
            super.iterate();
            return;
        }
        int size = population.size();
        Solution child = getVariation().evolve(selection.select(getVariation().getArity(), population))[0];
        evaluate(child);
        CrowdingDistance.setAttribute(child, 0);
        population.add(child);
        int[] ranks = ranks(population);
        int last = Arrays.stream(ranks).max().orElseThrow();
        List<Solution> all = new ArrayList<>(population.asList());
        int[] front =
                IntStream.rangeClosed(0, size).filter(i -> ranks[i] == last).toArray();
        double[] worth = Worth.of(
                Arrays.stream(front)
                        .mapToObj(i -> all.get(i).getCanonicalObjectiveValues())
                        .toArray(double[][]::new),
                contributions.reference);
        double[] fitness = new double[size + 1];
        for (int k = 0; k < front.length; k++) {
            fitness[front[k]] = worth[k];
        }
        Integer[] sorted = IntStream.rangeClosed(0, size).boxed().toArray(Integer[]::new);
        Arrays.sort(
                sorted, (a, b) -> ranks[a] != ranks[b] ? ranks[a] - ranks[b] : Double.compare(fitness[b], fitness[a]));
        population.clear();
        for (int k = 0; k < size; k++) {
            Solution survivor = all.get(sorted[k]);
            Rank.setAttribute(survivor, ranks[sorted[k]]);
            Fitness.setAttribute(survivor, fitness[sorted[k]]);
            population.add(survivor);
        }
    }

    private static int[] ranks(Population population) {
        Individual[] individuals = new Individual[population.size()];
        Arrays.setAll(
                individuals,
                i -> Individual.standingFor(
                        population.get(i).getCanonicalObjectiveValues(),
                        population.get(i).getSumOfConstraintViolations()));
        if (!Arrays.stream(individuals)
                .allMatch(
                        individual -> Worth.isValid(individual.objectives) && Double.isFinite(individual.violation))) {
            new FastNondominatedSorting().evaluate(population);
            return population.asList().stream().mapToInt(Rank::getAttribute).toArray();
        }
        Survival.rank(Arrays.asList(individuals));
        return Arrays.stream(individuals)
                .mapToInt(individual -> individual.rank)
                .toArray();
    }

    private record Contributions(double[] reference) implements FitnessEvaluator {
        @Override
        public void evaluate(Population front) {
            double[][] points = new double[front.size()][];
            Arrays.setAll(points, i -> front.get(i).getCanonicalObjectiveValues());
            double[] worth = Worth.of(points, reference);
            for (int i = 0; i < worth.length; i++) {
                Fitness.setAttribute(front.get(i), worth[i]);
            }
        }

        @Override
        public boolean areLargerValuesPreferred() {
            return true;
        }
    }
}
