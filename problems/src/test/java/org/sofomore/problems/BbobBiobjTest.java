package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;

class BbobBiobjTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/bbob-biobj.csv")
    void agreesWithCoco(String name, double ideal1, double ideal2, double nadir1, double nadir2, double y1, double y2) {
        BbobBiobj problem = (BbobBiobj) ProblemFactory.getInstance().getProblem(name);
        Solution solution = problem.newSolution();
        RealVariable.setReal(
                solution,
                IntStream.range(0, problem.getNumberOfVariables())
                        .mapToDouble(i -> 0.9 * (i % 7 - 3))
                        .toArray());
        problem.evaluate(solution);
        assertThat(problem.getName()).isEqualTo(name);
        assertThat(problem.ideal()).containsExactly(new double[] {ideal1, ideal2}, within(1e-7));
        assertThat(problem.nadir()[0]).isCloseTo(nadir1, withinPercentage(1e-6));
        assertThat(problem.nadir()[1]).isCloseTo(nadir2, withinPercentage(1e-6));
        assertThat(solution.getObjectiveValue(0)).isCloseTo((y1 - ideal1) / (nadir1 - ideal1), withinPercentage(1e-6));
        assertThat(solution.getObjectiveValue(1)).isCloseTo((y2 - ideal2) / (nadir2 - ideal2), withinPercentage(1e-6));
    }
}
