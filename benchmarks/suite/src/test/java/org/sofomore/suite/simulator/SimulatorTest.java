package org.sofomore.suite.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.sofomore.suite.process.ProgramFailure;

@EnabledOnOs(OS.LINUX)
class SimulatorTest {
    @TempDir
    Path folder;

    private Simulator simulator(String command, String more) throws IOException {
        return new Simulator(ProblemFile.read(
                Files.writeString(
                        folder.resolve("p.toml"),
                        "command = '''" + command
                                + "'''\nobjectives = ['f', 'g']\nvariables = [{ name = 'x', lower = 0, upper = 9 }]\n"
                                + more),
                7));
    }

    private static double[] evaluate(Simulator simulator, double x) {
        Solution solution = Variables.solution(List.of(x), simulator).orElseThrow();
        simulator.evaluate(solution);
        return solution.getObjectiveValues();
    }

    @Test
    void theFilesTimeoutComesFirst() throws IOException {
        assertThat(simulator("cat", "").description().orElseThrow().timeoutSeconds())
                .isEqualTo(7);
        assertThat(simulator("cat", "timeout = 99").description().orElseThrow().timeoutSeconds())
                .isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"while read x; do echo $x 1D1; done", "read x; echo $x 10"})
    void aProgramMayServeManyDesignsOrOne(String command) throws IOException {
        try (Simulator simulator = simulator(command, "")) {
            for (int x = 1; x <= 4; x++) {
                assertThat(evaluate(simulator, x)).containsExactly(x, 10);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "-NaN", "nan nan"})
    void oneNanStandsForAllValues(String answer) throws IOException {
        try (Simulator simulator = simulator("while read x; do echo " + answer + "; done", "")) {
            assertThat(evaluate(simulator, 1)).containsExactly(Double.NaN, Double.NaN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        read x; echo 1,5 2 | must print 2 numbers
        read x; echo 1     | must print 2 numbers
        exit 4             | status 4
        cat /dev/zero      | more than 1 MB
        """)
    void aFailureHasItsCause(String command, String cause) throws IOException {
        try (Simulator simulator = simulator(command, "")) {
            assertThatThrownBy(() -> evaluate(simulator, 1))
                    .isInstanceOf(ProgramFailure.class)
                    .hasMessageContaining(cause);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "shared, cat",
        "worker, cat",
        "evaluation, cat",
        "shared, sed s/$/.0/",
        "worker, sed s/$/.0/",
        "evaluation, sed s/$/.0/"
    })
    void anOldFileDoesNotAnswerForADesignThatFailed(String workFolder, String reader) throws IOException {
        Files.writeString(folder.resolve("result"), "7 7\n");
        try (Simulator simulator = simulator(
                "read x; [ $x != 3.0 ] && echo $x 1 > result; " + reader + " result",
                "workFolder = '" + workFolder + "'")) {
            for (int x : new int[] {1, 2, 2, 2}) {
                assertThat(evaluate(simulator, x)).containsExactly(x, 1);
            }
            assertThatThrownBy(() -> evaluate(simulator, 3))
                    .isInstanceOf(ProgramFailure.class)
                    .hasMessageContaining("has not written result");
            assertThat(evaluate(simulator, 4)).containsExactly(4, 1);
        }
    }

    @Test
    void aDesignWithRetriesLeftStaysOpenWhenTheRunEnds() throws IOException {
        try (Simulator simulator = simulator("exit 3", "retries = 9")) {
            assertThatThrownBy(() -> simulator.evaluate(simulator.newSolution(), 1, 0, () -> false))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
