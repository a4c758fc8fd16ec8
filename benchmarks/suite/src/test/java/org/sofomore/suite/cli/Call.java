package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One call of the command line, in this JVM. */
record Call(int status, String out, String messages) {
    /** The words are split at blanks; each further argument is one more word. */
    static Call of(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter messages = new StringWriter();
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")).filter(word -> !word.isEmpty()),
                        Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new);
        return new Call(
                Main.run(new PrintWriter(out), new PrintWriter(messages, true), args),
                out.toString(),
                messages.toString());
    }

    Call succeeded() {
        assertThat(status).as(messages).isZero();
        return this;
    }

    void wasRefused(String... phrases) {
        assertThat(messages).hasLineCount(1).contains(phrases).doesNotContain("Exception");
        assertThat(status).as(messages).isEqualTo(Main.BAD_INPUT);
        assertThat(out).isEmpty();
    }

    double[] numbers() {
        return succeeded().out.lines().mapToDouble(Double::parseDouble).toArray();
    }

    /** A column of a CSV file whose cells have no commas. */
    static List<String> column(Path file, String heading) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int place = List.of(lines.get(0).split(",")).indexOf(heading);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[place]).toList();
    }

    static double[] numbers(Path file, String heading) throws IOException {
        return column(file, heading).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** Every table of a study, by file name. */
    static Map<String, String> tables(Path study) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.list(study.resolve("tables"))) {
            for (Path file : Stream.concat(files, Stream.of(study.resolve("targets.csv")))
                    .toList()) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return tables;
    }
}
