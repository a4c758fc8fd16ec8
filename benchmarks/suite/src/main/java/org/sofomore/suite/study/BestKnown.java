package org.sofomore.suite.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Sheet;

/** Reads a table of best known hypervolumes: a problem's name and a number in each row. */
final class BestKnown {
    private BestKnown() {}

    /** The names are in lower case. */
    static Map<String, Double> read(Path file) {
        Sheet sheet = Sheet.read(file, Sheet.Header.GUESS, note -> {});
        Map<String, Double> known = new HashMap<>();
        for (Sheet.Row row : sheet.rows()) {
            BadInput.require(
                    row.cells().size() == 2,
                    sheet.place(row) + ": give a problem's name and its hypervolume, and nothing else");
            double value = sheet.number(row, 1);
            Double earlier = known.put(row.cells().get(0).toLowerCase(Locale.ROOT), value);
            BadInput.require(
                    Double.isFinite(value) && (earlier == null || earlier == value),
                    sheet.place(row) + ": give each problem one finite value");
        }
        sheet.requireClarity();
        BadInput.require(!known.isEmpty(), file + " has no rows; give a problem's name and its hypervolume in each");
        return known;
    }
}
