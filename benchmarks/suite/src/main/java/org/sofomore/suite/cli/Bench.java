package org.sofomore.suite.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.sofomore.suite.io.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Run the JMH benchmarks, and print our speed as a ratio to the peers'.")
final class Bench extends Subcommand {
    private static final String JAR = "sofomore-bench.jar";

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description =
                    "Run only one group: hypervolume, contributions, uhvi, archive, subset, cma, algorithm or workers.")
    private String pattern = "";

    @Option(names = "--quick", description = "Measure briefly, and leave out the largest inputs.")
    private boolean quick;

    /** The benchmarks have a jar of their own, because JMH forks and its libraries are of no use to anything else. */
    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
        Path own = Path.of(
                Bench.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path jar = Stream.of(own.resolveSibling("../../jmh/target/" + JAR), own.resolveSibling(JAR))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(
                                JAR
                                        + " is missing; use ./sofomore bench in a clone, or copy it from benchmarks/jmh/target next to this jar"));
        return new ProcessBuilder(javaCommand(), "-jar", jar.toString(), quick ? "quick" : "full", "pattern=" + pattern)
                .inheritIO()
                .start()
                .waitFor();
    }
}
