package org.sofomore.common.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Csv;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.Sheet.Row;

/**
 * How a file's lines fall into cells, and where its rows begin.
 *
 * @param header the columns' names, or none
 * @param firstLine the line of the first row, from 0
 * @param hasSets whether a blank line or a comment ends a set, as in moocore's format. A spreadsheet's empty rows
 * mean nothing.
 * @param hasComments whether a # within a row starts a comment. In a table that is known by its headings, it is text.
 */
record Layout(char delimiter, List<String> header, int firstLine, boolean hasSets, boolean hasComments) {
    /** So many lines with content show the layout. */
    static final int LOOK_AHEAD = 200;

    private static final List<Character> DELIMITERS = List.of(';', '\t', '|', Cells.BLANKS, ',');

    Layout {
        header = header.stream().map(Csv::unguarded).toList();
    }

    Stream<Row> rows(Stream<String> lines) {
        int[] block = {0};
        int[] line = {0};
        return lines.map(raw -> {
                    String text = hasComments || raw.matches("\"?# .*") ? Cells.content(raw) : raw;
                    List<String> cells = ++line[0] <= firstLine ? List.of() : Cells.split(text, delimiter);
                    block[0] += hasSets && cells.isEmpty() ? 1 : 0;
                    return new Row(cells, line[0], block[0], text);
                })
                .filter(row -> !row.cells().isEmpty());
    }

    /** Where the first lines have a header with at least half of the given names, which leaves nothing to guess. */
    static Optional<Layout> named(List<String> lines, List<String> names) {
        Set<String> wanted = names.stream().map(Sheet::plain).collect(Collectors.toSet());
        ToLongFunction<Layout> matches = layout -> count(layout.header, cell -> wanted.contains(Sheet.plain(cell)));
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(i -> Stream.of(',', ';', '\t', '|')
                        .map(each -> new Layout(each, Cells.split(lines.get(i), each), i + 1, false, false)))
                .max(Comparator.comparingLong(matches))
                .filter(layout -> 2 * matches.applyAsLong(layout) >= wanted.size() && layout.header.size() > 1);
    }

    /** The first lines decide. The user may have said whether the first row of numbers is a header. */
    static Layout of(Stream<String> all, String file, @Nullable Boolean headed) {
        int[] filled = {0};
        List<String> lines = all.takeWhile(line -> !isFilled(line) || filled[0]++ < LOOK_AHEAD)
                .toList();
        // Where several delimiters give numbers, the one that gives most is meant: 1,5 alone is two numbers.
        char delimiter = Collections.max(DELIMITERS, Comparator.comparing(each -> score(lines, each)));
        List<Row> top = cut(lines, delimiter);
        if (top.stream().allMatch(row -> numbers(row) == 0)) {
            // A header alone is a table without rows.
            BadInput.require(top.size() < 2, file + " has text, but no row of numbers; save the table as CSV");
            String header = top.isEmpty() ? "" : top.get(0).text().replaceAll("[;|\t]", ",");
            return new Layout(delimiter, Cells.split(header, ','), lines.size(), false, true);
        }
        int width = usual(top, row -> row.cells().size());
        int numbers = usual(top, Layout::numbers);
        int clean = (int) top.stream().takeWhile(row -> numbers(row) < numbers).count();
        int named = header(top, clean, width);
        int first = firstRow(top, named, clean, width, delimiter);
        List<String> header = named < 0 ? List.of() : fitted(top.get(named), width, delimiter);
        if (header.isEmpty() && (headed != null ? headed : isPandasHeader(top, first, delimiter, file))) {
            header = top.get(first++).cells();
        } else if (named >= 0 && !Boolean.TRUE.equals(headed)) {
            Row words = top.get(named);
            BadInput.require(
                    quantities(words) < words.cells().size(),
                    file + ", line " + words.line() + ": '" + Text.excerpt(words.cell(0))
                            + "' is not a number; correct it, or give --header");
        }
        int firstLine = first < top.size() ? top.get(first).line() - 1 : lines.size();
        boolean tabbed = delimiter == '\t' && header.isEmpty();
        return new Layout(
                tabbed && numbers == width ? Cells.BLANKS : delimiter,
                header.isEmpty() && firstLine > 0 ? commented(lines.get(firstLine - 1), delimiter, width) : header,
                firstLine,
                tabbed || delimiter == Cells.BLANKS,
                true);
    }

    private static boolean isFilled(String line) {
        return !StringUtils.containsOnly(Cells.content(line), ";\t| ,\"");
    }

    private static List<Row> cut(List<String> lines, char delimiter) {
        return new Layout(delimiter, List.of(), 0, false, true)
                .rows(lines.stream())
                .filter(row -> isFilled(row.text()))
                .toList();
    }

    private static int count(List<String> cells, Predicate<String> test) {
        return (int) cells.stream().filter(test).count();
    }

    private static int numbers(Row row) {
        return count(row.cells(), Numbers::isNumber);
    }

    /** Counts the cells that begin with a digit, such as 3 kg or 5%. */
    private static int quantities(Row row) {
        return count(row.cells(), cell -> cell.matches("\\W*\\d.*"));
    }

    /** Blanks inside the labels of a CSV file are no delimiters. */
    private static int score(List<String> lines, char delimiter) {
        Predicate<String> uncut = cell -> StringUtils.containsAny(cell, ",;") && !Numbers.isNumber(cell);
        return cut(lines, delimiter).stream()
                .filter(row -> delimiter != Cells.BLANKS || count(row.cells(), uncut) == 0)
                .mapToInt(Layout::numbers)
                .sum();
    }

    /** The commonest value among the rows with numbers, and of those the largest. */
    private static int usual(List<Row> top, ToDoubleFunction<Row> property) {
        Stream<Row> rows = top.stream().filter(row -> numbers(row) > 0);
        return (int) StatUtils.max(StatUtils.mode(rows.mapToDouble(property).toArray()));
    }

    /** The line of words above the rows that has the most known headings, or -1. A row of units may follow it. */
    private static int header(List<Row> top, int firstRow, int width) {
        ToIntFunction<Integer> known = i -> count(top.get(i).cells(), cell -> Heading.of(cell) != Heading.UNKNOWN);
        return IntStream.range(0, firstRow)
                .filter(i -> numbers(top.get(i)) == 0 && top.get(i).cells().size() >= width - 1)
                .boxed()
                .max(Comparator.comparingInt(known)
                        .thenComparing(i -> -quantities(top.get(i)))
                        .thenComparing(i -> i))
                .orElse(-1);
    }

    /** A spoilt row above the first clean one must not pass for a title. */
    private static int firstRow(List<Row> top, int named, int clean, int width, char delimiter) {
        boolean belowHeader = named >= 0 && delimiter != Cells.BLANKS;
        Predicate<Row> isTitle = belowHeader
                ? row -> numbers(row) + quantities(row) == 0
                : row -> numbers(row) == 0
                        || !(Numbers.isNumber(row.cell(0)) || row.cells().size() == width);
        List<Row> between = top.subList(named + 1, clean);
        return named + 1 + (int) between.stream().takeWhile(isTitle).count();
    }

    /** R gives its row names no heading at all. Words between blanks that do not match the columns are a title. */
    private static List<String> fitted(Row row, int width, char delimiter) {
        List<String> cells = row.cells();
        if (cells.size() == width - 1 && width > 2 && (row.text().strip().startsWith("\"") || delimiter == '\t')) {
            return Lists.concat(List.of(""), cells);
        }
        return cells.size() == width || (delimiter != Cells.BLANKS && cells.size() > 1) ? cells : List.of();
    }

    /**
     * pandas names its columns 0, 1, ..., which may as well be a point. Only its column of row names makes that
     * clear.
     */
    private static boolean isPandasHeader(List<Row> top, int first, char delimiter, String file) {
        List<String> cells = top.get(first).cells();
        int from = Numbers.isNumber(cells.get(0)) ? 0 : 1;
        boolean counts =
                IntStream.range(from, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i - from)));
        if (delimiter == Cells.BLANKS || cells.size() - from < 2 || !counts) {
            return false;
        }
        String below = first + 1 < top.size() ? top.get(first + 1).cell(0) : "";
        BadInput.require(
                from == 1 && (cells.get(0).isEmpty() ? !below.isEmpty() : Numbers.isNumber(below)),
                file + ", line " + top.get(first).line() + ": '" + Text.excerpt(String.join(",", cells))
                        + "' may be a point or pandas' header; head the columns with names, or give --header or --no-header");
        return true;
    }

    /** NumPy writes its header as a comment above the first row. */
    private static List<String> commented(String above, char delimiter, int width) {
        return Stream.of(delimiter, ',', Cells.BLANKS)
                .map(each -> Cells.split(StringUtils.stripStart(above, "# "), each))
                .filter(cells -> above.strip().startsWith("#") && cells.size() == width)
                .filter(cells -> count(cells, Numbers::isNumber) == 0)
                .findFirst()
                .orElse(List.of());
    }
}
