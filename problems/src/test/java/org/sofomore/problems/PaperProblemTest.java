package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.core.variable.RealVariable;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.problems.internal.paper.Instances;

class PaperProblemTest {
    private static double hypervolume(PaperProblem problem, double[][] variables) {
        return Hypervolume.of(
                Arrays.stream(variables).map(problem::evaluate).toArray(double[][]::new), problem.referencePoint());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/optimal-hypervolume.csv", numLinesToSkip = 1)
    void optimaMatchSixtyDigitArithmetic(double reference, int points, double expected) {
        for (String name : List.of("bi-sphere_2", "cigtab-sep-2_5", "elli-one_10_i2", "elli-one-warped_5")) {
            PaperProblem problem = PaperProblem.named(name);
            assertThat(problem.referencePoint()).containsExactly(reference, reference);
            assertThat(problem.optimalHypervolume(points)).isCloseTo(expected, within(1e-15));
            assertThat(hypervolume(problem, problem.optimalDistribution(points)))
                    .isCloseTo(expected, within(1e-15));
            assertThat(problem.frontHypervolume()).isCloseTo(1.21 - 1.0 / 6, within(1e-15));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "elli-two_2",
                "elli-two_5_i2",
                "elli-two",
                "cigtab-two_5",
                "cigtab-two_10_i4",
                "elli-two-warped_5"
            })
    void classTwoOptimaHoldUpAgainstEvaluation(String name) {
        PaperProblem problem = PaperProblem.named(name);
        double[][] optimum = problem.optimalDistribution(11);
        double best = problem.optimalHypervolume(11);
        assertThat(hypervolume(problem, optimum)).isCloseTo(best, within(1e-15));
        Random random = new Random(1);
        double[][] curve = problem.paretoSet(20_000);
        for (int trial = 0; trial < 2000; trial++) {
            double[][] changed = optimum.clone();
            int index = random.nextInt(11);
            double size = Math.pow(10, -random.nextInt(1, 7));
            changed[index] = trial % 2 == 0
                    ? curve[random.nextInt(curve.length)]
                    : Arrays.stream(optimum[index])
                            .map(x -> x + size * random.nextGaussian())
                            .toArray();
            assertThat(hypervolume(problem, changed)).isLessThanOrEqualTo(best + 1e-15);
        }
        // The loss of p optimal points falls like 1/p, which Richardson's rule removes.
        double extrapolated = 2 * hypervolume(problem, problem.optimalDistribution(8000))
                - hypervolume(problem, problem.optimalDistribution(4000));
        assertThat(problem.frontHypervolume())
                .isCloseTo(extrapolated, within(1e-4 * (problem.frontHypervolume() - best)));
        RealVariable variable = (RealVariable) problem.newSolution().getVariable(0);
        assertThat(Arrays.stream(curve)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThan(variable.getUpperBound());
    }

    @Test
    void separableProblemsFollowThePapersFormulas() {
        assertThat(PaperProblem.named("elli-sep-2_3").evaluate(new double[] {1, 2, 3}))
                .containsExactly(new double[] {9004.001, 9001.001}, within(1e-9));
        assertThat(PaperProblem.named("cigtab-sep-1_3").evaluate(new double[] {2, 1, 3}))
                .containsExactly(new double[] {100_090_004, 100_090_001}, within(1e-6));
        assertThat(PaperProblem.named("bi-sphere_2").evaluate(new double[] {2, 0}))
                .containsExactly(2, 1);
    }

    @Test
    void aNameMeansTheSameProblemInEveryRelease() {
        assertThat(atFixedPoint("elli-two_10_i3")).containsExactly(0.5574047759396835, 0.9670783564510884);
        assertThat(atFixedPoint("ELLI-ONE")).containsExactly(0.1012152639899028, 0.9592370812213806);
        assertThat(atFixedPoint("cigtab-one-warped_5_i2")).containsExactly(0.458406359373911, 2.812273090415253);
    }

    private static double[] atFixedPoint(String name) {
        PaperProblem problem = PaperProblem.named(name);
        return problem.evaluate(IntStream.range(0, problem.getNumberOfVariables())
                .mapToDouble(i -> i / 4.0 - 1)
                .toArray());
    }

    @Test
    void rotationsAreOrthogonalAndUnbiased() {
        RealMatrix mean = new Array2DRowRealMatrix(4, 4);
        for (int instance = 1; instance <= 2000; instance++) {
            RealMatrix rotation = new Array2DRowRealMatrix(Instances.rotation(4, Instances.random(4, instance, 1)));
            assertThat(rotation.multiply(rotation.transpose())
                            .subtract(MatrixUtils.createRealIdentityMatrix(4))
                            .getNorm())
                    .isLessThan(2e-15);
            mean = mean.add(rotation.scalarMultiply(1 / 2000.0));
        }
        assertThat(mean.getFrobeniusNorm()).isLessThan(0.08);
    }

    @Test
    void warpedProblemsAreFarFromQuadratic() {
        PaperProblem problem = PaperProblem.named("bi-sphere-warped_5");
        double[] along = IntStream.range(0, 4)
                .mapToDouble(k -> problem.evaluate(
                                DoubleStream.generate(() -> k / 3.0).limit(5).toArray())[0])
                .toArray();
        double thirdDifference = along[3] - 3 * along[2] + 3 * along[1] - along[0];
        assertThat(Math.abs(thirdDifference)).isGreaterThan(0.01);
    }

    @Test
    void theFactoryFindsProblemsAndReferenceSets() {
        ProblemFactory factory = ProblemFactory.getInstance();
        assertThat(factory.getAllDiagnosticToolProblems()).contains("bi-sphere", "elli-two");
        assertThat(factory.getProblem("sphere-sep-3_4_b100").newSolution().getVariable(3))
                .isEqualTo(new RealVariable(-100, 100));
        assertThat(factory.getReferenceSet("elli-one_5"))
                .hasSize(1000)
                .allSatisfy(point -> assertThat(
                                Math.sqrt(point.getObjectiveValue(0)) + Math.sqrt(point.getObjectiveValue(1)))
                        .isCloseTo(1, within(1e-12)));
        assertThatThrownBy(() -> factory.getProblem("sphere-two")).isInstanceOf(ProviderNotFoundException.class);
        assertThatThrownBy(() -> factory.getProblem("elli-sep-6_5"))
                .hasMessageContaining("between 1 and the dimension");
        assertThatThrownBy(() -> factory.getProblem("elli-two_5000")).hasMessageContaining("between 2 and 1000");
    }
}
