package org.sofomore.common.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.core.constraint.Constraint;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.Text;

/** Reads one problem's points from the columns of a {@link Sheet}. Whatever is ambiguous is refused. */
final class PointTable {
    /** The last heading of solve's front.csv names the objectives, as in rank (min cost) (max gain). */
    private static final Pattern DECLARED =
            Pattern.compile("(?:^rank|\\G) \\((min|max) (.*?)\\)(?= \\((?:min|max) |$)");

    /** A constraint that may be met at 0 alone, or at 0 and below. Only a negative value makes that matter. */
    private static final Constraint UNCLEAR = ConstraintKind.parse("le").create();

    private final Sheet sheet;
    private final List<Integer> objectives;
    private final Map<Integer, Constraint> constraints = new LinkedHashMap<>();
    private final List<Integer> statuses;

    private PointTable(Sheet sheet, TableFormat format, PointFile.Names names) {
        this.sheet = sheet;
        boolean declared = !declared(sheet, "min|max").isEmpty();
        List<Integer> stated = sheet.chosen(format.constraints(), "--constraints");
        objectives = format.columns().isEmpty()
                ? objectives(names.objectives(), stated)
                : sheet.chosen(format.columns(), "--columns");
        statuses = declared ? List.of() : sheet.columnsBeside(objectives, Heading.STATUS, Heading.FEASIBLE);
        if (declared) {
            sheet.column("violation").ifPresent(column -> state(column, "eq:0"));
        } else {
            findConstraints(stated, format.constraintKinds(), names);
        }
    }

    /** The objectives that solve has declared with these directions. */
    private static List<String> declared(Sheet sheet, String directions) {
        return sheet.headings().stream()
                .flatMap(heading -> DECLARED.matcher(heading).results())
                .filter(part -> part.group(1).matches(directions))
                .map(part -> part.group(2))
                .toList();
    }

    private List<Integer> objectives(List<String> names, List<Integer> taken) {
        for (List<String> wanted : List.of(names, declared(sheet, "min|max"))) {
            List<Integer> found =
                    wanted.stream().flatMap(name -> named(name).stream()).toList();
            if (!found.isEmpty() && found.size() == wanted.size()) {
                return found;
            }
        }
        String remedy = "; head them " + (names.contains("") ? "f1, f2 and so on" : String.join(", ", names))
                + ", or give --columns";
        List<Integer> found = sheet.columns(Heading.OBJECTIVE);
        BadInput.require(
                !found.isEmpty() || sheet.columns(Heading.NAMED_OBJECTIVE).isEmpty(),
                sheet.name + " does not show the order of its objectives, since Optuna sorts them by name" + remedy);
        if (found.size() < names.size()) {
            found = new ArrayList<>(sheet.numeric());
            found.retainAll(sheet.columnsBeside(taken, Heading.OBJECTIVE, Heading.UNKNOWN));
        }
        BadInput.require(
                found.size() >= names.size() || sheet.headings().isEmpty(),
                sheet.name + " has no " + names.size() + " columns of objectives" + remedy);
        for (int j = 0; j < names.size(); j++) {
            BadInput.require(
                    named(names.get(j)).map(found::indexOf).orElse(j) == j,
                    sheet.name + " has a column " + names.get(j) + ", but not one for each objective" + remedy);
        }
        return found;
    }

    private Optional<Integer> named(String name) {
        boolean numbered = name.isEmpty() || Heading.of(name) == Heading.OBJECTIVE;
        return numbered ? Optional.empty() : sheet.column(name).or(() -> sheet.column("values_" + name));
    }

    private void findConstraints(List<Integer> stated, List<String> statedKinds, PointFile.Names names) {
        sheet.columnsBeside(objectives, Heading.VIOLATION).forEach(column -> state(column, "eq:0"));
        // A sum of violations already says all that the constraints do.
        if (constraints.isEmpty()) {
            sheet.columnsBeside(objectives, Heading.INEQUALITY).forEach(column -> state(column, "le"));
            sheet.columnsBeside(objectives, Heading.EQUATION).forEach(column -> state(column, "eq"));
            sheet.columnsBeside(objectives, Heading.CONSTRAINT).forEach(column -> constraints.put(column, UNCLEAR));
            names.constraints()
                    .forEach((name, kind) -> sheet.column(name).ifPresent(i -> constraints.put(i, kind.create())));
        }
        stated.forEach(column -> state(column, "le"));
        List<Integer> headed =
                sheet.columnsBeside(objectives, Heading.INEQUALITY, Heading.EQUATION, Heading.CONSTRAINT);
        List<Integer> columns = stated.isEmpty() ? headed.stream().sorted().toList() : stated;
        List<ConstraintKind> kinds = ConstraintKind.parse(statedKinds, columns.size());
        for (int i = 0; i < kinds.size(); i++) {
            constraints.put(columns.get(i), kinds.get(i).create());
        }
    }

    private void state(int column, String kind) {
        constraints.put(column, ConstraintKind.parse(kind).create());
    }

    static PointFile read(
            Sheet sheet,
            PointFile.Kind kind,
            TableFormat format,
            Function<String, Optional<PointFile.Names>> problems) {
        List<Integer> taken = sheet.isEmpty() ? List.of() : sheet.chosen(format.columns(), "--columns");
        int algorithms = setColumn(sheet, taken, Heading.ALGORITHM);
        int names = setColumn(sheet, taken, Heading.PROBLEM);
        int sizes = setColumn(sheet, taken, Heading.POPULATION);
        boolean hasRuns = !sheet.columnsBeside(taken, Heading.RUN).isEmpty();
        int runs = setColumn(sheet, taken, hasRuns ? Heading.RUN : Heading.SEED);
        Map<String, Optional<PointTable>> tables = new HashMap<>();
        Function<String, Optional<PointTable>> tableOf =
                name -> problems.apply(name).map(known -> new PointTable(sheet, format, known));
        if (sheet.isEmpty() && !sheet.headings().isEmpty()) {
            // Any text would otherwise pass for a table without rows.
            tables.computeIfAbsent("", tableOf);
        }
        Map<PointFile.Key, List<PointFile.Row>> sets = new LinkedHashMap<>();
        sheet.forEach(row -> {
            String algorithm = sheet.cellWithoutGaps(row, algorithms, "");
            String problem = sheet.cellWithoutGaps(row, names, "");
            String size = sheet.cellWithoutGaps(row, sizes, algorithm);
            String run = sheet.cellWithoutGaps(row, runs, "");
            PointFile.Key key = new PointFile.Key(algorithm, problem, size, run, run.isEmpty() ? row.block() : 0);
            List<PointFile.Row> set = sets.computeIfAbsent(key, absent -> new ArrayList<>());
            tables.computeIfAbsent(problem, tableOf).ifPresent(table -> set.add(table.point(row, problem)));
        });
        Stream<Integer> maximised =
                tables.values().stream().flatMap(Optional::stream).flatMap(PointTable::maximised);
        return new PointFile(sheet.name, kind, sets, maximised.collect(Collectors.toSet()));
    }

    /** The one column of a kind that parts the rows into sets. Without one, it is a column that is always empty. */
    private static int setColumn(Sheet sheet, List<Integer> taken, Heading kind) {
        List<Integer> columns = declared(sheet, "min|max").isEmpty() ? sheet.columnsBeside(taken, kind) : List.of();
        BadInput.require(
                columns.size() < 2,
                sheet.name + " could be parted into sets by each of the columns "
                        + Text.listing(columns.stream().map(sheet::describe).toList())
                        + "; join them, or rename all but one");
        return columns.isEmpty() ? Integer.MAX_VALUE : columns.get(0);
    }

    private Stream<Integer> maximised() {
        return declared(sheet, "max").stream()
                .map(name -> objectives.indexOf(sheet.column(name).orElse(-1)));
    }

    /** A named problem may leave empty the columns that it lacks. A row that does not count may lack any value. */
    private PointFile.Row point(Sheet.Row row, String problem) {
        Predicate<Integer> filled = column -> !row.cell(column).isEmpty();
        boolean feasible = Status.of(sheet, row, statuses) == Status.GOOD
                && constraints.keySet().stream().filter(filled).allMatch(column -> isMet(row, column));
        for (int column : Lists.concat(statuses, constraints.keySet(), objectives)) {
            if (feasible && problem.isEmpty() && !filled.test(column)) {
                throw sheet.empty(row, column);
            } else if (feasible || filled.test(column)) {
                sheet.cellWithoutGaps(row, column, problem);
            }
        }
        Stream<Integer> read = feasible ? objectives.stream().filter(filled) : Stream.empty();
        return new PointFile.Row(read.mapToDouble(j -> sheet.number(row, j)).toArray(), feasible, row.line());
    }

    private boolean isMet(Sheet.Row row, int column) {
        double[] values = sheet.list(row, column);
        Constraint constraint = Objects.requireNonNull(constraints.get(column));
        if (constraint == UNCLEAR && StatUtils.min(values) < 0) {
            throw new BadInput(sheet.place(row) + ": it is not clear whether '" + Text.excerpt(row.cell(column))
                    + "' meets the constraint " + sheet.describe(column) + "; give --constraint-kind le, ge or eq:0");
        }
        return Arrays.stream(values)
                .noneMatch(value ->
                        Double.isNaN(value) || constraint.withValue(value).isViolation());
    }
}
