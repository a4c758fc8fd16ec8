package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.sofomore.problems.PaperProblem;

class PaperFidelityTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/pycomocma-evaluations.csv", numLinesToSkip = 1)
    void costsAsMuchAsTheAuthorsImplementation(ArgumentsAccessor row) {
        int kernels = row.getInteger(2);
        String start =
                row.getString(3).equals("far") ? "initialLower=-5 initialUpper=5 sigma=" + Math.sqrt(10) / 10 : "";
        List<double[]> runs = IntStream.rangeClosed(1, 3)
                .parallel()
                .mapToObj(seed -> Fixtures.costs(
                        Fixtures.algorithm(
                                "COMO-CMA-ES",
                                Fixtures.problem(row.getString(0) + "_" + row.getString(1) + "_b1000000"),
                                Fixtures.PAPER_START + "populationSize=" + kernels + " " + start,
                                seed),
                        kernels,
                        40_000 * kernels,
                        1e-10,
                        1e-12))
                .toList();
        assertThat(Fixtures.median(runs.stream().mapToDouble(run -> run[0])))
                .isCloseTo(row.getDouble(8), withinPercentage(25));
        assertThat(Fixtures.median(runs.stream().mapToDouble(run -> run[1])))
                .isCloseTo(row.getDouble(9), withinPercentage(25));
        if (kernels == 31) {
            assertThat(Fixtures.median(runs.stream().mapToDouble(run -> (run[1] - run[0]) / 2)))
                    .isCloseTo(2500, withinPercentage(10));
        }
    }

    @Test
    void convergesToTheComputedOptimumOfClassTwo() {
        PaperProblem problem = PaperProblem.named("elli-two_5_b1000000");
        Algorithm algorithm = Fixtures.algorithm("COMO-CMA-ES", problem, Fixtures.PAPER_START, 1);
        algorithm.run(150_000);
        assertThat(new ExactHypervolume(problem, problem.referencePoint()).evaluate(algorithm.getResult()))
                .isCloseTo(problem.optimalHypervolume(11), within(1e-15));
    }

    /** The fronts' hypervolumes at (1.1, 1.1) are 0.21 + 2/3 and 0.21 + 1/3, of which 11 points can have over 90%. */
    @ParameterizedTest
    @CsvSource({"ZDT1,0.8766", "ZDT2,0.5433"})
    void findsAGoodFrontWithNoSettingAtAll(String problem, double whole) {
        assertThat(Fixtures.median(IntStream.rangeClosed(1, 5).mapToDouble(seed -> {
                    Algorithm algorithm = Fixtures.algorithm("COMO-CMA-ES", Fixtures.problem(problem), "", seed);
                    algorithm.run(25_000);
                    return new ExactHypervolume(algorithm.getProblem(), new double[] {1.1, 1.1})
                            .evaluate(algorithm.getResult());
                })))
                .isGreaterThan(0.9 * whole);
    }

    /** The optimum is from the benchmark tables of the Shark library. */
    @Test
    void reachesThePublishedOptimumOfZdt1() {
        Algorithm algorithm = Fixtures.algorithm(
                "COMO-CMA-ES", Fixtures.problem("ZDT1"), "populationSize=10 referencePoint=11,11", 1);
        algorithm.run(300_000);
        assertThat(new ExactHypervolume(algorithm.getProblem(), new double[] {11, 11}).evaluate(algorithm.getResult()))
                .isCloseTo(120.613761, within(1e-4));
    }
}
