package org.sofomore.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sofomore.core.internal.math.QuadraticProgram;
import org.sofomore.core.internal.math.Vectors;

class EquationsTest {
    private static DoubleStream shares(Equations problem, Equations.Form form, int budget) {
        return IntStream.rangeClosed(1, 3)
                .parallel()
                .mapToDouble(seed ->
                        problem.share(new Sofomore(problem.settings(form, seed).build()), form, budget));
    }

    static Stream<Arguments> everyKindInEveryForm() {
        return Stream.of(Equations.values())
                .flatMap(problem -> Stream.of(Equations.Form.values()).map(form -> Arguments.of(problem, form)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("everyKindInEveryForm")
    void theFrontIsFound(Equations problem, Equations.Form form) {
        assertThat(shares(problem, form, 20_000).sorted().toArray()[1]).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @EnumSource
    void badlyScaledEquationsTakeFewEvaluationsInEveryRun(Equations.Form form) {
        assertThat(shares(Equations.BADLY_SCALED, form, 8000).min().orElseThrow())
                .isGreaterThan(0.95);
    }

    @Test
    void noOtherSearcherStaysOnThem() {
        Sofomore optimiser = new Sofomore(Equations.BALANCES
                .settings(Equations.Form.STATED, 1)
                .without("sqp")
                .build());
        assertThat(Equations.BALANCES.share(optimiser, Equations.Form.STATED, 4000))
                .isLessThan(0.5);
    }

    @Test
    void aRunWithSeveralWorkersResumesBitForBit() {
        Settings settings =
                Equations.INTEGERS.settings(Equations.Form.ABSOLUTE, 1).build();
        List<byte[]> states = Stream.of(7, Integer.MAX_VALUE)
                .map(gap -> {
                    Sofomore optimiser = new Sofomore(settings);
                    for (int step = 1; step < 700; step++) {
                        optimiser.nextTrial();
                        if (step > 3) {
                            Equations.INTEGERS.tell(
                                    optimiser, optimiser.openTrials().get(step % 3), Equations.Form.ABSOLUTE);
                        }
                        optimiser = step % gap == 0 ? Sofomore.restore(settings, optimiser.save()) : optimiser;
                    }
                    assertThat(optimiser.front()).allMatch(Evaluation::isFeasible);
                    return optimiser.save();
                })
                .toList();
        assertThat(states.get(0)).isEqualTo(states.get(1));
    }

    /** The point of x + y + z = 3, z ≤ 0.5 and x ≤ 1 that is nearest to (2, 0, 2) is (1, 1.5, 0.5). */
    @Test
    void aQuadraticProgramFindsItsActiveLimits() {
        QuadraticProgram program = new QuadraticProgram(
                new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                new double[] {-2, 0, -2},
                Vectors.filled(3, -9),
                new double[] {1, 9, 9});
        program.limit(new double[] {1, 1, 1}, 3, 3);
        program.limit(new double[] {0, 0, 1}, Double.NEGATIVE_INFINITY, 0.5);
        program.limit(new double[] {0, 1, 0}, 1, Double.POSITIVE_INFINITY);
        double[] step = program.solve();
        assertThat(step).containsExactly(new double[] {1, 1.5, 0.5}, within(1e-6));
        assertThat(program.multipliers(step)).containsExactly(new double[] {-1.5, 3, 0}, within(1e-5));
    }
}
