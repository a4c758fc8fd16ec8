package org.sofomore.suite.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.moeaframework.core.constraint.Constraint;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Csv;

/** Finds the objectives, the constraints and the sets among the columns of a {@link Sheet}. */
final class PointTable {
    private static final String NUMBERED = "(?:f|obj|objective)[ _]?\\d{1,4}";
    private static final String OPTUNA = "values_.+";
    private static final String VIOLATION = "(?:(?:constraint|total)[ _]?)?violations?|cv";
    private static final String CONSTRAINT = "(?:constr|constraint|con|g)[ _]?\\d+";
    private static final String ALGORITHM = "algorithm|algo|alg|method|optimi[sz]er|solver";
    private static final String PROBLEM = "problem|instance";
    private static final String NO_OBJECTIVE =
            "(?:x|var|variable)[ _]?\\d+|params_.*|index|id|number|trial|evaluation|run|seed";

    private final Sheet sheet;
    private final Consumer<String> notes;
    private final List<Integer> objectives;
    private final List<Integer> limits;
    private final List<Integer> verdicts;
    private final List<Integer> sets;
    private final List<Integer> algorithms;
    private final List<Integer> problems;
    private final List<ConstraintKind> kinds = new ArrayList<>();

    /** The heading in which solve names the objectives and their directions, or nothing. */
    private final String declared;

    private PointTable(Sheet sheet, PointFile.Reading reading) {
        this.sheet = sheet;
        notes = reading.notes();
        declared = sheet.matching("rank( \\((min|max) .*\\))+").stream()
                .map(sheet::heading)
                .findFirst()
                .orElse("");
        objectives = !reading.columns().isEmpty()
                ? sheet.chosen(reading.columns())
                : declared.isEmpty()
                        ? named(reading.names()).orElseGet(() -> guessObjectives(reading.objectives()))
                        : named(reading.names()).orElseGet(this::declaredObjectives);
        List<Integer> constraints = declared.isEmpty() ? others(CONSTRAINT) : List.of();
        List<Integer> violations = others(declared.isEmpty() ? VIOLATION : "violation");
        List<ConstraintKind> given = ConstraintKind.parse(reading.kinds(), constraints.size());
        // A sum of violations already says all that the constraints do.
        limits = given.isEmpty() && !violations.isEmpty() ? violations : constraints;
        kinds.addAll(
                !given.isEmpty()
                        ? given
                        : Collections.nCopies(
                                limits.size(), violations.isEmpty() ? guessKind() : new ConstraintKind("eq", 0)));
        verdicts = declared.isEmpty() ? others("feasible|state|status") : List.of();
        sets = parting("set|run");
        algorithms = parting(ALGORITHM);
        problems = parting(PROBLEM);
        if (declared.isEmpty()) {
            sheet.noteLeftOut(
                    objectives,
                    Stream.of(limits, verdicts, sets, algorithms, problems)
                            .flatMap(List::stream)
                            .toList(),
                    notes);
        }
    }

    private List<Integer> parting(String pattern) {
        return others(pattern).stream().limit(declared.isEmpty() ? 1 : 0).toList();
    }

    private List<Integer> declaredObjectives() {
        return IntStream.range(0, sheet.width())
                .filter(i -> place(i, "min") + place(i, "max") > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> place(i, "min") + place(i, "max")))
                .toList();
    }

    /** The columns that bear the objectives' names. If only some do, a position must not contradict them. */
    private Optional<List<Integer>> named(List<String> names) {
        List<OptionalInt> found = names.stream().map(sheet::column).toList();
        if (!found.isEmpty() && found.stream().allMatch(OptionalInt::isPresent)) {
            return Optional.of(found.stream().map(OptionalInt::getAsInt).toList());
        }
        for (int j = 0; j < found.size(); j++) {
            BadInput.require(
                    found.get(j).isEmpty()
                            || names.get(j).matches(NUMBERED)
                            || guessObjectives(names.size())
                                            .indexOf(found.get(j).getAsInt())
                                    == j,
                    sheet.name + " has a column " + names.get(j) + ", but not one for each objective; head them "
                            + String.join(", ", names));
        }
        return Optional.empty();
    }

    private int place(int column, String direction) {
        return declared.indexOf("(" + direction + " " + Csv.unguarded(sheet.heading(column)) + ")");
    }

    static PointFile read(Sheet sheet, PointFile.Reading reading) {
        return !sheet.isEmpty()
                ? new PointTable(sheet, reading).points()
                : new PointFile(sheet.name, List.of(List.of()), Set.of());
    }

    private List<Integer> others(String pattern) {
        return sheet.matching(pattern).stream()
                .filter(column -> !objectives.contains(column))
                .toList();
    }

    private List<Integer> guessObjectives(int count) {
        List<Integer> numbered = sheet.matching(NUMBERED).stream()
                .sorted(Comparator.comparing(i -> Integer.valueOf(StringUtils.getDigits(sheet.heading(i)))))
                .toList();
        for (List<Integer> named : List.of(numbered, sheet.matching(OPTUNA))) {
            if (named.size() >= Math.min(2, count)) {
                return named;
            }
        }
        List<Integer> columns = new ArrayList<>(sheet.numeric());
        columns.removeAll(sheet.matching(
                VIOLATION + "|" + CONSTRAINT + "|" + ALGORITHM + "|" + PROBLEM + "|set|feasible|state|status"));
        List<Integer> doubtful =
                sheet.matching(NO_OBJECTIVE).stream().filter(columns::contains).toList();
        if (columns.size() > count) {
            columns.removeAll(doubtful);
        } else if (!doubtful.isEmpty()) {
            notes.accept(sheet.name + ": taking " + sheet.names(doubtful) + " for objectives; --columns settles it");
        }
        return columns.isEmpty() ? sheet.numeric() : columns;
    }

    /** The framework's constraints are met at 0 alone, but a negative value shows the other convention. */
    private ConstraintKind guessKind() {
        List<Sheet.Row> negative = new ArrayList<>();
        if (!limits.isEmpty()) {
            sheet.forEach(row -> {
                if (negative.isEmpty()
                        && limits.stream().anyMatch(column -> row.cell(column).matches("-.*[1-9].*"))) {
                    negative.add(row);
                }
            });
        }
        boolean signed = !negative.isEmpty();
        if (!limits.isEmpty()) {
            notes.accept(sheet.name + ": taking " + sheet.names(limits) + " for constraints that are met at "
                    + (signed ? "0 or below" : "0") + "; --constraint-kind settles it");
        }
        return new ConstraintKind(signed ? "le" : "eq", 0);
    }

    private PointFile points() {
        Map<PointFile.Key, List<PointFile.Row>> groups = new LinkedHashMap<>();
        List<Constraint> constraints =
                kinds.stream().map(ConstraintKind::create).toList();
        sheet.forEach(row -> {
            boolean feasible = verdicts.stream()
                    .noneMatch(column -> row.cell(column)
                                    .matches(
                                            "(?i)false|no|fail(ed)?|pruned|running|waiting|infeasible|invalid|doubtful")
                            || (sheet.heading(column).equalsIgnoreCase("feasible")
                                    && row.cell(column).matches("0([.,]0*)?")));
            for (int i = 0; feasible && i < limits.size(); i++) {
                feasible = !constraints
                        .get(i)
                        .withValue(sheet.number(row, limits.get(i)))
                        .isViolation();
            }
            double[] values = new double[objectives.size()];
            for (int j = 0; feasible && j < values.length; j++) {
                values[j] = sheet.number(row, objectives.get(j));
            }
            groups.computeIfAbsent(
                            new PointFile.Key(
                                    cell(row, algorithms, ""),
                                    cell(row, problems, ""),
                                    cell(row, sets, String.valueOf(row.block()))),
                            absent -> new ArrayList<>())
                    .add(new PointFile.Row(values, feasible, row.line()));
        });
        sheet.requireClarity();
        List<Integer> parting =
                Stream.of(algorithms, problems, sets).flatMap(List::stream).toList();
        if (!parting.isEmpty()) {
            notes.accept(sheet.name + (parting.size() == 1 ? ": the column " : ": the columns ") + sheet.names(parting)
                    + (parting.size() == 1 ? " parts" : " part") + " the rows into " + groups.size()
                    + " sets, in the order in which they begin");
        }
        return new PointFile(
                sheet.name,
                List.copyOf(groups.values()),
                List.copyOf(groups.keySet()),
                IntStream.range(0, objectives.size())
                        .filter(j -> place(objectives.get(j), "max") > 0)
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static String cell(Sheet.Row row, List<Integer> column, String absent) {
        return column.isEmpty() ? absent : StringUtils.strip(row.cell(column.get(0)), " \"");
    }
}
