package org.sofomore.suite.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A table as people save it: with any usual delimiter and decimal mark, and perhaps titles, a header and labels. */
public final class Sheet {
    static final int MAX_MEGABYTES = 256;
    private static final int LOOK_AHEAD = 200;

    final String name;
    private final List<String> lines;
    private final Layout layout;
    private final char delimiter;
    private final boolean hasSets;
    private final Numbers numbers;
    private final List<Row> top;

    /** Whether the first row of numbers is a header. */
    public enum Header {
        GUESS,
        PRESENT,
        ABSENT
    }

    /**
     * One row.
     *
     * @param block counts the blank lines above it, where those part sets
     */
    public record Row(List<String> cells, int line, int block) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    Sheet(List<String> lines, String name, Header header, Consumer<String> notes) {
        this.lines = lines;
        this.name = name;
        layout = Layout.of(lines, name, header, notes);
        // A spreadsheet's empty rows mean nothing; in moocore's format a blank line or a comment ends a set.
        boolean headed = !layout.header().isEmpty()
                && !lines.get(layout.firstLine() - 1).strip().startsWith("#");
        boolean tabbed = layout.delimiter() == '\t' && !headed;
        hasSets = layout.delimiter() == Cells.BLANKS || tabbed;
        delimiter = tabbed
                        && Cells.split(Cells.content(lines.get(layout.firstLine())), '\t').stream()
                                .allMatch(Numbers::isNumber)
                ? Cells.BLANKS
                : layout.delimiter();
        numbers = new Numbers(delimiter);
        top = stream().limit(LOOK_AHEAD).toList();
    }

    public static Sheet read(Path file, Header header, Consumer<String> notes) {
        return new Sheet(Text.read(file, MAX_MEGABYTES).lines().toList(), file.toString(), header, notes);
    }

    /** They are cut as they are needed, since a file may have millions. */
    public Iterable<Row> rows() {
        return () -> stream().iterator();
    }

    private Stream<Row> stream() {
        int[] block = {0};
        return IntStream.range(layout.firstLine(), lines.size())
                .mapToObj(i -> {
                    List<String> cells = Cells.split(Cells.content(lines.get(i)), delimiter);
                    block[0] += hasSets && cells.isEmpty() ? 1 : 0;
                    return new Row(cells, i + 1, block[0]);
                })
                .filter(row -> !row.cells.isEmpty());
    }

    int width() {
        return Math.max(
                layout.header().size(), top.isEmpty() ? 0 : top.get(0).cells.size());
    }

    /** Empty if it has none. */
    String heading(int column) {
        return column < layout.header().size() ? layout.header().get(column) : "";
    }

    /** The columns whose headings match, whatever their case. */
    public List<Integer> matching(String pattern) {
        return IntStream.range(0, width())
                .filter(i -> heading(i).matches("(?i)" + pattern))
                .boxed()
                .toList();
    }

    /** The columns that hold numbers, without the row names that pandas and R write. */
    public List<Integer> numeric() {
        boolean rowNames = !layout.header().isEmpty() && heading(0).matches("|Unnamed: 0");
        return IntStream.range(rowNames ? 1 : 0, width())
                .filter(i -> top.stream().anyMatch(row -> Numbers.isNumber(row.cell(i))))
                .boxed()
                .toList();
    }

    /** The columns that the user has named by heading, or by position from 1. */
    public List<Integer> chosen(List<String> names) {
        List<Integer> columns = names.stream()
                .map(String::strip)
                .map(wanted -> {
                    if (wanted.matches("\\d{1,6}")) {
                        return BadInput.between("A position in --columns", Integer.parseInt(wanted), 1, width()) - 1;
                    }
                    List<Integer> found = matching(Pattern.quote(wanted));
                    BadInput.require(
                            found.size() < 2,
                            name + " has several columns named " + Text.excerpt(wanted)
                                    + "; give --columns by position");
                    return found.stream()
                            .findFirst()
                            .orElseThrow(() -> BadInput.unknown("column of " + name, wanted, layout.header()));
                })
                .toList();
        BadInput.require(
                Set.copyOf(columns).size() == columns.size(), "--columns names a column twice; name each once");
        return columns;
    }

    String names(List<Integer> columns) {
        return Text.excerpt(columns.stream()
                .map(i -> heading(i).isEmpty() ? "no. " + (i + 1) : heading(i))
                .collect(Collectors.joining(", ")));
    }

    /** Says which columns are read and which are not, if any with content is left out. */
    public void noteLeftOut(List<Integer> read, List<Integer> alsoUsed, Consumer<String> notes) {
        List<Integer> rest = IntStream.range(0, width())
                .filter(i -> !read.contains(i)
                        && !alsoUsed.contains(i)
                        && top.stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .boxed()
                .toList();
        if (!rest.isEmpty()) {
            notes.accept(name + ": reading the columns " + names(read) + " and leaving out " + names(rest)
                    + "; --columns chooses others");
        }
    }

    public String place(Row row) {
        return name + ", line " + row.line;
    }

    public double number(Row row, int column) {
        try {
            if (row.cells.size() > width()
                    || (column >= row.cells.size()
                            && !StringUtils.endsWithAny(
                                    Cells.content(lines.get(row.line - 1)).strip(), ",", ";"))) {
                throw new BadInput("this row has " + row.cells.size() + " values where the first has " + width()
                        + "; correct or remove it");
            }
            return numbers.parse(row.cell(column), row.line);
        } catch (BadInput e) {
            throw e.at(place(row));
        }
    }

    /** To be called when all numbers have been read. */
    public void requireClarity() {
        numbers.requireClarity(name);
    }
}
