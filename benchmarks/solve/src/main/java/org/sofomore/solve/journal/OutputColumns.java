package org.sofomore.solve.journal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Csv;
import org.sofomore.common.sheet.Sheet;

/**
 * Where a journal has the problem's outputs. They are found by name, and may have been added or removed since it was
 * written.
 *
 * @param outputs the column of each output, or {@link Columns#ABSENT}
 * @param kept the columns that the problem has no use for, by the headings under which they stay in the journal
 * @param changes what the user must be told
 */
record OutputColumns(List<Integer> outputs, Map<String, Integer> kept, List<String> changes) {
    private static final String KEPT = " (kept)";

    /** @param others the headings that are not those of outputs */
    static OutputColumns of(Sheet sheet, List<String> others, List<String> wanted) {
        List<String> headings = sheet.headings();
        Set<Integer> taken =
                others.stream().flatMap(name -> sheet.column(name).stream()).collect(Collectors.toSet());
        List<Integer> free = IntStream.range(0, headings.size())
                .filter(column ->
                        !taken.contains(column) && !headings.get(column).matches("|Unnamed: 0"))
                .boxed()
                .toList();
        List<Integer> stored = free.stream()
                .filter(column -> !headings.get(column).endsWith(KEPT))
                .toList();
        List<Integer> outputs = wanted.stream()
                .map(name -> Stream.concat(sheet.column(name).stream(), sheet.column(name + KEPT).stream())
                        .filter(free::contains)
                        .findFirst()
                        .orElse(Columns.ABSENT))
                .toList();
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            if (!stored.contains(outputs.get(i))) {
                changes.add("The output " + wanted.get(i)
                        + (outputs.get(i) == Columns.ABSENT
                                ? " is new, and has no values in the earlier rows"
                                : " is back, with the values that were kept"));
            }
        }
        Map<String, Integer> kept = new LinkedHashMap<>();
        for (int column :
                free.stream().filter(column -> !outputs.contains(column)).toList()) {
            String heading = StringUtils.appendIfMissing(headings.get(column), KEPT);
            while (kept.putIfAbsent(heading, column) != null) {
                heading += KEPT;
            }
            if (stored.contains(column)) {
                changes.add(headings.get(column) + " is no output of the problem, and its values stay in the column "
                        + heading);
            }
        }
        return new OutputColumns(outputs, kept, changes);
    }

    /** Numbers are read as such, so that they are written with a decimal point. */
    List<Object> keptCells(Sheet sheet, Sheet.Row line) {
        return kept.values().stream().map(column -> cell(sheet, line, column)).toList();
    }

    private static Object cell(Sheet sheet, Sheet.Row line, int column) {
        try {
            return line.cell(column).isEmpty() ? "" : sheet.number(line, column);
        } catch (BadInput e) {
            return Csv.unguarded(line.cell(column));
        }
    }
}
