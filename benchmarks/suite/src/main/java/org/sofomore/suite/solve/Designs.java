package org.sofomore.suite.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Sheet;

/** Reads the known designs of --start. */
public final class Designs {
    private static final int MAX_DESIGNS = 10_000;

    private Designs() {}

    /** Without chosen columns, those with the variables' names are read, or else all that hold numbers. */
    public static List<double[]> read(Sheet sheet, List<String> chosen, Problem problem, Consumer<String> notes) {
        List<String> names = Variables.names(problem);
        List<Integer> named = IntStream.range(0, names.size())
                .boxed()
                .flatMap(i -> sheet.matching("'?" + Pattern.quote(names.get(i)) + "|(?:x|var)[ _]?" + (i + 1)).stream()
                        .limit(1))
                .toList();
        List<Integer> columns =
                !chosen.isEmpty() ? sheet.chosen(chosen) : named.size() == names.size() ? named : sheet.numeric();
        List<double[]> designs = new ArrayList<>();
        Solution probe = problem.newSolution();
        for (Sheet.Row row : sheet.rows()) {
            BadInput.require(
                    columns.size() == names.size(),
                    sheet.place(row) + ": this design has " + columns.size() + " numbers for " + names.size()
                            + " variables; choose them with --columns");
            double[] design = columns.stream()
                    .mapToDouble(column -> sheet.number(row, column))
                    .toArray();
            for (int i = 0; i < design.length; i++) {
                if (!Variables.set(probe.getVariable(i), design[i])) {
                    throw new BadInput(sheet.place(row) + ": " + names.get(i) + " cannot be " + design[i]
                            + "; keep to its bounds and type");
                }
            }
            designs.add(design);
            BadInput.require(
                    designs.size() <= MAX_DESIGNS, "--start has more than " + MAX_DESIGNS + " designs; keep the best");
        }
        BadInput.require(!designs.isEmpty(), "The file of --start has no designs; give one in each row");
        sheet.requireClarity();
        sheet.noteLeftOut(columns, List.of(), notes);
        if (chosen.isEmpty()
                && named.size() < names.size()
                && !sheet.matching(".+").isEmpty()) {
            notes.accept(
                    "the headings of --start do not name all variables, so its columns are taken in their order; --columns settles it");
        }
        return designs;
    }

    static Solution solution(double[] design, Problem problem) {
        Solution solution = problem.newSolution();
        for (int i = 0; i < design.length; i++) {
            Variables.set(solution.getVariable(i), design[i]);
        }
        return solution;
    }
}
