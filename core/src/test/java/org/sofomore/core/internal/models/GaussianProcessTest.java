package org.sofomore.core.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
    /** A deflection: it spans four decades, and the third variable plays no part. */
    @Test
    void learnsALongTailedFunctionFromFewPoints() {
        Random random = new Random(1);
        ToDoubleFunction<double[]> truth = x -> 1 / (Math.pow(0.1 + x[0], 3) * (0.1 + x[1]));
        double[][] points =
                Stream.generate(() -> random.doubles(3).toArray()).limit(80).toArray(double[][]::new);
        GaussianProcess model = new GaussianProcess(3);
        assertThat(model.fit(points, Arrays.stream(points).mapToDouble(truth).toArray(), 60))
                .isTrue();
        Stream.generate(() -> random.doubles(3, 0.2, 0.9).toArray()).limit(50).forEach(x -> {
            double[] drawn = model.draw(x, new double[] {-5, 0, 5});
            assertThat(drawn[1]).isCloseTo(truth.applyAsDouble(x), withinPercentage(3));
            assertThat(truth.applyAsDouble(x)).isBetween(drawn[0], drawn[2]);
        });
    }
}
