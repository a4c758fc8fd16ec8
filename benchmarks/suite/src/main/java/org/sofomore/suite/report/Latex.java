package org.sofomore.suite.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table for an article page, with no package but booktabs. Long cells are wrapped. What is still too wide is cut into
 * several tables that repeat the first columns, and what is too long into several that repeat the header.
 */
final class Latex {
    // In points, at the size of scriptsize.
    private static final double PAGE_WIDTH = 340;
    private static final double MOST_LINES = 52;
    private static final double PADDING = 6;
    private static final double WIDEST_KEY = 78;
    private static final double WIDEST_CELL = 125;

    private static final int LONGEST_WORD = 9;
    private static final Set<String> KEYS = Set.of("problem", "population", "algorithm", "first", "second");
    private static final Map<Character, String> SYMBOLS = Map.of(
            '≈',
            "\\approx",
            '−',
            "-",
            '±',
            "\\pm",
            '²',
            "^2",
            'ⁿ',
            "^n",
            'λ',
            "\\lambda",
            'σ',
            "\\sigma",
            '<',
            "<",
            '>',
            ">",
            '|',
            "|");

    private final Table table;
    private final int keys;
    private final double[] widths;

    private Latex(Table table) {
        this.table = table;
        keys = (int) Math.max(
                1, table.header().stream().takeWhile(KEYS::contains).limit(4).count());
        widths = new double[table.header().size()];
        Arrays.setAll(
                widths,
                i -> Math.min(
                        i < keys ? WIDEST_KEY : WIDEST_CELL,
                        DoubleStream.concat(
                                        Arrays.stream(table.header().get(i).split("(?<=[ -])"))
                                                .mapToDouble(Latex::width),
                                        table.rows().stream().mapToDouble(row -> width(row.get(i))))
                                .max()
                                .orElse(0)));
    }

    static String of(Table table) {
        return new Latex(table).write();
    }

    /** No less than the text takes in Computer Modern. */
    private static double width(Object cell) {
        return (cell instanceof Table.Strong ? 1.15 : 1)
                        * cell.toString()
                                .chars()
                                .mapToDouble(c -> " .,;:()[]il".indexOf(c) >= 0
                                        ? 3.2
                                        : c == '-' || Character.isDigit(c)
                                                ? 4
                                                : "mwMW".indexOf(c) >= 0 ? 8.1 : c >= 'a' && c <= 'z' ? 4.5 : 6.7)
                                .sum()
                + 1;
    }

    private String write() {
        StringBuilder text = new StringBuilder(
                "% " + table.title() + ". Needs the booktabs package.\n{\\scriptsize\\setlength{\\tabcolsep}{3pt}\n");
        int next = keys;
        do {
            List<Integer> columns =
                    new ArrayList<>(IntStream.range(0, keys).boxed().toList());
            double room = PAGE_WIDTH
                    - columns.stream().mapToDouble(i -> widths[i] + PADDING).sum();
            for (; next < widths.length && (columns.size() == keys || widths[next] + PADDING <= room); next++) {
                widths[next] = Math.min(widths[next], room - PADDING);
                room -= widths[next] + PADDING;
                columns.add(next);
            }
            writePart(columns, text);
        } while (next < widths.length);
        return text.append("}\n").toString();
    }

    private void writePart(List<Integer> columns, StringBuilder text) {
        int row = 0;
        do {
            text.append("\\par\\noindent\\begin{tabular}{")
                    .append(columns.stream()
                            .map(i -> "p{" + (int) Math.ceil(widths[i]) + "pt}")
                            .collect(Collectors.joining("", "@{}", "@{}")))
                    .append("}\n\\toprule\n")
                    .append(line(table.header(), columns))
                    .append("\\midrule\n");
            for (double lines = 0;
                    row < table.rows().size() && (lines == 0 || lines + height(row, columns) <= MOST_LINES);
                    row++) {
                lines += height(row, columns);
                text.append(line(table.rows().get(row), columns));
            }
            text.append("\\bottomrule\n\\end{tabular}\\par\\medskip\n");
        } while (row < table.rows().size());
    }

    private double height(int row, List<Integer> columns) {
        return columns.stream()
                .mapToDouble(i -> width(table.rows().get(row).get(i)) / widths[i])
                .map(share -> share <= 1 ? 1 : Math.ceil(1.2 * share))
                .max()
                .orElse(1);
    }

    private static String line(List<?> row, List<Integer> columns) {
        return columns.stream()
                .map(row::get)
                .map(cell -> "\\raggedright "
                        + (cell instanceof Table.Strong
                                ? "\\textbf{" + escape(cell.toString()) + "}"
                                : escape(cell.toString())))
                .collect(Collectors.joining(" & ", "", " \\tabularnewline\n"));
    }

    /** A long word may be broken after a sign, and a very long one anywhere. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        int word = 0;
        for (int c : text.codePoints().toArray()) {
            escaped.append(
                    switch (c) {
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                        default ->
                            c <= Character.MAX_VALUE && SYMBOLS.containsKey((char) c)
                                    ? "$" + SYMBOLS.get((char) c) + "$"
                                    : Character.toString(c);
                    });
            word = c == ' ' || c == '-' ? 0 : word + 1;
            if (word > LONGEST_WORD) {
                escaped.append(Character.isLetterOrDigit(c) ? "\\penalty5000{}" : "\\allowbreak{}");
            }
        }
        return escaped.toString();
    }
}
