package org.sofomore.suite.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.external.ExternalProgram;
import org.sofomore.suite.io.SafeFiles;

/**
 * What solve is asked to do. The budget counts the evaluations of earlier calls on the same folder too.
 *
 * @param starts the variables of the known designs
 * @param failureShare the share of failed points that is skipped, or below 0 to stop at the first
 */
public record Job(
        String algorithm,
        SortedMap<String, String> properties,
        String problem,
        int budget,
        long seed,
        int workers,
        int timeoutSeconds,
        Path folder,
        List<double[]> starts,
        boolean noisy,
        double failureShare,
        Duration timeLimit) {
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
        // What release 1.0.0 did not have is left out where it is not used, so that its checkpoints still match.
        String kinds = instance instanceof ExternalProgram program
                        && !program.description().kinds().isEmpty()
                ? ", constraints " + program.description().kinds()
                : "";
        String designs = starts.isEmpty()
                ? ""
                : ", " + starts.size() + " known designs (" + Integer.toHexString(Arrays.deepHashCode(starts.toArray()))
                        + ")";
        return algorithm + " " + properties + " with seed " + seed + " on " + problem + " (signature "
                + Long.toHexString(SafeFiles.hash(shape)) + ")" + kinds + designs + (noisy ? ", noisy" : "");
    }

    private static String describe(Variable variable) {
        if (variable instanceof RealVariable real) {
            return (real.getClass().getSimpleName().equals("LogVariable") ? "log" : "")
                    + Double.toHexString(real.getLowerBound())
                    + Double.toHexString(real.getUpperBound());
        }
        return variable instanceof BinaryIntegerVariable integer
                ? integer.getLowerBound() + ":" + integer.getUpperBound()
                : variable.getClass().getName();
    }
}
