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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.core.constraint.Constraint;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;

/** Reads one problem's points from the columns of a {@link Sheet}. Whatever is ambiguous is refused. */
final class PointTable {
    /**
     * The last heading of solve's front.csv names the objectives and their directions, as in rank (min cost) (max
     * gain).
     */
    private static final Pattern DECLARED =
            Pattern.compile("(?:^rank|\\G) \\((min|max) (.*?)\\)(?= \\((?:min|max) |$)");

    /**
     * Stands for a constraint that may be met at 0 alone, or at 0 and below. Only a negative value makes that
     * matter.
     */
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
        Function<Sheet.Row, String> algorithm = part(sheet, taken, Heading.ALGORITHM);
        Function<Sheet.Row, String> problem = part(sheet, taken, Heading.PROBLEM);
        Function<Sheet.Row, String> population = part(sheet, taken, Heading.POPULATION);
        Function<Sheet.Row, String> run = part(sheet, taken, Heading.RUN, Heading.SEED);
        Map<String, Optional<PointTable>> tables = new HashMap<>();
        Function<String, Optional<PointTable>> tableOf =
                name -> problems.apply(name).map(names -> new PointTable(sheet, format, names));
        if (sheet.isEmpty() && !sheet.headings().isEmpty()) {
            // Any text would otherwise pass for a table without rows.
            tables.computeIfAbsent("", tableOf);
        }
        Map<PointFile.Key, List<PointFile.Row>> sets = new LinkedHashMap<>();
        sheet.forEach(row -> {
            int block = run.apply(row).isEmpty() ? row.block() : 0;
            PointFile.Key key = new PointFile.Key(
                    algorithm.apply(row), problem.apply(row), population.apply(row), run.apply(row), block);
            List<PointFile.Row> set = sets.computeIfAbsent(key, absent -> new ArrayList<>());
            tables.computeIfAbsent(key.problem(), tableOf)
                    .ifPresent(table -> set.add(table.point(row, !key.problem().isEmpty())));
        });
        Stream<Integer> maximised =
                tables.values().stream().flatMap(Optional::stream).flatMap(PointTable::maximised);
        return new PointFile(sheet.name, kind, sets, maximised.collect(Collectors.toSet()));
    }

    /** Reads the cell of a column that parts the rows into sets. It is empty if the table has no such column. */
    private static Function<Sheet.Row, String> part(Sheet sheet, List<Integer> taken, Heading... kinds) {
        List<Integer> columns = declared(sheet, "min|max").isEmpty() ? sheet.columnsBeside(taken, kinds) : List.of();
        return row -> columns.isEmpty() ? "" : row.cell(columns.get(0));
    }

    private Stream<Integer> maximised() {
        return declared(sheet, "max").stream()
                .map(name -> objectives.indexOf(sheet.column(name).orElse(-1)));
    }

    /** In a table of several problems, a row leaves empty the objectives and constraints that its problem lacks. */
    private PointFile.Row point(Sheet.Row row, boolean mayBeShort) {
        boolean feasible = Status.of(sheet, row, statuses) == Status.GOOD
                && constraints.keySet().stream()
                        .allMatch(column -> (mayBeShort && row.cell(column).isEmpty()) || isMet(row, column));
        int count = objectives.size();
        while (mayBeShort && count > 1 && row.cell(objectives.get(count - 1)).isEmpty()) {
            count--;
        }
        double[] values = new double[count];
        Arrays.setAll(values, j -> feasible ? sheet.number(row, objectives.get(j)) : 0);
        return new PointFile.Row(values, feasible, row.line());
    }

    private boolean isMet(Sheet.Row row, int column) {
        double[] values = sheet.list(row, column);
        Constraint constraint = Objects.requireNonNull(constraints.get(column));
        String cell = row.cell(column);
        if (cell.isEmpty() || (constraint == UNCLEAR && StatUtils.min(values) < 0)) {
            throw new BadInput(sheet.place(row) + ": it is not clear whether '" + Text.excerpt(cell)
                    + "' meets the constraint " + sheet.describe(column)
                    + (cell.isEmpty()
                            ? "; fill the cell or remove the row"
                            : "; give --constraint-kind le, ge or eq:0"));
        }
        return Arrays.stream(values)
                .noneMatch(value ->
                        Double.isNaN(value) || constraint.withValue(value).isViolation());
    }
}
