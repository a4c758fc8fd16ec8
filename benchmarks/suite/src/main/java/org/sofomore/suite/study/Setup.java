package org.sofomore.suite.study;

import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;

/** Creates a contender's problem and algorithm so that all contenders meet the same conditions. */
final class Setup {
    private Setup() {}

    static Problem problem(Catalog catalog, Contender contender, Task task) {
        boolean boxed = contender.box() > 0 && task.optimum() != null;
        return catalog.problem(
                boxed ? task.problem().replaceFirst("(?i)_b\\d+$", "") + "_b" + contender.box() : task.problem());
    }

    static Algorithm algorithm(Catalog catalog, Contender contender, Task task, Problem problem) {
        TypedProperties properties = new TypedProperties();
        properties.setInt("populationSize", task.population());
        properties.setInt("swarmSize", task.population());
        properties.setInt("maxEvaluations", task.budget());
        if (task.referenceShown()) {
            properties.setDoubleArray("referencePoint", numbers(task.reference()));
        }
        Region start = task.start();
        boolean restricted = !start.equals(Region.BOUNDS);
        if (restricted) {
            properties.setDoubleArray("initialLower", numbers(start.lower()));
            properties.setDoubleArray("initialUpper", numbers(start.upper()));
        }
        Algorithm algorithm = catalog.algorithm(contender.algorithm(), problem, contender.properties(), properties);
        if (algorithm instanceof CMAES) {
            return singleGaussian(task, problem, properties, restricted);
        }
        if (restricted && !properties.getAccessedProperties().contains("initialLower")) {
            if (!(algorithm instanceof AbstractEvolutionaryAlgorithm evolutionary)) {
                throw new BadInput(contender.label() + " cannot be given a start region; remove it or the region");
            }
            start.sample(problem);
            evolutionary.setInitialization(size ->
                    Stream.generate(() -> start.sample(problem)).limit(size).toArray(Solution[]::new));
        }
        return algorithm;
    }

    /**
     * The framework's CMAES takes its start point in the constructor only, and its size as lambda. Its archive plays no
     * part in its search and costs O(n) a point, so it gets one that stays empty.
     */
    private static Algorithm singleGaussian(
            Task task, Problem problem, TypedProperties properties, boolean restricted) {
        NondominatedPopulation discarding = new NondominatedPopulation() {
            @Override
            public boolean add(Solution solution) {
                return false;
            }
        };
        double[] point = restricted ? RealVariable.getReal(task.start().sample(problem)) : null;
        CMAES algorithm =
                new CMAES(problem, task.population(), null, discarding, point, false, -1, -1, -1, -1, -1, -1, -1);
        algorithm.applyConfiguration(properties);
        return algorithm;
    }

    static double[] numbers(List<Double> list) {
        return list.stream().mapToDouble(value -> value).toArray();
    }

    /** Negates the maximised objectives, which converts in both directions. */
    static double[] flip(Problem problem, double[] objectives) {
        Solution solution = problem.newSolution();
        solution.setObjectiveValues(objectives);
        return solution.getCanonicalObjectiveValues();
    }
}
