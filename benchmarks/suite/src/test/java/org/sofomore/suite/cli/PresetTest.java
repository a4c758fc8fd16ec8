package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study as PlatEMO would run it, and what a study in its convention alone must say. */
class PresetTest {
    @TempDir
    Path folder;

    /** Papers print an IGD of 5.446e-2 for NSGA-III's 91 points on DTLZ2. */
    @Test
    void thePresetHasPlatemosLatticeOperatorsAndBaselineAndStaysWithTheStudy() throws IOException {
        Call.of(
                        "compare --preset platemo --runs 1 --budget 30000 --algorithms NSGAIII --problems DTLZ2_3 --out",
                        folder)
                .succeeded();
        String out = Call.of("compare --runs 1 --budget 30000 --algorithms MOEAD --problems DTLZ2_3 --out", folder)
                .succeeded()
                .out();
        assertThat(Call.numbers(folder.resolve("runs.csv"), "igd_raw")[0]).isCloseTo(0.05446, withinPercentage(1));
        assertThat(out)
                .contains("MOEAD°", "DTLZ2_3-platemo", "PlatEMO's convention", "--algorithms MOEAD")
                .doesNotContain("NSGAIII°");
        assertThat(Call.column(folder.resolve("tables/igd-mean.csv"), "MOEAD")).endsWith("baseline");
        assertThat(Call.column(folder.resolve("tables/algorithm-settings.csv"), "settings"))
                .hasSize(2)
                .allMatch(settings -> settings.contains("populationSize=91"))
                .anyMatch(settings -> settings.contains("sbx.distributionIndex=20"));
    }

    @Test
    void theConventionAloneNamesWhatDiffers() {
        assertThat(Call.of(
                                "compare --convention platemo --runs 1 --budget 110 --population 100 --algorithms NSGAIII --problems DC1_DTLZ3_3,LSMOP1_3_n1000 --out",
                                folder)
                        .succeeded()
                        .out())
                .contains(
                        "PlatEMO's DC1_DTLZ3_3 has other constants",
                        "105 members where PlatEMO has 91",
                        "variables, not 1000");
    }
}
