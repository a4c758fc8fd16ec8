package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.sofomore.problems.PaperProblem;

/** Runs that used to return a piece of the front. */
class WholeFrontTest {
    private static double volume(Algorithm algorithm, int budget, double... reference) {
        algorithm.run(budget);
        return new ExactHypervolume(algorithm.getProblem(), reference).evaluate(algorithm.getResult());
    }

    /** The optimum is from the benchmark tables of the Shark library. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"COMO-CMA-ES,300000", "Fast-COMO-CMA-ES,60000"})
    void reachesTheOptimumOfZdt2(String name, int budget) {
        assertThat(volume(
                        Fixtures.algorithm(name, Fixtures.problem("ZDT2"), "populationSize=10 referencePoint=11,11", 1),
                        budget,
                        11,
                        11))
                .isCloseTo(120.286820, within(1e-4));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"COMO-CMA-ES,DTLZ2_5", "Fast-COMO-CMA-ES,DTLZ2_4", "COMO-CMA-ES,DTLZ4_3"})
    void losesNoObjective(String name, String problem) {
        IntStream.rangeClosed(1, 2).parallel().forEach(seed -> {
            Algorithm algorithm = Fixtures.algorithm(name, Fixtures.problem(problem), "", seed);
            algorithm.run(25_000);
            for (int j = 0; j < algorithm.getProblem().getNumberOfObjectives(); j++) {
                int objective = j;
                assertThat(algorithm.getResult()).anyMatch(point -> point.getObjectiveValue(objective) > 0.6);
            }
        });
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "Fast-COMO-CMA-ES,ZDT2,1.1;1.1",
        "Fast-COMO-CMA-ES,DTLZ4_3,1.1;1.1;1.1",
        "Hybrid-COMO-CMA-ES,ZDT4-moved,1.1;1.1",
        "Hybrid-COMO-CMA-ES,DTLZ7_3,0.95;0.95;6.4"
    })
    void keepsUpWithNsga2(String name, String problem, String corner) {
        double[] reference = Arrays.stream(corner.split(";"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        ToDoubleFunction<String> score = algorithm -> Fixtures.median(IntStream.rangeClosed(1, 7)
                .parallel()
                .mapToDouble(seed -> volume(
                        Fixtures.algorithm(algorithm, Fixtures.problem(problem), "populationSize=100", seed),
                        10_000,
                        reference)));
        assertThat(score.applyAsDouble(name)).isGreaterThan(0.95 * score.applyAsDouble("NSGAII"));
    }

    /**
     * On the way in, the front of ZDT2 shrinks to a sliver, and only one variable in 30 leads out. All of it is worth
     * 0.543.
     */
    @Tag("slow")
    @Test
    void reopensAFrontThatHasShrunkToASliver() {
        assertThat(IntStream.rangeClosed(1, 8)
                        .parallel()
                        .mapToDouble(seed -> volume(
                                Fixtures.algorithm(
                                        "Fast-COMO-CMA-ES", Fixtures.problem("ZDT2"), "populationSize=100", seed),
                                10_000,
                                1.1,
                                1.1)))
                .allMatch(volume -> volume > 0.53);
    }

    /** Its kernels meet the box, and it has local optima that only relocation leaves, at gaps of 5e-10 and more. */
    @Tag("slow")
    @Test
    void keepingTheFrontDoesNotUndoRelocation() {
        PaperProblem problem = PaperProblem.named("elli-two_5_i3");
        double optimum = problem.optimalHypervolume(31);
        assertThat(IntStream.rangeClosed(1, 2)
                        .parallel()
                        .mapToDouble(seed -> volume(
                                Fixtures.algorithm(
                                        "Fast-COMO-CMA-ES", problem, "populationSize=31 referencePoint=1.1,1.1", seed),
                                120_000,
                                1.1,
                                1.1)))
                .allMatch(volume -> optimum - volume < 1e-10);
    }

    @Test
    void aBudgetTooSmallForTheKernelsIsSaidOnce() {
        PrintStream before = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true));
        try {
            Algorithm crowded = Fixtures.algorithm(
                    "COMO-CMA-ES", Fixtures.problem("ZDT1"), "populationSize=100 maxEvaluations=10000", 1);
            crowded.run(200);
            crowded.run(200);
            Fixtures.algorithm("COMO-CMA-ES", Fixtures.problem("ZDT1"), "maxEvaluations=10000", 1)
                    .run(200);
            Fixtures.algorithm("Fast-COMO-CMA-ES", Fixtures.problem("ZDT1"), "populationSize=100", 1)
                    .run(200);
        } finally {
            System.setErr(before);
        }
        assertThat(said.toString()).hasLineCount(1).contains("populationSize=100", "750", "Hybrid-COMO-CMA-ES");
    }
}
