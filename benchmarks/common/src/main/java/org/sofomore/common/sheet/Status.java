package org.sofomore.common.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;

/** What a table's cell says of an evaluation. */
public enum Status {
    /** The journal of solve has the last three words, and a row that was typed into it may have none. */
    GOOD(
            "|ok|completed?|done|finished|success(?:ful)?|succeeded|converged|feasible|valid|true|wahr|yes|known|screening|repeat"),
    INFEASIBLE("infeasible|invalid"),
    FAILED("fail(?:ed|ure)?|error|crash(?:ed)?|timeout|false|falsch|no"),
    UNFINISHED("pruned|running|waiting|doubtful");

    private final Pattern pattern;

    Status(String pattern) {
        this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }

    /**
     * The worst that some columns say. A number is clear only under the heading feasible, since a status of 0 may mean
     * success.
     */
    public static Status of(Sheet sheet, Sheet.Row row, List<Integer> columns) {
        Status worst = GOOD;
        for (int column : columns) {
            String cell = row.cell(column);
            Status status = cell.matches("[01]([.,]0*)?") && Heading.of(sheet.heading(column)) == Heading.FEASIBLE
                    ? cell.startsWith("1") ? GOOD : INFEASIBLE
                    : Stream.of(values())
                            .filter(each -> each.pattern.matcher(cell).matches())
                            .findFirst()
                            .orElseThrow(() -> new BadInput(sheet.place(row)
                                    + ": it is not known whether a row with the " + sheet.heading(column) + " '"
                                    + Text.excerpt(cell) + "' counts; write ok or failed"));
            worst = ObjectUtils.max(worst, status);
        }
        return worst;
    }
}
