package org.sofomore.algorithms;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.PaperProblem;

/** Short ways to algorithms and problems. */
final class Fixtures {
    static final String PAPER_START = "referencePoint=1.1,1.1 initialLower=0 initialUpper=1 ";

    private Fixtures() {}

    static Problem problem(String name) {
        return ProblemFactory.getInstance().getProblem(name);
    }

    /** The properties are pairs like {@code a=1 b=2}. */
    static Algorithm algorithm(String name, Problem problem, String properties, long seed) {
        TypedProperties parsed = new TypedProperties();
        Arrays.stream(properties.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> parsed.setString(pair[0], pair[1]));
        PRNG.setSeed(seed);
        return AlgorithmFactory.getInstance().getAlgorithm(name, parsed, problem);
    }

    static List<String> contents(Algorithm algorithm) {
        return algorithm.getResult().asList().stream()
                .map(point ->
                        Arrays.toString(point.getObjectiveValues()) + Arrays.toString(RealVariable.getReal(point)))
                .toList();
    }

    /** Evaluations per kernel until the convergence gap reaches each of the falling targets; infinite for a miss. */
    static double[] costs(Algorithm algorithm, int kernels, int budget, double... targets) {
        PaperProblem problem = (PaperProblem) algorithm.getProblem();
        double optimum = problem.optimalHypervolume(kernels);
        ExactHypervolume indicator = new ExactHypervolume(problem, problem.referencePoint());
        double[] costs = new double[targets.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (int reached = 0; reached < targets.length && algorithm.getNumberOfEvaluations() < budget; ) {
            algorithm.run(Math.max(1, algorithm.getNumberOfEvaluations() / 200));
            double gap = optimum - indicator.evaluate(algorithm.getResult());
            while (reached < targets.length && gap <= targets[reached]) {
                costs[reached++] = algorithm.getNumberOfEvaluations() / (double) kernels;
            }
        }
        return costs;
    }

    static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    /** Loads the state of one algorithm into a fresh one. */
    static <T extends Algorithm> T resumed(Algorithm from, T into) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            from.saveState(stream);
        }
        into.loadState(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        return into;
    }
}
