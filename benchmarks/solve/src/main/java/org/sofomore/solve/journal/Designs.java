package org.sofomore.solve.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.Heading;
import org.sofomore.common.sheet.Sheet;
import org.sofomore.common.sheet.Status;
import org.sofomore.common.simulator.BlackBox;
import org.sofomore.common.simulator.DesignKey;
import org.sofomore.common.simulator.Variables;

/** Reads the tables of --start and --known. */
public final class Designs {
    private static final int MAX_STARTS = 10_000;
    private static final int MAX_KNOWN = 1_000_000;

    private Designs() {}

    /**
     * Unless columns are chosen, they are found by their headings. A table without headings must be in the
     * problem's order.
     */
    public static List<Row> read(
            Path file,
            boolean valued,
            boolean noisy,
            @Nullable Boolean header,
            List<String> chosen,
            BlackBox problem,
            Consumer<String> notes) {
        String option = valued ? "--known" : "--start";
        BadInput.require(Variables.areReadable(problem), option + " needs real, whole or listed variables; remove it");
        List<String> names = valued ? Columns.required(problem) : problem.variableNames();
        Sheet sheet = Sheet.withHeadings(file, names)
                .orElseGet(() -> Sheet.of(Text.read(file, Sheet.MAX_MEGABYTES), file.toString(), header));
        BadInput.require(!sheet.isEmpty(), "The file of " + option + " has no designs; give one in each row");
        List<Integer> columns = chosen.isEmpty() ? find(sheet, valued, problem) : sheet.chosen(chosen, "--columns");
        BadInput.require(
                columns.size() == names.size(),
                file + " has " + columns.size() + " columns of numbers for " + Text.excerpt(String.join(", ", names))
                        + "; choose them with --columns");
        List<Integer> outputs = problem.outputNames().stream()
                .map(name -> column(sheet, name, "user_attrs_" + name).orElse(Columns.ABSENT))
                .toList();
        Columns reader = new Columns(sheet, valued ? Lists.concat(columns, outputs) : columns, problem);
        List<Row> rows = new ArrayList<>();
        Map<DesignKey, Integer> places = new HashMap<>();
        int most = valued ? MAX_KNOWN : MAX_STARTS;
        String tooMany = option + " has more than " + most + " designs; keep the best";
        int[] count = {0};
        sheet.forEach(line -> BadInput.require(++count[0] <= most, tooMany));
        sheet.forEach(line -> {
            if (valued && reader.status(line) == Status.UNFINISHED) {
                return;
            }
            Row read = reader.read(line);
            boolean contradicted = read.values().isFeasible() && reader.isMarkedInfeasible(line);
            Values values = contradicted ? Values.failure(problem) : read.values();
            Row row = new Row(read.number(), read.variables(), values.marked(Values.Mark.KNOWN), read.allowed());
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

        long outside = rows.stream().filter(row -> !row.allowed()).count();
        if (outside > 0) {
            notes.accept(outside
                    + " design(s) of --known are outside the bounds or values; they are recorded, but not used");
        }
        return rows;
    }

    private static Optional<Integer> column(Sheet sheet, String... headings) {
        return Stream.of(headings)
                .flatMap(heading -> sheet.column(heading).stream())
                .findFirst();
    }

    /**
     * The variables, the objectives and the constraints are each found by their names, or else by numbered
     * headings.
     */
    private static List<Integer> find(Sheet sheet, boolean valued, BlackBox problem) {
        if (sheet.headings().isEmpty()) {
            return sheet.numeric();
        }
        List<Integer> found =
                new ArrayList<>(find(sheet, problem.variableNames(), "params_", sheet.columns(Heading.VARIABLE)));
        if (valued) {
            List<Integer> numbered = sheet.columns(Heading.OBJECTIVE);
            found.addAll(find(
                    sheet,
                    problem.objectiveNames(),
                    "values_",
                    numbered.isEmpty() ? column(sheet, "value").stream().toList() : numbered));
            List<Integer> constraints =
                    sheet.columnsBeside(found, Heading.INEQUALITY, Heading.EQUATION, Heading.CONSTRAINT).stream()
                            .filter(column -> !problem.outputNames()
                                    .contains(sheet.headings().get(column)))
                            .toList();
            int count = problem.getNumberOfConstraints();
            found.addAll(find(
                    sheet,
                    problem.constraintNames(),
                    "user_attrs_",
                    Columns.constraintList(sheet).isPresent()
                            ? Collections.nCopies(count, Columns.ABSENT)
                            : constraints));
            BadInput.require(
                    constraints.size() <= count || found.containsAll(constraints),
                    "The file of --known has the constraints "
                            + Text.listing(
                                    constraints.stream().map(sheet::describe).toList()) + ", and the problem has "
                            + count
                            + "; declare them, or give the variables, objectives and constraints with --columns");
        }
        return found;
    }

    private static List<Integer> find(Sheet sheet, List<String> names, String optunasPrefix, List<Integer> numbered) {
        List<Optional<Integer>> named = names.stream()
                .map(name -> column(sheet, name, optunasPrefix + name))
                .toList();
        List<String> missing = IntStream.range(0, names.size())
                .filter(i -> named.get(i).isEmpty())
                .mapToObj(names::get)
                .toList();
        if (missing.isEmpty()) {
            return named.stream().map(Optional::orElseThrow).toList();
        }
        BadInput.require(
                numbered.size() == names.size(),
                "The table has no column " + Text.excerpt(String.join(", ", missing))
                        + "; rename its headings, or give the columns in the problem's order with --columns");
        return numbered;
    }
}
