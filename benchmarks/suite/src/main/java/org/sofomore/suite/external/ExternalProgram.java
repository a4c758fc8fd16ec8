package org.sofomore.suite.external;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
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

    private final Description description;
    private final Queue<Program> idle = new ConcurrentLinkedQueue<>();
    private final List<Program> all = new ArrayList<>();
    private boolean closed;

    public ExternalProgram(Description description) {
        super(
                description.inputs().size(),
                description.objectives().size(),
                description.constraints().size());
        this.description = description;
    }

    public Description description() {
        return description;
    }

    /** The same whatever the command and the file, so that a run can go on with a repaired or moved program. */
    @Override
    public String getName() {
        return "external program";
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, description.inputs().get(i).create());
        }
        for (int j = 0; j < numberOfObjectives; j++) {
            if (description.objectives().get(j).maximised()) {
                solution.setObjective(j, new Maximize());
            }
        }
        for (int i = 0; i < description.kinds().size(); i++) {
            solution.setConstraint(i, description.kinds().get(i).create());
        }
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        String request = Variables.of(solution).stream().map(Object::toString).collect(Collectors.joining(" "));
        try {
            Program waiting = idle.poll();
            Program program = waiting == null ? start() : waiting;
            double[] values = exchange(program, request);
            solution.setObjectiveValues(Arrays.copyOf(values, numberOfObjectives));
            solution.setConstraintValues(Arrays.copyOfRange(values, numberOfObjectives, values.length));
        } catch (ProgramFailure e) {
            throw new ProgramFailure(e.getMessage() + " (it was given: " + request + ")");
        } catch (IOException e) {
            throw new ProgramFailure("the program cannot be started: " + Failures.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** A process that has failed is ended, so the next point gets a new one. */
    private double[] exchange(Program program, String request) throws InterruptedException {
        try {
            double[] values = parse(program.exchange(request, description.timeoutSeconds()));
            idle.add(program);
            return values;
        } catch (ProgramFailure e) {
            program.close();
            forget(program);
            throw e;
        }
    }

    private synchronized void forget(Program program) {
        all.remove(program);
    }

    private synchronized Program start() throws IOException {
        if (closed) {
            throw new CancellationException();
        }
        Program program = new Program(description.command(), description.folder());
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
