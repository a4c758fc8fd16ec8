package org.sofomore.suite.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which text cannot turn into a spreadsheet formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*|[\\t\\r].*");

    private Csv() {}

    public static String of(List<String> header, Stream<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        Stream.<List<?>>concat(Stream.of(header), rows).forEachOrdered(row -> {
            try {
                format.printRecord(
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
        });
        return text.toString();
    }
}
