package org.sofomore.suite.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndicatorsTest {
    private static final double[][] FRONT = {{0, 1}, {0.25, 0.5}, {0.5, 0.3}, {1, 0}};

    private static double[][] stretched(double scale, double[]... points) {
        return Arrays.stream(points)
                .map(point -> new double[] {point[0], scale * point[1]})
                .toArray(double[][]::new);
    }

    /**
     * IGD+ and epsilon are moocore's values, IGD and GD pymoo's, and the others those of PlatEMO's formulas in NumPy.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-12})
    void distancesMatchThePeersInAnyUnits(double scale) {
        ReferenceSet set = new ReferenceSet(stretched(scale, FRONT));
        Distances two = Distances.scaled(stretched(scale, new double[][] {{0.1, 0.9}, {0.6, 0.35}}), set);
        assertThat(two.igdPlus()).isCloseTo(0.22795084971874735, within(1e-14));
        assertThat(two.epsilon()).isCloseTo(0.35, within(1e-14));
        Distances four = Distances.scaled(
                stretched(scale, new double[][] {{0.1, 0.9}, {0.3, 0.6}, {0.6, 0.35}, {0.7, 0.25}}), set);
        assertThat(new double[] {four.gd(), four.igd(), four.spacing(), four.gdPlatemo(), four.spread()})
                .containsExactly(
                        new double[] {
                            0.14279585881704285,
                            0.18888515944565532,
                            0.17320508075688776,
                            0.07395099728874518,
                            0.9383805928831738
                        },
                        within(1e-14));
    }

    @Test
    void rawDistancesKeepTheUnits() {
        assertThat(Distances.raw(new double[][] {{3, 4}}, new ReferenceSet(new double[][] {{0, 8}, {6, 0}}))
                        .igd())
                .isEqualTo(5);
    }

    @Test
    void onlyAPointBeyondTheFrontHasALead() {
        ReferenceSet set = new ReferenceSet(FRONT);
        assertThat(set.lead(new double[] {0.3, 0.4})).isNegative();
        assertThat(set.lead(new double[] {0.125, 0.25})).isEqualTo(0.125);
        assertThat(set.lead(new double[] {9, -2})).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1e6,false", "1.7e308,false", "-1.7e308,false", "300,true"})
    void aValueFarBeyondTheOthersIsAPenalty(double value, boolean spared) {
        List<double[]> points = Stream.concat(
                        Stream.of(FRONT), Stream.of(new double[] {1e-30, 1}, new double[] {0.1, value}))
                .toList();
        assertThat(points.stream().filter(Penalties.among(points, new double[2])::spares))
                .hasSize(spared ? 6 : 5);
    }

    @Test
    void aValueWithinAPublishedRangeIsNoPenalty() {
        List<double[]> points = Stream.of(0.0, 0.01, 0.1, 2e6, 1e12)
                .map(value -> new double[] {value})
                .toList();
        assertThat(points.stream().filter(Penalties.among(points, new double[] {2.2e6})::spares))
                .hasSize(4);
    }
}
