package org.sofomore.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsTest {
    static final Path ROOT = Path.of("../..");

    @ParameterizedTest
    @CsvSource({
        "maven-project/src/main/java/example/ThroughTheProvider.java,public class,usage.md",
        "maven-project/src/main/java/example/AskAndTell.java,public class,usage.md",
        "bi_sphere.py,import sys,solve.md",
        "welded_beam.toml,version,start.md",
        "studies/first.toml,version,studies.md"
    })
    void theDocsShowTheExamplesThatAreTested(String example, String from, String page) throws IOException {
        String text = Files.readString(ROOT.resolve("examples").resolve(example));
        assertThat(Files.readString(ROOT.resolve("docs").resolve(page))).contains(text.substring(text.indexOf(from)));
    }
}
