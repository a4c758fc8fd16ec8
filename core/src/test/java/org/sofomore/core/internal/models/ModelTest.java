package org.sofomore.core.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sofomore.core.internal.kernel.FullCovariance;

class ModelTest {
    @Test
    void aModelRecoversAQuadraticFromEnoughPoints() {
        Random random = new Random(1);
        UnaryOperator<double[]> function = x -> new double[] {1 + x[0] - 2 * x[1] + 3 * x[0] * x[1] + x[2] * x[2]};
        List<Sample> samples = Stream.generate(() -> random.doubles(3, -1, 1).toArray())
                .limit(30)
                .map(x -> new Sample(x, function.apply(x)))
                .toList();
        Model model = new Model(3, 1, false);
        model.moveTo(samples.get(0));
        for (int fit = 0; fit < 40; fit++) {
            assertThat(model.fit(samples, new FullCovariance(3))).isTrue();
        }
        assertThat(model.predict(new double[] {2, 3, 4})[0]).isCloseTo(31, within(1e-6));
    }
}
