package org.sofomore.suite.solve.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.sofomore.suite.solve.journal.Jobs;
import org.sofomore.suite.solve.journal.JournalIndex;
import org.sofomore.suite.solve.journal.Row;
import org.sofomore.suite.solve.search.Normalisation;
import org.sofomore.suite.solve.search.Progress;

class RecommendationTest {
    /** A concave front in unlike units. A weighted sum would choose one of its ends. */
    private static final List<Row> FRONT = List.of(
            Jobs.row(1, 0, 1000),
            Jobs.row(2, 0.3, 900),
            Jobs.row(3, 0.7, 700),
            Jobs.row(4, 0.9, 300),
            Jobs.row(5, 1, 0));

    @Test
    void theCompromiseHasTheLeastWorstShare() {
        assertThat(new Recommendation(Normalisation.of(FRONT, Jobs.PROBLEM), Jobs.PROBLEM).lines())
                .startsWith(
                        "Best f1: f1 = 0, f2 = 1000 at x1 = 0.001 (evaluation 1)",
                        "Best f2: f1 = 1, f2 = 0 at x1 = 0.005 (evaluation 5)",
                        "Balanced compromise: f1 = 0.7, f2 = 700 at x1 = 0.003 (evaluation 3)");
    }

    /** A script is added to the page that moves the first weight, and writes down what the page then shows. */
    @Test
    @Tag("slow")
    @EnabledIfEnvironmentVariable(named = "SOFOMORE_TEST_BROWSER", matches = ".+")
    void inABrowserTheWeightsMoveIt(@TempDir Path folder) throws IOException, InterruptedException {
        new Dashboard(Jobs.PROBLEM, new JournalIndex(Jobs.PROBLEM, false), FRONT, FRONT, new Progress(List.of(), 0))
                .save(folder, List.of(), false);
        Path page = Files.writeString(folder.resolve(Dashboard.NAME), """
                <script>
                document.querySelectorAll("th")[3].click();
                const slider = document.querySelector("#weights input");
                document.title = [50, 100, 0].map(weight => {
                  slider.value = weight;
                  slider.dispatchEvent(new Event("input"));
                  return document.querySelector("tr.chosen td").textContent + document.querySelector("output").textContent.slice(-2);
                }).join(" ");
                </script>
                """, StandardOpenOption.APPEND);
        Process browser = new ProcessBuilder(
                        System.getenv("SOFOMORE_TEST_BROWSER"),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String shown = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        browser.waitFor();
        assertThat(StringUtils.substringBetween(shown, "<title>", "</title>")).isEqualTo("33) 22) 55)");
    }
}
