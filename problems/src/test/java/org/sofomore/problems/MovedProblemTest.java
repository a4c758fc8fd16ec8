package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.fronts.Samples;

class MovedProblemTest {
    private static double[] values(Problem problem, double[] variables) {
        Solution solution = problem.newSolution();
        RealVariable.setReal(solution, variables);
        problem.evaluate(solution);
        return solution.getObjectiveValues();
    }

    /** With the first variable at 0, the second objective of ZDT1 is its distance function, whose least value is 1. */
    @Test
    void theOptimumKeepsItsValueAndLeavesTheBounds() {
        Problem problem = ProblemFactory.getInstance().getProblem("ZDT1-moved");
        double[] x = new double[30];
        for (int i = 1; i < x.length; i++) {
            int variable = i;
            x[i] = IntStream.rangeClosed(0, 1000)
                    .mapToObj(k -> k / 1000.0)
                    .min(Comparator.comparingDouble(value -> {
                        x[variable] = value;
                        return values(problem, x)[1];
                    }))
                    .orElseThrow();
            assertThat(Math.abs(x[i] - 0.5)).isBetween(0.1, 0.4);
        }
        assertThat(values(problem, x)[1]).isCloseTo(1, within(0.01));
    }

    /**
     * Rotation keeps the distance from the optimum, which is all that DTLZ2 depends on, and mixes the variables of
     * DTLZ1.
     */
    @Test
    void theRotatedFormHasTheSameOptimum() {
        ProblemFactory factory = ProblemFactory.getInstance();
        double[] x = Samples.vector(12, i -> 0.5);
        assertThat(values(factory.getProblem("DTLZ2_3-rotated"), x))
                .containsExactly(values(factory.getProblem("DTLZ2_3-moved"), x), within(1e-12));
        double[] y = Samples.vector(7, i -> 0.5);
        assertThat(values(factory.getProblem("DTLZ1_3-rotated"), y))
                .isNotEqualTo(values(factory.getProblem("DTLZ1_3-moved"), y));
    }

    @Test
    void theWideFormOfBbobIsTheSameFunction() {
        Problem wide = ProblemFactory.getInstance().getProblem("bbob-biobj_f14_i02_d02_b100");
        assertThat(values(wide, new double[] {1, 2}))
                .isEqualTo(
                        values(ProblemFactory.getInstance().getProblem("bbob-biobj_f14_i02_d02"), new double[] {1, 2}));
        assertThat(values(wide, new double[] {-100, 7})[0]).isGreaterThan(1).isFinite();
    }
}
