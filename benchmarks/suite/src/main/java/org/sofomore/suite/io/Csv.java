package org.sofomore.suite.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which text cannot turn into a spreadsheet formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*|[\\t\\r].*");
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private Csv() {}

    public static String of(List<String> header, Stream<? extends List<?>> rows) {
        return Stream.<List<?>>concat(Stream.of(header), rows).map(Csv::line).collect(Collectors.joining());
    }

    public static String line(List<?> row) {
        StringBuilder text = new StringBuilder();
        try {
            FORMAT.printRecord(
                    text,
                    row.stream()
                            .map(cell -> cell instanceof String word
                                            && FORMULA.matcher(word).matches()
                                    ? "'" + word
                                    : cell)
                            .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
