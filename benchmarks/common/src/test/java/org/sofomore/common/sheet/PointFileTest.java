package org.sofomore.common.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofomore.common.io.BadInput;

class PointFileTest {
    private static PointFile parse(String text) {
        return PointFile.parse(text, "table", TableFormat.UNSTATED, any -> Optional.of(PointFile.Names.unknown(2)));
    }

    private static List<double[]> read(String text) {
        return parse(text).rows().stream()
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
                "name,f1,f2\n\"big\" pipe,1.5,2\n5\" pipe,3,0.25",
                "cost,mass\nEUR,kg/m3\n1.5,2\n3,0.25",
                "f1,f2,\"g1\n(MPa)\"\n1.5,2,0\n0,0,1\n3,0.25,0",
                "x1,f1,f2,violation\n9,1.5,2,0\n9,0,0,1\n9,3,0.25,0"
            })
    void aTableGivesTheSamePointsHoweverItWasSaved(String text) {
        assertThat(read(text)).containsExactly(new double[] {1.5, 2}, new double[] {3, 0.25});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 2 #first\n# 0 0\n#0 0\n3 0.25 ## second",
                "f1,f2,name,feasible\n1.5,2,design #1,true\n0,0,design #2,false\n3,0.25,#ff0000,true",
                "f1,f2,success\n1.5,2,True\n0,0,False\n3,0.25,True",
                "f1,f2,constr_viol\n1.5,2,0\n0,0,1\n3,0.25,0",
                "f1,f2,max_violation,ineq1,eq1\n1.5,2,0,0,1e-9\n0,0,1,0,0\n0,0,0,1,0\n0,0,0,0,-1\n3,0.25,0,0,0",
                "f1,f2,g1,state\n1.5,2,-1,COMPLETE\n,,,FAIL\n3,0.25,0,COMPLETE",
                "f1,f2,g1,g2\n1.5,2,-1,-1\n0,0,1,\n3,0.25,0,0",
                "problem,f1,f2,f3\nP,1.5,2,\nP,3,0.25,",
                "problem,f1,f2,g1\nfree,1.5,2,\nbound,0,0,1\nbound,3,0.25,-1",
                "algorithm,population,f1,f2\nrandom,,1.5,2\nGA,100,3,0.25"
            })
    void onlyFeasibleRowsCountAndALabelHidesNoColumn(String text) {
        assertThat(read(text)).containsExactly(new double[] {1.5, 2}, new double[] {3, 0.25});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f1,f2,run\n1,3,Run #1\n2,2,Run #1\n3,1,Run #2",
                "algorithm,f1,f2\nmy GA,1,3\nmy\u00A0GA,2,2\nother,3,1",
                "run_number,f1,f2\n1,1,3\n1,2,2\n2,3,1",
                "rep,f1,f2\n1,1,3\n1,2,2\n2,3,1",
                "random_seed,f1,f2\n7,1,3\n7,2,2\n9,3,1",
                "seed,run,f1,f2\n7,1,1,3\n8,1,2,2\n9,2,3,1"
            })
    void runsAreNotPooled(String text) {
        assertThat(parse(text).sets().values()).map(List::size).containsExactly(2, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "algorithm,run,f1,f2\nA,1,1,3\n,,2,2\nA,2,3,1",
                "algorithm,run,f1,f2\nA,1,1,3\nTotal,,1,3",
                "algorithm,population,f1,f2\nA,10,1,3\nA,,2,2",
                "problem,f1,f2\nP,1,3\n,2,2",
                "f1,f2,feasible\n1,3,true\n0,0,",
                "f1,f2,status\n1,3,ok\n0,0",
                "problem,f1,f2,g1\nP,1,3,-1\nP,0,0,",
                "f1,f2,g1,g2\n1,3,1,-1\n0,0,-1,",
                "f1,f2,f3\n1,2,3\n1,,3",
                "# all values are lost\nf1,f2,g1\n1,3,\n0,0,",
                "# the gap comes first\nproblem,f1,f2,g1\nP,0,0,\nP,1,3,-1"
            })
    void aGapInAColumnIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContainingAll("line 3", "is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem,instance", "run,set", "algorithm,solver"})
    void twoColumnsThatCouldPartTheSetsAreRefused(String headings) {
        assertThatThrownBy(() -> read(headings + ",f1,f2\n1,1,1,3\n1,2,2,2"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(headings.replace(",", " and "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n3 four\n5 6",
                "1,2\n3\n5,6",
                "f1,f2\n1%,3%\n2,2\n3,1",
                "name,cost,mass\na,1 EUR,3 kg\nb,2,2\nc,3,1",
                "f1,f2,g1\n1,3,(1)\n2,2,0",
                "f1,f2,status\n1,3,\"ok, but\nslow\"\n2,2,ok\n3,1,ok"
            })
    void aSpoiltRowIsNamed(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining("line 2");
    }
}
