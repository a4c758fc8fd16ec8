package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sofomore.suite.io.SafeFiles;

/** Finished fronts of a problem that has nothing but its objectives. */
class ImportsTest {
    @TempDir
    Path folder;

    private void write(String name, String text) {
        SafeFiles.write(folder.resolve(name), text);
    }

    private Call compare(String study) {
        write("p.toml", "objectives = ['cost', { name = 'gain', direction = 'maximise' }]");
        write("front.csv", "gain,cost\n10,1\n14,2\n16,4\n");
        write("s.toml", "problems = [{ name = 'p.toml', referenceSet = 'front.csv', reference = [5, 0] }]\n" + study);
        return Call.of("compare --out", folder.resolve("out"), folder.resolve("s.toml"));
    }

    private double[] column(String heading) throws IOException {
        return Call.numbers(folder.resolve("out/runs.csv"), heading);
    }

    @Test
    void columnsAreReadByNameAndRunsMayCountFromZero() throws IOException {
        write("FUN0", "cost,gain\n1,10\n2,14\n4,16\n");
        write("FUN1", "gain,cost\n14,2\n");
        write("FUN2", "");
        assertThat(compare("runs = 3\npopulation = 2\nalgorithms = [{ label = 'T', results = 'FUN{run}' }]")
                        .succeeded()
                        .messages())
                .contains("FUN2 has no points", "cut down to their best 2");
        assertThat(column("hypervolume")).containsExactly(52, 42, 0);
    }

    @Test
    void oneFileHoldsAllAlgorithmsAndASubsetNeverComesOutAhead() throws IOException {
        write("all.csv", "algorithm,cost,gain,run\nwhole,1,10,1\nwhole,2,14,1\nwhole,4,16,1\none,2,14,1\nfar,4,10,1\n");
        assertThat(compare("runs = 1\nconvention = 'platemo'\nalgorithms = [{ results = 'all.csv' }]")
                        .succeeded()
                        .out())
                .contains("share one box");
        assertThat(Call.column(folder.resolve("out/runs.csv"), "algorithm")).containsExactly("whole", "one", "far");
        // The box runs from (0, 16) to (4.4, 9.4).
        assertThat(column("hypervolume_platemo"))
                .containsExactly(
                        new double[] {(0.6 + 2 * 4.6 + 0.4 * 6.6) / 29.04, 2.4 * 4.6 / 29.04, 0.4 * 0.6 / 29.04},
                        within(1e-12));
        assertThat(column("averaged_hausdorff_raw"))
                .containsExactly(
                        new double[] {0, (Math.sqrt(17) + Math.sqrt(8)) / 3, (3 + Math.sqrt(20) + 6) / 3},
                        within(1e-12));
        assertThat(Call.of("hv --reference 5,0 --maximise 2", folder.resolve("all.csv"))
                        .numbers())
                .containsExactly(54, 42, 10);
    }

    @Test
    void noFrontSilentlyStandsForAnotherProblemOrAlgorithm() {
        write("named.csv", "algorithm,problem,run,f1,f2\nA,ZDT1,1,0.25,0.5\n");
        write("bare.csv", "0.25,0.5\n");
        String twoProblems = "problems = ['ZDT1', 'ZDT2']\nalgorithms = [{ label = 'A', results = '%s' }]";
        compareOnce(twoProblems.formatted("named.csv")).wasRefused("ZDT2");
        assertThat(compareOnce(twoProblems.formatted("bare.csv")).succeeded().messages())
                .contains("put {problem} into results");
        String oneProblem = "problems = ['ZDT1']\nalgorithms = [%s{ label = 'Renamed', results = 'named.csv' }]";
        compareOnce(oneProblem.formatted("{ label = 'A', results = 'named.csv' }, "))
                .wasRefused("Renamed");
        compareOnce(oneProblem.formatted("")).succeeded();
    }

    private Call compareOnce(String study) {
        write("s.toml", "runs = 1\n" + study);
        return Call.of("compare --out", folder.resolve("out" + study.hashCode()), folder.resolve("s.toml"));
    }

    @Test
    void nothingRunsOnAProblemWithoutAProgram() {
        compare("algorithms = ['NSGAII']").wasRefused("no variables and no command");
        Call.of("solve", folder.resolve("p.toml"), "--out", folder.resolve("solved"))
                .wasRefused("no variables and no command");
    }
}
