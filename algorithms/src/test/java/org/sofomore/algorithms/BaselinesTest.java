package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.SMSEMOA;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.population.Population;
import org.moeaframework.problem.Problem;

class BaselinesTest {
    private static final double[][] FRONT = {{0, 1}, {0.1, 0.5}, {0.5, 0.4}, {0.6, 0.1}, {1, 0}};

    private static double[] fitness(String name) {
        Problem problem = Fixtures.problem("ZDT1");
        Population front = new Population();
        for (double[] objectives : FRONT) {
            Solution solution = problem.newSolution();
            solution.setObjectiveValues(objectives);
            front.add(solution);
        }
        ((SMSEMOA) Fixtures.algorithm(name, problem, "referencePoint=1.1,1.1", 1))
                .getFitnessEvaluator()
                .evaluate(front);
        return front.asList().stream().mapToDouble(Fitness::getAttribute).toArray();
    }

    @Test
    void fixedSmsEmoaHasTheContributionsThatTheFrameworkGetsWrong() {
        assertThat(fitness("Fixed-SMS-EMOA"))
                .containsExactly(new double[] {0.01, 0.20, 0.01, 0.12, 0.01}, within(1e-15));
        assertThat(fitness("SMS-EMOA")[1]).isNotCloseTo(0.20, within(0.1));
    }

    @Test
    void theFrameworksMoCmaEsIsASingleGaussian() {
        assertThat(Fixtures.algorithm("MO-CMA-ES", Fixtures.problem("bi-sphere"), "", 1))
                .isInstanceOf(CMAES.class);
    }

    @ParameterizedTest
    @CsvSource({"true,5,1600", "true,10,2000", "false,10,2000"})
    void theElitistMoCmaEsConvergesLinearly(boolean steadyState, int dimension, double allowed) {
        assertThat(Fixtures.median(IntStream.range(0, 5)
                        .mapToDouble(
                                seed -> Fixtures.costs(elitist(dimension, steadyState, seed), 11, 50_000, 1e-10)[0])))
                .isLessThan(allowed);
    }

    private static Algorithm elitist(int dimension, boolean steadyState, int seed) {
        return Fixtures.algorithm(
                "Elitist-MO-CMA-ES",
                Fixtures.problem("bi-sphere_" + dimension + "_b1000000"),
                Fixtures.PAPER_START + "populationSize=11 steadyState=" + steadyState,
                seed);
    }

    /** This is why the generational form stalls on the 5-D bi-sphere: greedy removal of many points is not elitist. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyTheGenerationalFormLosesHypervolume(boolean steadyState) {
        Algorithm algorithm = elitist(5, steadyState, 1);
        ExactHypervolume indicator = new ExactHypervolume(algorithm.getProblem(), new double[] {1.1, 1.1});
        algorithm.run(3000);
        double[] volumes = DoubleStream.generate(() -> {
                    algorithm.step();
                    return indicator.evaluate(algorithm.getResult());
                })
                .limit(300)
                .toArray();
        long losses = IntStream.range(1, volumes.length)
                .filter(i -> volumes[i] < volumes[i - 1] - 1e-15)
                .count();
        assertThat(losses).isBetween(steadyState ? 0L : 60, steadyState ? 0L : 300);
    }

    @ParameterizedTest
    @CsvSource({"Elitist-MO-CMA-ES,cigtab-sep-1_5,1e-8", "Fixed-SMS-EMOA,bi-sphere_5,1e-3"})
    void bothFindTheFrontFromBeyondTheReferencePoint(String name, String problem, double target) {
        Algorithm algorithm =
                Fixtures.algorithm(name, Fixtures.problem(problem), "populationSize=11 referencePoint=1.1,1.1", 1);
        assertThat(Fixtures.costs(algorithm, 11, 60_000, target)[0]).isFinite();
    }

    @Test
    void theIndicatorAgreesWithTheFrameworksRawHypervolume() {
        Problem problem = Fixtures.problem("DTLZ2_3");
        Algorithm algorithm = Fixtures.algorithm("NSGAII", problem, "", 1);
        algorithm.run(1000);
        double[] reference = {1.1, 1.1, 1.1};
        assertThat(new ExactHypervolume(problem, reference).evaluate(algorithm.getResult()))
                .isCloseTo(new WFGHypervolume(problem, reference).evaluate(algorithm.getResult()), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZDT3", "Osyczka2", "DTLZ2_3"})
    void fixedSmsEmoaTakesTheFrameworksSteps(String name) {
        SMSEMOA fixed = (SMSEMOA) Fixtures.algorithm("Fixed-SMS-EMOA", Fixtures.problem(name), "populationSize=20", 1);
        fixed.run(1500);
        SMSEMOA stock = (SMSEMOA) Fixtures.algorithm("SMS-EMOA", Fixtures.problem(name), "populationSize=20", 1);
        stock.setFitnessEvaluator(fixed.getFitnessEvaluator());
        stock.run(1500);
        assertThat(Fixtures.contents(fixed)).isEqualTo(Fixtures.contents(stock));
    }
}
