package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;

class SuitesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/suites.csv")
    void theValuesAreThoseOfTheAuthorsCode(String name, int point, String expected) {
        Problem problem = ProblemFactory.getInstance().getProblem(name);
        Solution solution = problem.newSolution();
        for (int i = 0; i < problem.getNumberOfVariables(); i++) {
            RealVariable variable = (RealVariable) solution.getVariable(i);
            double share = (0.6180339887 * (i + 1) * point + 0.3 * point) % 1;
            variable.setValue(variable.getLowerBound() + (variable.getUpperBound() - variable.getLowerBound()) * share);
        }
        // RE91 is noisy. Its figures were made with the numbers that this seed gives.
        PRNG.setSeed(1);
        problem.evaluate(solution);
        double[] values = DoubleStream.concat(
                        Arrays.stream(solution.getObjectiveValues()), Arrays.stream(solution.getConstraintValues()))
                .toArray();
        String[] words = expected.split(" ");
        assertThat(values).hasSameSizeAs(words);
        for (int j = 0; j < values.length; j++) {
            assertThat(values[j])
                    .as("value " + j)
                    .isCloseTo(Double.parseDouble(words[j]), within(1e-11 * (1 + Math.abs(values[j]))));
        }
        assertThat(solution.isFeasible())
                .isEqualTo(Arrays.stream(solution.getConstraintValues()).allMatch(value -> value <= 0));
    }

    private static List<double[]> front(String name) {
        return ProblemFactory.getInstance().getReferenceSet(name).asList().stream()
                .map(Solution::getObjectiveValues)
                .toList();
    }

    @Test
    void theFrontsLieWhereThePapersSay() {
        assertThat(front("MW2")).hasSizeGreaterThan(1000).allMatch(f -> Math.abs(f[0] + f[1] - 1) < 1e-9);
        assertThat(front("LIRCMOP1"))
                .hasSizeGreaterThan(1000)
                .allMatch(f -> Math.abs(f[1] - 1.5 + Math.pow(f[0] - 0.5, 2)) < 1e-8);
        assertThat(front("LIRCMOP14"))
                .isNotEmpty()
                .allMatch(f -> Math.abs(Math.hypot(Math.hypot(f[0], f[1]), f[2]) - 1.75) < 1e-8);
        assertThat(front("MW11")).anyMatch(f -> Math.hypot(f[0] - 1, f[1] - 1) < 1e-9);
        assertThat(front("MW5").stream().filter(f -> Math.abs(Math.hypot(f[0], f[1]) - 1) < 1e-9))
                .hasSizeGreaterThanOrEqualTo(16);
    }
}
