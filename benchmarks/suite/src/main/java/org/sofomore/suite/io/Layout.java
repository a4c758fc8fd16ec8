package org.sofomore.suite.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;

/** How the lines of a table of numbers fall into fields, and which of those are the objectives. */
record Layout(char delimiter, int firstLine, int width, int[] objectives, int violation, boolean hasHeader) {
    /** Stands for any run of blanks and tabs. */
    static final char BLANKS = ' ';

    private static final String DELIMITERS = ";\t| ,";
    private static final int MAX_PREAMBLE = 100;
    private static final int LOOK_AHEAD = 100;
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)(?:f|obj|objective)[ _]?\\d+");

    /** Looks for the first row of numbers; titles and a header may stand above it. Empty if the file has no text. */
    static Optional<Layout> detect(List<String> lines, String file) {
        List<Integer> above = new ArrayList<>();
        for (int line = 0; line < lines.size() && above.size() < MAX_PREAMBLE; line++) {
            String text = content(lines.get(line));
            if (StringUtils.containsOnly(text, DELIMITERS + '"')) {
                continue;
            }
            // Where several delimiters give numbers, the one that gives most is meant: 1,5 alone is two numbers.
            Layout best = null;
            for (int i = 0; i < DELIMITERS.length(); i++) {
                char delimiter = DELIMITERS.charAt(i);
                List<String> fields = split(text, delimiter);
                List<String> rest = lines.subList(line, Math.min(lines.size(), line + LOOK_AHEAD));
                Layout found = fromHeader(fields, delimiter, line)
                        .or(() -> fromNumbers(
                                fields, delimiter, above.isEmpty() ? "" : lines.get(above.get(above.size() - 1)), rest))
                        .orElse(null);
                best = found != null && (best == null || found.objectives.length > best.objectives.length)
                        ? found
                        : best;
            }
            if (best != null) {
                return Optional.of(best.firstLine < 0 ? best.below(lines, above, line, file) : best);
            }
            above.add(line);
        }
        if (above.isEmpty()) {
            return Optional.empty();
        }
        throw new BadInput(file + ", line " + (above.get(Math.min(1, above.size() - 1)) + 1)
                + ": this is not a row of numbers; keep only the objectives' columns, or name them f1, f2, ...");
    }

    /** A header that names the objectives, as in the fronts that solve writes; other columns are then ignored. */
    private static Optional<Layout> fromHeader(List<String> fields, char delimiter, int line) {
        int[] named = IntStream.range(0, fields.size())
                .filter(i -> OBJECTIVE.matcher(fields.get(i)).matches())
                .toArray();
        boolean numbered = IntStream.range(0, named.length)
                .allMatch(i -> StringUtils.getDigits(fields.get(named[i])).equals(String.valueOf(i + 1)));
        return named.length < 2 || !numbered
                ? Optional.empty()
                : Optional.of(new Layout(delimiter, line + 1, fields.size(), named, fields.indexOf("violation"), true));
    }

    private static Optional<Layout> fromNumbers(
            List<String> fields, char delimiter, String lineAbove, List<String> rest) {
        List<String> header = split(content(lineAbove), delimiter);
        // pandas and R write row names into a first column that has no heading.
        boolean headed = !header.isEmpty() && header.size() == fields.size() && header.size() <= MAX_COLUMNS;
        boolean rowNames = headed && header.get(0).isEmpty();
        // Under a header, a column without any number holds labels or notes.
        int[] columns = IntStream.range(rowNames ? 1 : 0, fields.size())
                .dropWhile(i -> fields.get(i).isEmpty())
                .filter(i -> !headed || hasNumber(rest, delimiter, i))
                .toArray();
        return columns.length > 0 && Arrays.stream(columns).allMatch(i -> Numbers.isNumber(fields.get(i)))
                ? Optional.of(new Layout(delimiter, -1, fields.size(), columns, -1, !header.isEmpty()))
                : Optional.empty();
    }

    private static boolean hasNumber(List<String> lines, char delimiter, int column) {
        return lines.stream()
                .map(line -> split(content(line), delimiter))
                .anyMatch(fields -> column < fields.size() && Numbers.isNumber(fields.get(column)));
    }

    /** Starts at a line, unless the line above it is a spoilt row of numbers rather than a header. */
    private Layout below(List<String> lines, List<Integer> above, int line, String file) {
        boolean headed = false;
        for (int i = above.size() - 1; i >= 0; i--) {
            List<String> fields = split(content(lines.get(above.get(i))), delimiter);
            boolean spoilt = fields.stream().anyMatch(Numbers::isNumber)
                    && (Numbers.isNumber(fields.get(0)) || fields.size() == width);
            if (spoilt && !headed) {
                String word = fields.stream()
                        .filter(field -> !Numbers.isNumber(field))
                        .findFirst()
                        .orElse("");
                throw new BadInput(file + ", line " + (above.get(i) + 1) + ": '" + Text.excerpt(word)
                        + "' is not a number; correct it, or start the line with #");
            }
            headed |= fields.size() == width;
        }
        return new Layout(delimiter, line, width, objectives, violation, hasHeader);
    }

    /** A line without its comment. A spreadsheet's error values, such as #N/A, are no comments. */
    static String content(String line) {
        int hash = line.indexOf('#');
        boolean comment = hash >= 0
                && !StringUtils.startsWithAny(
                        line.substring(hash), "#N/A", "#NV", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?");
        return (comment ? line.substring(0, hash) : line).replace('\u2212', '-');
    }

    /** The fields, trimmed, without empty ones at the end. */
    static List<String> split(String text, char delimiter) {
        String[] raw = delimiter == BLANKS
                ? SPACE.split(text.strip())
                : text.indexOf('"') < 0
                        ? StringUtils.splitPreserveAllTokens(text, delimiter)
                        : unquote(text, delimiter);
        List<String> fields = new ArrayList<>(raw.length);
        for (String field : raw) {
            fields.add(StringUtils.strip(field, " \t\u00A0\u200B\uFEFF\""));
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private static String[] unquote(String text, char delimiter) {
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .setIgnoreEmptyLines(false)
                        .get())) {
            return parser.getRecords().get(0).values();
        } catch (IOException | UncheckedIOException e) {
            return new String[] {text};
        }
    }
}
