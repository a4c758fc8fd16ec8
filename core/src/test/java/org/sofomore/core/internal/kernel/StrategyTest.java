package org.sofomore.core.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StrategyTest {
    @Test
    void constantsAreThoseOfPycma() {
        Strategy full = new Strategy(10, Strategy.defaultLambda(10), false, true);
        assertThat(full.weights)
                .containsExactly(
                        new double[] {
                            0.45627264690340597,
                            0.2707530970017852,
                            0.16223111715866978,
                            0.08523354710016448,
                            0.025509591835974777,
                            -0.08001260758087224,
                            -0.22176416099914653,
                            -0.34455494178482093,
                            -0.45286408637842196,
                            -0.5497499176973853
                        },
                        within(1e-14));
        Strategy diagonal = new Strategy(10, 10, true, true);
        assertThat(new double[] {
                    full.pathCumulation,
                    full.rankOneRate,
                    full.rankMuRate,
                    full.sigmaCumulation,
                    full.damping,
                    diagonal.pathCumulation,
                    diagonal.rankOneRate,
                    diagonal.rankMuRate
                })
                .containsExactly(
                        new double[] {
                            0.29499038303562225,
                            0.015283824524751714,
                            0.02355177665041747,
                            0.3196142529106334,
                            1.3196142529106334,
                            0.3636615460252773,
                            0.0600915124684537,
                            0.07151581831113847
                        },
                        within(1e-14));
    }

    @Test
    void aPassiveStrategyHasOnlyThePositiveWeights() {
        Strategy passive = new Strategy(10, 10, false, false);
        assertThat(Arrays.copyOf(passive.weights, 5))
                .isEqualTo(Arrays.copyOf(new Strategy(10, 10, false, true).weights, 5));
        assertThat(Arrays.stream(passive.weights).skip(5)).allMatch(weight -> weight == 0);
        assertThat(passive.weightSum).isEqualTo(1);
    }
}
