package org.sofomore.common.sheet;

import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Csv;
import org.sofomore.common.io.Text;

/** A table as people save it: with any usual delimiter and decimal mark, and perhaps titles, a header and labels. */
public final class Sheet {
    public static final int MAX_MEGABYTES = 256;

    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[+-]?nan|na|#.*");

    final String name;
    private final Supplier<Stream<String>> lines;
    private final Layout layout;
    private final Numbers numbers;
    private final List<Row> top;
    private final Map<String, List<Integer>> byHeading;
    private final Map<List<Object>, Row> firstRows = new HashMap<>();

    /**
     * One row.
     *
     * @param block counts the blank lines above it, where those part sets
     * @param text the line without its comment
     */
    public record Row(List<String> cells, int line, int block, String text) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private Sheet(Supplier<Stream<String>> lines, String name, Layout layout) {
        this.lines = lines;
        this.name = name;
        this.layout = layout;
        numbers = new Numbers(layout.delimiter());
        byHeading = IntStream.range(0, layout.header().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> plain(heading(i))));
        try (Stream<Row> rows = layout.rows(lines.get())) {
            top = rows.limit(Layout.LOOK_AHEAD).toList();
        }
    }

    /** The user may have said whether the first row of numbers is a header. */
    public static Sheet of(String text, String name, @Nullable Boolean headed) {
        return new Sheet(text::lines, name, Layout.of(text.lines(), name, headed));
    }

    /** A table of any size that has at least half of these headings; it is read from the file in each pass. */
    public static Optional<Sheet> withHeadings(Path file, List<String> names) {
        try (Stream<String> lines = Text.lines(file)) {
            return Layout.named(lines.limit(Layout.LOOK_AHEAD).toList(), names)
                    .map(layout -> new Sheet(() -> Text.lines(file), file.toString(), layout));
        }
    }

    public boolean isEmpty() {
        return top.isEmpty();
    }

    /**
     * Rows are cut as they are needed, since a file may have millions. Numbers whose decimal mark is unclear are
     * refused at the end.
     */
    public void forEach(Consumer<Row> reader) {
        try (Stream<Row> rows = layout.rows(lines.get())) {
            rows.forEachOrdered(reader);
            numbers.requireClarity(name);
        } catch (UncheckedIOException e) {
            BadInput.require(
                    !(e.getCause() instanceof CharacterCodingException),
                    name + " mixes encodings; save it as CSV in UTF-8");
            throw e;
        }
    }

    /** Text as it is compared: without case, outer blanks and quotes, or the guard against formulas. */
    public static String plain(String text) {
        return Csv.unguarded(StringUtils.strip(Cells.ascii(text), " \"")).toLowerCase(Locale.ROOT);
    }

    /** The column with a heading, if there is one. Case matters only where it tells columns apart, as with D and d. */
    public Optional<Integer> column(String heading) {
        List<Integer> alike = byHeading.getOrDefault(plain(heading), List.of());
        List<Integer> exact =
                alike.stream().filter(i -> heading(i).equals(heading.strip())).toList();
        List<Integer> found = exact.isEmpty() ? alike : exact;
        BadInput.require(
                found.size() < 2,
                name + " has several columns named " + Text.excerpt(heading) + "; rename all but one");
        return found.stream().findFirst();
    }

    /** None if the table has no header. */
    public List<String> headings() {
        return layout.header();
    }

    int width() {
        return Math.max(headings().size(), top.isEmpty() ? 0 : top.get(0).cells.size());
    }

    /** Empty if it has none. */
    String heading(int column) {
        return column < headings().size() ? headings().get(column) : "";
    }

    /** The columns of some kinds, in the order of the kinds and of the numbers in their headings. */
    public List<Integer> columns(Heading... kinds) {
        return columnsBeside(List.of(), kinds);
    }

    /** The same without those that are taken. */
    public List<Integer> columnsBeside(List<Integer> taken, Heading... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> IntStream.range(0, width())
                        .filter(i -> Heading.of(heading(i)) == kind && !taken.contains(i))
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> NumberUtils.toInt(StringUtils.getDigits(heading(i))))))
                .toList();
    }

    /** The columns that hold numbers, without the row names that pandas and R write. */
    public List<Integer> numeric() {
        boolean rowNames = !headings().isEmpty() && heading(0).matches("|Unnamed: 0");
        return IntStream.range(rowNames ? 1 : 0, width())
                .filter(i -> top.stream().anyMatch(row -> Numbers.isNumber(row.cell(i))))
                .boxed()
                .toList();
    }

    /** The columns that the user has named with an option: by heading, by position from 1, or as in 7-10. */
    public List<Integer> chosen(List<String> names, String option) {
        List<Integer> columns =
                names.stream().flatMap(wanted -> chosen(wanted.strip(), option)).toList();
        BadInput.require(
                Set.copyOf(columns).size() == columns.size(), option + " names a column twice; name each once");
        return columns;
    }

    private Stream<Integer> chosen(String wanted, String option) {
        if (!wanted.matches("\\d{1,6}(-\\d{1,6})?")) {
            return Stream.of(
                    column(wanted).orElseThrow(() -> BadInput.unknown("column of " + name, wanted, headings())));
        }
        String[] ends = wanted.split("-", -1);
        int first = BadInput.between("A position in " + option, Long.parseLong(ends[0]), 1, width());
        int last = BadInput.between("A position in " + option, Long.parseLong(ends[ends.length - 1]), first, width());
        return IntStream.range(first - 1, last).boxed();
    }

    /** A column as a message names it. */
    public String describe(int column) {
        return heading(column).isEmpty() ? "no. " + (column + 1) : Text.excerpt(heading(column));
    }

    public String place(Row row) {
        return name + ", line " + row.line;
    }

    /** All rows of a group must fill a column, or none. A gap may be a merged cell, a row of sums or a lost value. */
    String cellWithoutGaps(Row row, int column, String group) {
        Row first = firstRows.computeIfAbsent(List.of(column, group), absent -> row);
        if (first.cell(column).isEmpty() != row.cell(column).isEmpty()) {
            throw empty(row.cell(column).isEmpty() ? row : first, column);
        }
        return row.cell(column);
    }

    BadInput empty(Row row, int column) {
        return new BadInput(place(row) + ": the column " + describe(column) + " is empty; fill it or remove the row");
    }

    public double number(Row row, int column) {
        try {
            if (row.cells.size() > width()) {
                throw new BadInput("this row has " + row.cells.size() + " values where the first has " + width()
                        + "; correct or remove it");
            }
            return numbers.parse(row.cell(column), row.line);
        } catch (BadInput e) {
            throw e.at(place(row));
        }
    }

    /** A number, or NaN for a cell that says so, is empty or has a spreadsheet's error value. */
    public double value(Row row, int column) {
        return NO_VALUE.matcher(row.cell(column)).matches() ? Double.NaN : number(row, column);
    }

    /** The numbers of a cell. Optuna writes all constraints of a trial into one, as in (np.float64(0.5), -1.0). */
    public double[] list(Row row, int column) {
        String cell = row.cell(column);
        return !(cell.startsWith("[") || (cell.startsWith("(") && cell.contains(",")))
                ? new double[] {value(row, column)}
                : Stream.of(StringUtils.split(cell.replaceAll("np\\.\\w+|array", ""), "[](), "))
                        .mapToDouble(word -> NumberUtils.toDouble(word.replace("inf", "Infinity"), Double.NaN))
                        .toArray();
    }
}
