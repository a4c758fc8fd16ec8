package org.sofomore.suite.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.Text;

/**
 * A problem that the user's program evaluates, with the line protocol of the framework's {@code ExternalProblem}.
 * Unlike that class it has a timeout, takes nan and inf, and starts one process per concurrent evaluation.
 */
public final class ExternalProgram extends AbstractProblem {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+|inf(?:inity)?+|nan)");

    private final String command;
    private final Shape shape;
    private final int timeoutSeconds;
    private final Queue<Program> idle = new ConcurrentLinkedQueue<>();
    private final List<Program> all = new ArrayList<>();
    private boolean closed;

    /** What the program takes and gives. Positions count from 1. */
    public record Shape(
            List<Double> lower,
            List<Double> upper,
            Set<Integer> integers,
            int objectives,
            Set<Integer> maximised,
            int constraints) {}

    public ExternalProgram(String command, Shape shape, int timeoutSeconds) {
        super(shape.lower.size(), shape.objectives, shape.constraints);
        this.command = command;
        this.shape = shape;
        this.timeoutSeconds = timeoutSeconds;
    }

    /** The same whatever the command, so that a run can go on with a repaired or moved program. */
    @Override
    public String getName() {
        return "external program";
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            double lower = shape.lower.get(i);
            double upper = shape.upper.get(i);
            solution.setVariable(
                    i,
                    shape.integers.contains(i + 1)
                            ? new BinaryIntegerVariable((int) lower, (int) upper)
                            : new RealVariable(lower, upper));
        }
        shape.maximised.forEach(position -> solution.setObjective(position - 1, new Maximize()));
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        String request = String.join(" ", Found.variables(solution));
        try {
            Program waiting = idle.poll();
            Program program = waiting == null ? start() : waiting;
            double[] values = parse(program.exchange(request, timeoutSeconds));
            idle.add(program);
            solution.setObjectiveValues(Arrays.copyOf(values, numberOfObjectives));
            solution.setConstraintValues(Arrays.copyOfRange(values, numberOfObjectives, values.length));
        } catch (ProgramFailure e) {
            throw new ProgramFailure(e.getMessage() + " (it was given: " + Text.excerpt(request) + ")");
        } catch (IOException e) {
            throw new ProgramFailure("the program cannot be started: " + Failures.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private synchronized Program start() throws IOException {
        if (closed) {
            throw new CancellationException();
        }
        Program program = new Program(command);
        all.add(program);
        return program;
    }

    private double[] parse(String answer) {
        String[] words = StringUtils.split(answer.toLowerCase(Locale.ROOT));
        int expected = numberOfObjectives + numberOfConstraints;
        if (words.length != expected || !Arrays.stream(words).allMatch(NUMBER.asMatchPredicate())) {
            throw new ProgramFailure("the program answered '" + Text.excerpt(answer) + "'; it must print " + expected
                    + " numbers with decimal points, separated by blanks, and all else to standard error");
        }
        return Arrays.stream(words)
                .mapToDouble(word ->
                        word.endsWith("nan") ? Double.NaN : Double.parseDouble(word.replaceFirst("inf.*", "Infinity")))
                .toArray();
    }

    @Override
    public synchronized void close() {
        closed = true;
        all.stream()
                .map(program -> CompletableFuture.runAsync(program::close, job -> new Thread(job).start()))
                .toList()
                .forEach(CompletableFuture::join);
        all.clear();
    }
}
