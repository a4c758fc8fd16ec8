package org.sofomore.solve.journal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.EnumUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Variable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Csv;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.Heading;
import org.sofomore.common.sheet.Sheet;
import org.sofomore.common.sheet.Status;
import org.sofomore.common.simulator.BlackBox;
import org.sofomore.common.simulator.Variables;

/** Reads the rows of a table as designs of a problem, whatever the order of its columns. */
public final class Columns {
    /** The place of a value that the table does not have in a column of its own. */
    static final int ABSENT = -1;

    private final Sheet sheet;
    private final BlackBox problem;
    private final Solution probe;

    /**
     * The columns of the variables. If the table has values, those of the objectives, constraints and outputs
     * follow.
     */
    private final List<Integer> columns;

    private final Optional<Integer> number;
    private final Optional<Integer> violation;
    private final List<Integer> statuses;
    private final List<Integer> violations;

    /** Optuna writes all constraints of a trial into one cell. */
    private final Optional<Integer> constraintList;

    Columns(Sheet sheet, List<Integer> columns, BlackBox problem) {
        this.sheet = sheet;
        this.columns = columns;
        this.problem = problem;
        probe = problem.newSolution();
        number = sheet.column("evaluation");
        statuses = sheet.columnsBeside(columns, Heading.STATUS, Heading.FEASIBLE);
        violations = sheet.columnsBeside(columns, Heading.VIOLATION);
        constraintList = constraintList(sheet);
        // A program's constraints have their kinds, so an edited value counts.
        violation = problem.description().isPresent() ? Optional.empty() : sheet.column("violation");
    }

    static Optional<Integer> constraintList(Sheet sheet) {
        return sheet.column("system_attrs_constraints");
    }

    /** The headings of the variables, the objectives and the constraints. */
    static List<String> required(BlackBox problem) {
        return Lists.concat(problem.variableNames(), problem.objectiveNames(), problem.constraintNames());
    }

    /** The headings of the variables, the objectives, the constraints and the outputs. */
    public static List<String> names(BlackBox problem) {
        return Lists.concat(required(problem), problem.outputNames());
    }

    Status status(Sheet.Row row) {
        return Status.of(sheet, row, statuses);
    }

    /** Throws a {@link BadInput} that names the line. */
    Row read(Sheet.Row row) {
        List<Optional<Object>> allowed = IntStream.range(0, probe.getNumberOfVariables())
                .mapToObj(i -> variable(row, i))
                .toList();
        List<Object> variables = IntStream.range(0, allowed.size())
                .mapToObj(i -> allowed.get(i).orElseGet(() -> asWritten(row, i)))
                .toList();
        double place = number.isPresent() ? sheet.value(row, number.get()) : 0;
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
        Values.Mark mark = statuses.isEmpty()
                ? Values.Mark.PAID
                : EnumUtils.getEnumIgnoreCase(Values.Mark.class, row.cell(statuses.get(0)), Values.Mark.PAID);
        if (status(row).compareTo(Status.FAILED) >= 0 && mark != Values.Mark.DOUBTFUL) {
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
        double sum = violation.isPresent() ? sheet.value(row, violation.get()) : probe.getSumOfConstraintViolations();
        return new Values(
                Arrays.copyOf(numbers, objectives),
                constraints,
                sum,
                mark,
                Arrays.copyOfRange(numbers, end, numbers.length));
    }

    /** Whether the row's status or its sum of violations says that it is infeasible. */
    boolean isMarkedInfeasible(Sheet.Row row) {
        return status(row) == Status.INFEASIBLE
                || violations.stream().anyMatch(column -> Math.abs(sheet.value(row, column)) > 0);
    }

    private double listed(Sheet.Row row, int constraint) {
        double[] values = sheet.list(row, constraintList.orElseThrow());
        BadInput.require(
                values.length == probe.getNumberOfConstraints(),
                sheet.place(row) + " has " + values.length + " constraint values for " + probe.getNumberOfConstraints()
                        + " constraints; correct or remove the row");
        return values[constraint];
    }
}
