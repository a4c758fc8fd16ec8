package org.sofomore.suite.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The sets of points in a file.
 *
 * @param maximised the objectives, from 0, that the file itself declares as maximised
 *
 */
public record PointFile(String name, List<List<Row>> sets, Set<Integer> maximised) {
    public static final int MAX_MEGABYTES = 256;

    /** One point, with the line that it stands on. */
    public record Row(double[] objectives, boolean feasible, int line) {}

    public static PointFile parse(String text, String name) {
        List<String> lines = text.lines().toList();
        return ResultFile.parse(lines, name)
                .orElseGet(() -> Layout.detect(lines, name)
                        .map(layout -> table(lines, layout, name))
                        .orElse(new PointFile(name, List.of(List.of()), Set.of())));
    }

    private static PointFile table(List<String> lines, Layout layout, String name) {
        // A spreadsheet's empty rows mean nothing; in moocore's format a blank line or a comment ends a set.
        boolean hasSets = layout.delimiter() == Layout.BLANKS || (layout.delimiter() == '\t' && !layout.hasHeader());
        char delimiter = hasSets && layout.objectives().length == layout.width() ? Layout.BLANKS : layout.delimiter();
        Numbers numbers = new Numbers(delimiter);
        List<List<Row>> sets = new ArrayList<>(List.of(new ArrayList<>()));
        for (int line = layout.firstLine(); line < lines.size(); line++) {
            List<String> fields = Layout.split(Layout.content(lines.get(line)), delimiter);
            List<Row> set = sets.get(sets.size() - 1);
            try {
                if (!fields.isEmpty()) {
                    set.add(row(fields, layout, numbers, line + 1));
                } else if (hasSets && !set.isEmpty()) {
                    sets.add(new ArrayList<>());
                }
            } catch (BadInput e) {
                throw e.at(name + ", line " + (line + 1));
            }
        }
        numbers.requireClarity(name);
        if (sets.size() > 1) {
            sets.removeIf(List::isEmpty);
        }
        return new PointFile(name, sets, Set.of());
    }

    private static Row row(List<String> fields, Layout layout, Numbers numbers, int line) {
        int[] columns = layout.objectives();
        if (fields.size() > layout.width()
                || fields.size() <= Math.max(layout.violation(), columns[columns.length - 1])) {
            throw new BadInput("this row has " + fields.size() + " values where the first has " + layout.width()
                    + "; correct or remove it");
        }
        double[] objectives = new double[columns.length];
        Arrays.setAll(objectives, j -> numbers.parse(fields.get(columns[j]), line));
        return new Row(
                objectives, layout.violation() < 0 || numbers.parse(fields.get(layout.violation()), line) == 0, line);
    }
}
