package org.sofomore.suite.solve.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.sheet.Sheet;
import org.sofomore.suite.simulator.BlackBox;
import org.sofomore.suite.simulator.DesignKey;
import org.sofomore.suite.simulator.Variables;

/** Reads the tables of --start and --known. */
public final class Designs {
    private static final int MAX_STARTS = 10_000;
    private static final int MAX_KNOWN = 1_000_000;

    private Designs() {}

    /** Without chosen columns, those with the problem's names are read, or else all that hold numbers. */
    public static List<Row> read(
            Path file,
            boolean valued,
            boolean noisy,
            Sheet.Header header,
            List<String> chosen,
            BlackBox problem,
            Consumer<String> notes) {
        String option = valued ? "--known" : "--start";
        BadInput.require(Variables.areReadable(problem), option + " needs real, whole or listed variables; remove it");
        List<String> names = valued ? Columns.required(problem) : problem.variableNames();
        Sheet sheet = Sheet.withHeadings(file, names).orElseGet(() -> Sheet.read(file, header, notes));
        BadInput.require(!sheet.isEmpty(), "The file of " + option + " has no designs; give one in each row");
        List<Integer> columns = chosen.isEmpty() ? find(sheet, names, valued, problem, notes) : sheet.chosen(chosen);
        BadInput.require(
                columns.size() == names.size(),
                file + " has " + columns.size() + " columns of numbers for " + Text.excerpt(String.join(", ", names))
                        + "; choose them with --columns");
        Columns reader = new Columns(
                sheet,
                !valued
                        ? columns
                        : Stream.concat(
                                        columns.stream(),
                                        problem.outputNames().stream()
                                                .map(name -> column(sheet, name, "user_attrs_" + name)
                                                        .orElse(Columns.ABSENT)))
                                .toList(),
                problem);
        List<Row> rows = new ArrayList<>();
        Map<DesignKey, Integer> places = new HashMap<>();
        int most = valued ? MAX_KNOWN : MAX_STARTS;
        BadInput.require(sheet.hasAtMostRows(most), option + " has more than " + most + " designs; keep the best");
        sheet.forEach(line -> {
            Row read = reader.isUnfinished(line) && valued ? null : reader.read(line);
            if (read == null || read.values().mark() == Values.Mark.DOUBTFUL) {
                return;
            }
            Row row = new Row(
                    read.number(),
                    read.variables(),
                    (reader.isCondemned(line, read.values()) ? Values.failure(problem) : read.values())
                            .marked(Values.Mark.KNOWN),
                    read.allowed());
            Integer earlier = valued ? places.putIfAbsent(DesignKey.of(row.variables(), 0), rows.size()) : null;
            if (earlier == null) {
                rows.add(row);
            } else if (!rows.get(earlier).values().isValid()) {
                rows.set(earlier, row);
            } else if (row.values().isValid() && noisy) {
                rows.add(row);
            } else {
                BadInput.require(
                        !row.values().isValid()
                                || row.values().agreesWith(rows.get(earlier).values()),
                        sheet.place(line)
                                + " has other values than an earlier row of the same design; remove one, or add --noisy if they are replicates");
            }
        });
        sheet.requireClarity();
        long outside = rows.stream().filter(row -> !row.allowed()).count();
        if (outside > 0) {
            notes.accept(outside
                    + " design(s) of --known are outside the bounds or values; they are recorded, but not used");
        }
        return rows;
    }

    private static Optional<Integer> column(Sheet sheet, String... headings) {
        return Stream.of(headings)
                .flatMapToInt(heading -> sheet.column(heading).stream())
                .boxed()
                .findFirst();
    }

    /** Also under the headings that Optuna exports. */
    private static Optional<Integer> column(Sheet sheet, String name, int place, BlackBox problem) {
        int objective = place - problem.getNumberOfVariables();
        if (objective < 0) {
            return column(sheet, name, "params_" + name);
        }
        return objective < problem.getNumberOfObjectives()
                ? column(
                        sheet,
                        name,
                        "values_" + name,
                        problem.getNumberOfObjectives() == 1 ? "value" : "values_" + objective)
                : column(sheet, name, "user_attrs_" + name)
                        .or(() -> Columns.constraintList(sheet).stream()
                                .mapToObj(list -> Columns.ABSENT)
                                .findFirst());
    }

    private static List<Integer> find(
            Sheet sheet, List<String> names, boolean valued, BlackBox problem, Consumer<String> notes) {
        List<Integer> named = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String alias = valued ? Pattern.quote(name) : "(?:x|var)[ _]?" + (i + 1);
            column(sheet, name, i, problem)
                    .or(() -> sheet.matching(alias).stream().findFirst())
                    .filter(column -> column == Columns.ABSENT || !named.contains(column))
                    .ifPresentOrElse(named::add, () -> missing.add(name));
        }
        if (missing.isEmpty()) {
            return named;
        }
        // Values under other headings may well be another problem's.
        BadInput.require(
                !valued || !sheet.hasHeadings(),
                "The file of --known has no column " + Text.excerpt(String.join(", ", missing))
                        + "; rename its headings, or give the variables, objectives and constraints with --columns");
        if (sheet.hasHeadings()) {
            notes.accept(
                    "the headings of --start do not name all variables, so its columns are taken in their order; --columns settles it");
        }
        sheet.noteLeftOut(sheet.numeric(), List.of(), notes);
        return sheet.numeric();
    }
}
