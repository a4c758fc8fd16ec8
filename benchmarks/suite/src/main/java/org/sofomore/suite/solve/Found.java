package org.sofomore.suite.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.io.Csv;

/** An evaluated point as solve reports it: the variables are numbers or text. */
record Found(List<Object> variables, double[] objectives, double[] minimised, double violation) {
    static Found of(Solution solution) {
        return new Found(
                Variables.of(solution),
                solution.getObjectiveValues(),
                solution.getCanonicalObjectiveValues(),
                solution.getSumOfConstraintViolations());
    }

    /** A variable that a checkpoint holds as text. A negative number must not be taken for text that looks like a formula. */
    static Object fromText(String text) {
        return text.matches("-[\\d.E-]+") && NumberUtils.isCreatable(text) ? new BigDecimal(text) : text;
    }

    static String csv(Problem problem, List<Found> points) {
        boolean constrained = problem.getNumberOfConstraints() > 0;
        Stream<String> names =
                Stream.concat(Variables.names(problem).stream(), Variables.objectiveNames(problem).stream());
        return Csv.of(
                Stream.concat(names, constrained ? Stream.of("violation") : Stream.of())
                        .toList(),
                points.stream()
                        .sorted(Comparator.comparing(Found::objectives, Arrays::compare))
                        .map(point -> {
                            List<Object> row = new ArrayList<>(point.variables);
                            Arrays.stream(point.objectives).forEach(row::add);
                            if (constrained) {
                                row.add(point.violation);
                            }
                            return row;
                        }));
    }
}
