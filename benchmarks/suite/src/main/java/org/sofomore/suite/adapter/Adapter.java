package org.sofomore.suite.adapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.study.Region;
import org.sofomore.suite.study.Task;

/** What the suite must know about an algorithm. This class suits most; a subclass has the ways of one kind. */
public class Adapter {
    Algorithm algorithm;

    Adapter(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    public static Adapter of(Algorithm algorithm) {
        return algorithm instanceof CMAES gaussian ? new SingleGaussian(gaussian) : new Adapter(algorithm);
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /** Gives the algorithm its size and start, where the properties that it was created with have not. */
    public void prepare(Task task, TypedProperties properties, String label) {
        Region start = task.start();
        if (start.equals(Region.BOUNDS) || properties.getAccessedProperties().contains("initialLower")) {
            return;
        }
        if (!(algorithm instanceof AbstractEvolutionaryAlgorithm evolutionary)) {
            throw new BadInput(label + " cannot be given a start region; remove it or the region");
        }
        Problem problem = algorithm.getProblem();
        start.sample(problem);
        evolutionary.setInitialization(
                size -> Stream.generate(() -> start.sample(problem)).limit(size).toArray(Solution[]::new));
    }

    /** Sees every solution right after its evaluation. */
    public void observe(Solution solution) {}

    /** The solutions that it stands for at the moment. */
    public List<Solution> population() {
        return algorithm.getResult().asList();
    }

    /** Why it cannot go on, although its results so far stand. */
    public Optional<String> breakdown() {
        return Optional.empty();
    }
}
