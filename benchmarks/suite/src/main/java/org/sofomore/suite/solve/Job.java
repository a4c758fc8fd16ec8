package org.sofomore.suite.solve;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.SafeFiles;

/** What solve is asked to do. The budget counts the evaluations of earlier calls on the same folder too. */
public record Job(
        String algorithm,
        SortedMap<String, String> properties,
        String problem,
        int budget,
        long seed,
        int workers,
        int timeoutSeconds,
        Path folder) {
    /** All that must stay the same for a run to go on. */
    String identity(Problem instance) {
        Solution prototype = instance.newSolution();
        String shape = Stream.of(
                        IntStream.range(0, instance.getNumberOfVariables())
                                .mapToObj(i -> describe(prototype.getVariable(i))),
                        IntStream.range(0, instance.getNumberOfObjectives())
                                .mapToObj(j ->
                                        prototype.getObjective(j).getClass().getSimpleName()),
                        Stream.of(String.valueOf(instance.getNumberOfConstraints())))
                .flatMap(words -> words)
                .collect(Collectors.joining(","));
        return algorithm + " " + properties + " with seed " + seed + " on " + problem + " (signature "
                + Long.toHexString(SafeFiles.hash(shape)) + ")";
    }

    private static String describe(Variable variable) {
        if (variable instanceof RealVariable real) {
            return Double.toHexString(real.getLowerBound()) + Double.toHexString(real.getUpperBound());
        }
        return variable instanceof BinaryIntegerVariable integer
                ? integer.getLowerBound() + ":" + integer.getUpperBound()
                : variable.getClass().getName();
    }
}
