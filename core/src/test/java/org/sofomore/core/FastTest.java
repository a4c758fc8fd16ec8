package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that works for COMO-CMA-ES must work with the accelerations too. */
class FastTest extends RealProblemsTest {
    @Override
    Settings.Builder settings(SearchSpace space, int objectives) {
        return super.settings(space, objectives).accelerations(Acceleration.values());
    }

    private Settings.Builder eleven(int dimension) {
        return settings(Runs.cube(dimension, -5, 5), 2).kernels(11).referencePoint(1.1, 1.1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAnswerIsTrulyEvaluatedPointsAndNeverGetsWorse(boolean parallel) {
        Set<List<Double>> evaluated = new HashSet<>();
        UnaryOperator<double[]> bent = x -> {
            evaluated.add(Arrays.stream(x).boxed().toList());
            return Runs.biSphere(Arrays.stream(x).map(Math::sinh).toArray());
        };
        Sofomore optimiser = new Sofomore(eleven(4).parallel(parallel).build());
        double gap = Double.POSITIVE_INFINITY;
        for (int budget = 100; budget <= 5000; budget += 100) {
            assertThat(Runs.run(optimiser, bent, budget).front())
                    .hasSizeBetween(1, 11)
                    .allSatisfy(point -> {
                        assertThat(evaluated)
                                .contains(
                                        Arrays.stream(point.variables()).boxed().toList());
                        assertThat(point.objectives()).isEqualTo(bent.apply(point.variables()));
                    });
            assertThat(Runs.gap(optimiser, Runs.OPTIMUM_11)).isLessThanOrEqualTo(gap + 1e-15);
            gap = Runs.gap(optimiser, Runs.OPTIMUM_11);
        }
        assertThat(gap).isLessThan(1e-10);
    }

    @Test
    void relocationWaitsForTheLastDigits() {
        Sofomore optimiser = Runs.run(eleven(5).kernels(31), Runs::biSphere, 30_000);
        assertThat(Runs.gap(optimiser, Runs.OPTIMUM_31)).isLessThan(1e-14);
    }

    @Test
    void resumesBitForBitWhileItGrowsAndRelocates() {
        Sofomore whole = Runs.run(eleven(3), Runs::biSphere, 4000);
        Sofomore pieces = new Sofomore(eleven(3).build());
        for (int budget = 0; budget <= 4000; budget += 40) {
            pieces = Sofomore.restore(
                    eleven(3).build(), Runs.run(pieces, Runs::biSphere, budget).save());
        }
        assertThat(whole.kernels().get(10).number()).isGreaterThan(10);
        assertThat(pieces.save()).isEqualTo(whole.save());
    }

    @ParameterizedTest
    @ValueSource(ints = {70, 300})
    void worksInHighDimension(int dimension) {
        Sofomore optimiser = Runs.run(
                settings(Runs.cube(dimension, -1, 2), 2).kernels(2).referencePoint(1.1, 1.1),
                Runs::biSphere,
                60L * dimension);
        assertThat(Runs.gap(optimiser, 0.866800042869099)).isLessThan(2e-2);
    }
}
