package org.sofomore.jmh;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.sofomore.core.CmaEs;
import org.sofomore.core.KernelStart;

/** One iteration of CMA-ES with a full matrix on an ellipsoid, averaged over the first hundred. */
@OperationsPerInvocation(CmaStepBenchmark.ITERATIONS)
public class CmaStepBenchmark extends QuickOperations {
    static final int ITERATIONS = 100;

    @Param({"10", "40", "160"})
    public int dimension;

    private final RandomGenerator random = new SplittableRandom(1);

    private static double ellipsoid(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (i + 1) * (x[i] - 1) * (x[i] - 1);
        }
        return sum;
    }

    @Benchmark
    public double sofomore() {
        CmaEs es = CmaEs.full(KernelStart.of(new double[dimension], 1));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[][] points = es.ask(random);
            double[] costs = new double[points.length];
            Arrays.setAll(costs, k -> ellipsoid(points[k]));
            es.tell(costs);
        }
        return es.sigma();
    }

    @Benchmark
    public double framework() {
        int lambda = KernelStart.of(new double[dimension], 1).lambda();
        CMAES es = new CMAES(
                new Ellipsoid(dimension),
                lambda,
                null,
                new NondominatedPopulation(),
                new double[dimension],
                false,
                -1,
                -1,
                -1,
                -1,
                -1,
                1,
                0);
        es.run(lambda * ITERATIONS);
        return es.getSigma();
    }

    private static final class Ellipsoid extends AbstractProblem {
        Ellipsoid(int dimension) {
            super(dimension, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, ellipsoid(RealVariable.getReal(solution)));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, 1);
            for (int i = 0; i < numberOfVariables; i++) {
                solution.setVariable(i, new RealVariable(-1e6, 1e6));
            }
            return solution;
        }
    }
}
