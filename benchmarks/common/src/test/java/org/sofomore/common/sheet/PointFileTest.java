package org.sofomore.common.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofomore.common.io.BadInput;

class PointFileTest {
    private static List<double[]> read(String text) {
        return PointFile.parse(text, "table", TableFormat.UNSTATED, any -> Optional.of(PointFile.Names.unknown(2)))
                .rows()
                .stream()
                .filter(PointFile.Row::feasible)
                .map(PointFile.Row::objectives)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 2\n3 0.25",
                "1.5,2\r\n3,0.25\r\n",
                "f1;f2\n1,5;2\n3;0,25\n;\n",
                "My results\n\nf1\tf2\n1.5\t2\n3\t2.5e-1",
                "\"f1\",\"f2\"\n\"1.5\",\"2\"\n\"3\",\"0.25\"",
                "name,f1,f2\n\"#1\",1.5,2\n\"#2\",3,0.25 # the best",
                "x1,f1,f2,violation\n9,1.5,2,0\n9,0,0,1\n9,3,0.25,0"
            })
    void aTableGivesTheSamePointsHoweverItWasSaved(String text) {
        assertThat(read(text)).containsExactly(new double[] {1.5, 2}, new double[] {3, 0.25});
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2\n3 four\n5 6", "1,2\n3\n5,6"})
    void aSpoiltRowIsNamed(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining("line 2");
    }
}
