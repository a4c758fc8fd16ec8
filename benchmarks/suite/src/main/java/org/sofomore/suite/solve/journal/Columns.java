package org.sofomore.suite.solve.journal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Variable;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Csv;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.sheet.Sheet;
import org.sofomore.suite.simulator.BlackBox;
import org.sofomore.suite.simulator.Variables;

/** Reads the rows of a table as designs of a problem, whatever the order of its columns. */
public final class Columns {
    /** The place of a value that the table does not have in a column of its own. */
    static final int ABSENT = -1;

    private final Sheet sheet;
    private final BlackBox problem;
    private final Solution probe;

    /** Those of the variables, and then perhaps of the objectives, the constraints and the outputs. */
    private final List<Integer> columns;

    private final OptionalInt number;
    private final OptionalInt violation;
    private final OptionalInt status;

    /** Optuna writes all constraints of a trial into one cell. */
    private final OptionalInt constraintList;

    Columns(Sheet sheet, List<Integer> columns, BlackBox problem) {
        this.sheet = sheet;
        this.columns = columns;
        this.problem = problem;
        probe = problem.newSolution();
        number = sheet.column("evaluation");
        status = Stream.of("status", "state")
                .flatMapToInt(heading -> sheet.column(heading).stream())
                .filter(column -> !columns.contains(column))
                .findFirst();
        constraintList = constraintList(sheet);
        // A program's constraints have their kinds, so an edited value counts.
        violation = problem.description().isPresent() ? OptionalInt.empty() : sheet.column("violation");
    }

    static OptionalInt constraintList(Sheet sheet) {
        return sheet.column("system_attrs_constraints");
    }

    /** The headings of the variables, the objectives and the constraints. */
    static List<String> required(BlackBox problem) {
        return Stream.of(problem.variableNames(), problem.objectiveNames(), problem.constraintNames())
                .flatMap(List::stream)
                .toList();
    }

    /** The same, followed by those of the outputs. */
    public static List<String> names(BlackBox problem) {
        return Stream.concat(required(problem).stream(), problem.outputNames().stream())
                .toList();
    }

    private String status(Sheet.Row row) {
        return status.isPresent() ? row.cell(status.getAsInt()).strip() : "";
    }

    /** Whether the row is of a trial that has not come to an end. */
    boolean isUnfinished(Sheet.Row row) {
        return status(row).matches("(?i)pruned|running|waiting");
    }

    /** Throws a {@link BadInput} that names the line. */
    Row read(Sheet.Row row) {
        List<Optional<Object>> allowed = IntStream.range(0, probe.getNumberOfVariables())
                .mapToObj(i -> variable(row, i))
                .toList();
        List<Object> variables = IntStream.range(0, allowed.size())
                .mapToObj(i -> allowed.get(i).orElseGet(() -> asWritten(row, i)))
                .toList();
        double place = number.isPresent() ? sheet.value(row, number.getAsInt()) : 0;
        boolean valued = columns.size() > variables.size();
        if (!valued && allowed.contains(Optional.empty())) {
            throw notAllowed(row, allowed.indexOf(Optional.empty()));
        }
        return new Row(
                place > 0 && place == (int) place ? (int) place : 0,
                variables,
                valued ? values(row) : Values.failure(problem),
                !allowed.contains(Optional.empty()));
    }

    private BadInput notAllowed(Sheet.Row row, int index) {
        return new BadInput(sheet.place(row) + ": " + problem.variableNames().get(index) + " cannot be "
                + Text.excerpt(row.cell(columns.get(index))) + "; keep to its bounds and type");
    }

    private Optional<Object> variable(Sheet.Row row, int index) {
        Variable variable = probe.getVariable(index);
        return Variables.isNumeric(variable)
                ? Variables.read(variable, sheet.number(row, columns.get(index)))
                : Variables.read(variable, Csv.unguarded(row.cell(columns.get(index))));
    }

    /** A value that the variable cannot have now, but may have had or may have again. */
    private Object asWritten(Sheet.Row row, int index) {
        String cell = row.cell(columns.get(index));
        Object value = !Variables.isNumeric(probe.getVariable(index))
                ? Csv.unguarded(cell)
                : cell.matches("-?\\d{1,15}")
                        ? (Object) Long.valueOf(cell)
                        : (Object) sheet.number(row, columns.get(index));
        if (cell.isBlank() || (value instanceof Double real && !Double.isFinite(real))) {
            throw notAllowed(row, index);
        }
        return value;
    }

    private Values values(Sheet.Row row) {
        if (status(row).matches("(?i)fail(ed|ure)?|error|false|no") || isUnfinished(row)) {
            return Values.failure(problem);
        }
        int variables = probe.getNumberOfVariables();
        int objectives = probe.getNumberOfObjectives();
        int end = objectives + probe.getNumberOfConstraints();
        double[] numbers = IntStream.range(0, end + problem.outputNames().size())
                .mapToDouble(i -> variables + i < columns.size() && columns.get(variables + i) != ABSENT
                        ? sheet.value(row, columns.get(variables + i))
                        : i < end ? listed(row, i - objectives) : Double.NaN)
                .toArray();
        for (int j = 0; j < objectives; j++) {
            BadInput.require(
                    !(numbers[j] < 0) || !problem.logarithmicObjectives().get(j),
                    sheet.place(row) + ": a logarithmic objective cannot be below 0; correct or remove the row");
        }
        double[] constraints = Arrays.copyOfRange(numbers, objectives, end);
        probe.setConstraintValues(constraints);
        double sum =
                violation.isPresent() ? sheet.value(row, violation.getAsInt()) : probe.getSumOfConstraintViolations();
        return new Values(
                Arrays.copyOf(numbers, objectives),
                constraints,
                sum,
                EnumUtils.getEnumIgnoreCase(Values.Mark.class, status(row), Values.Mark.PAID),
                Arrays.copyOfRange(numbers, end, numbers.length));
    }

    /** Whether the row is marked as infeasible or invalid although its values show nothing of that. */
    boolean isCondemned(Sheet.Row row, Values values) {
        return values.isFeasible() && status(row).matches("(?i)infeasible|invalid");
    }

    private double listed(Sheet.Row row, int constraint) {
        String[] words = StringUtils.split(row.cell(constraintList.orElseThrow()), "[](), ");
        BadInput.require(
                words.length == probe.getNumberOfConstraints(),
                sheet.place(row) + " has " + words.length + " constraint values for " + probe.getNumberOfConstraints()
                        + " constraints; correct or remove the row");
        return NumberUtils.toDouble(words[constraint], Double.NaN);
    }
}
