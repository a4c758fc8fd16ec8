package org.sofomore.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;

/** The paper's runs are those of release 1.0.0, bit for bit and across a resume. The hashes were taken with it. */
class SameRunsTest {
    private long hash;

    private Algorithm hashing(String name, String problem, String properties) {
        Problem watched = new ProblemWrapper(Fixtures.problem(problem)) {
            @Override
            public void evaluate(Solution solution) {
                super.evaluate(solution);
                hash = 31 * hash + Arrays.hashCode(RealVariable.getReal(solution));
            }
        };
        return Fixtures.algorithm(name, watched, properties, 1);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/released-runs.csv", delimiter = '|')
    void evaluatesAndReturnsTheSamePoints(String name, String problem, String properties, int budget, long expected)
            throws Exception {
        Algorithm first = hashing(name, problem, properties.strip());
        first.run(budget / 2);
        Algorithm second = Fixtures.resumed(first, hashing(name, problem, properties.strip()));
        second.run(budget - second.getNumberOfEvaluations());
        second.getResult().forEach(point -> hash = 31 * hash + Arrays.hashCode(point.getObjectiveValues()));
        assertThat(hash).isEqualTo(expected);
    }
}
