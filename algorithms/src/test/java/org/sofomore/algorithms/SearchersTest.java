package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;

/** Each of the hybrid's searchers has problems on which the hybrid is worse without it. */
class SearchersTest {
    /** The mean over some seeds. */
    private static double volume(int seeds, String problem, int budget, String properties, double... reference) {
        return IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToDouble(seed -> {
                    Algorithm hybrid =
                            Fixtures.algorithm("Hybrid-COMO-CMA-ES", Fixtures.problem(problem), properties, seed);
                    hybrid.run(budget);
                    return new ExactHypervolume(hybrid.getProblem(), reference).evaluate(hybrid.getResult());
                })
                .average()
                .orElseThrow();
    }

    private static double volume(String problem, int budget, String properties, double... reference) {
        return volume(3, problem, budget, properties, reference);
    }

    /** The restarts have their case in the core's HybridTest, and SQP in EquationsTest. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "trust-region,ZDT1-rotated,500,1.1,0.1",
        "coordinate-search,UF5,3000,1.1,0.1",
        "genetic-algorithm,UF4,10000,1.1,0.005",
        "kernels,bbob-biobj_f36_i01_d10,10000,1,0.001",
        "unconstrained-search,LIRCMOP5,5000,1.9,0.2",
        "boundary-search,LIRCMOP3,4000,1.6,0.02"
    })
    void aSearcherPays(String searcher, String problem, int budget, double corner, double gain) {
        assertThat(volume(12, problem, budget, "", corner, corner))
                .isGreaterThan(volume(12, problem, budget, "without=" + searcher, corner, corner) + gain);
    }

    @Test
    void interpolationPaysInTheArchive() {
        assertThat(volume("bbob-biobj_f02_i01_d05", 2000, "result=archive", 1, 1))
                .isGreaterThan(volume("bbob-biobj_f02_i01_d05", 2000, "result=archive without=interpolation", 1, 1));
    }

    @Test
    void bayesianOptimisationPaysInTheFirstEvaluations() {
        assertThat(volume("RE21", 30, "costly=true", 3050, 0.0437))
                .isGreaterThan(volume("RE21", 30, "", 3050, 0.0437) + 0.6);
    }

    @Test
    void bayesianOptimisationLeavesManyUnconstrainedVariablesToTheTrustRegion() {
        assertThat(volume("DTLZ2_2-moved", 60, "costly=true", 1.1, 1.1))
                .isEqualTo(volume("DTLZ2_2-moved", 60, "", 1.1, 1.1))
                .isPositive();
    }

    /** In the median of five runs. */
    @Test
    void theResultOfCf8SpansAllThreeObjectives() {
        assertThat(Fixtures.median(IntStream.rangeClosed(1, 5).parallel().mapToDouble(seed -> {
                    Algorithm hybrid = Fixtures.algorithm(
                            "Hybrid-COMO-CMA-ES", Fixtures.problem("CF8"), "populationSize=20", seed);
                    hybrid.run(10_000);
                    List<Solution> result = hybrid.getResult().asList();
                    return IntStream.range(0, 3)
                            .mapToDouble(j -> result.stream()
                                    .mapToDouble(point -> point.getObjectiveValue(j))
                                    .max()
                                    .orElse(0))
                            .min()
                            .orElseThrow();
                })))
                .isGreaterThan(0.6);
    }

    /** GDE3, the best rival here, reaches 0.378. */
    @Test
    void aNarrowFeasibleBandIsEnteredAlongItsLength() {
        assertThat(volume("LIRCMOP1", 20_000, "", 1.6, 1.6)).isGreaterThan(0.378);
    }

    /** Restarts find no better basin here, so they must not crowd the others out. Release 1.4.0 has 0.49665. */
    @Tag("slow")
    @Test
    void fruitlessRestartsCostALongRunNothing() {
        assertThat(volume(12, "MW10", 100_000, "", 1.1, 1.1)).isGreaterThan(0.4965);
    }
}
