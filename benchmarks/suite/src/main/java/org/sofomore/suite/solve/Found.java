package org.sofomore.suite.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.Csv;

/** An evaluated point as solve reports it: the variables as text, whatever their type. */
record Found(List<String> variables, double[] objectives, double[] minimised, double violation) {
    static Found of(Solution solution) {
        return new Found(
                variables(solution),
                solution.getObjectiveValues(),
                solution.getCanonicalObjectiveValues(),
                solution.getSumOfConstraintViolations());
    }

    static List<String> variables(Solution solution) {
        return IntStream.range(0, solution.getNumberOfVariables())
                .mapToObj(solution::getVariable)
                .map(variable ->
                        variable instanceof RealVariable real ? Double.toString(real.getValue()) : variable.toString())
                .toList();
    }

    static String csv(Problem problem, List<Found> points) {
        boolean constrained = problem.getNumberOfConstraints() > 0;
        Stream<String> names = Stream.concat(
                IntStream.rangeClosed(1, problem.getNumberOfVariables()).mapToObj(i -> "x" + i),
                IntStream.rangeClosed(1, problem.getNumberOfObjectives()).mapToObj(j -> "f" + j));
        return Csv.of(
                Stream.concat(names, constrained ? Stream.of("violation") : Stream.of())
                        .toList(),
                points.stream()
                        .sorted(Comparator.comparing(Found::objectives, Arrays::compare))
                        .map(point -> {
                            List<Object> row = new ArrayList<>();
                            // A negative number must not be taken for text that looks like a formula.
                            point.variables.forEach(text -> row.add(
                                    text.matches("-[\\d.E-]+") && NumberUtils.isCreatable(text)
                                            ? new BigDecimal(text)
                                            : text));
                            Arrays.stream(point.objectives).forEach(row::add);
                            if (constrained) {
                                row.add(point.violation);
                            }
                            return row;
                        }));
    }
}
