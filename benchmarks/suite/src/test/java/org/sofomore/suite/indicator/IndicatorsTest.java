package org.sofomore.suite.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorsTest {
    private static final double[][] FRONT = {{0, 1}, {0.25, 0.5}, {0.5, 0.3}, {1, 0}};

    private static double[][] stretched(double scale, double[]... points) {
        return Arrays.stream(points)
                .map(point -> new double[] {point[0], scale * point[1]})
                .toArray(double[][]::new);
    }

    @Test
    void scaledDistancesDoNotDependOnTheUnits() {
        double[][] points = {{0.1, 0.9}, {0.3, 0.6}, {0.6, 0.35}, {0.7, 0.25}};
        assertThat(Distances.scaled(stretched(1e-12, points), new ReferenceSet(stretched(1e-12, FRONT))))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-14, Double.class)
                .isEqualTo(Distances.scaled(points, new ReferenceSet(FRONT)));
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
