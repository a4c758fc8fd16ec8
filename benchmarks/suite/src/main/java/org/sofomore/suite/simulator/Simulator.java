package org.sofomore.suite.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.problem.AbstractProblem;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.process.ProgramFailure;

/**
 * A problem that the user's program evaluates, with the line protocol of the framework's {@code ExternalProblem}.
 * Unlike that class it has a timeout, takes nan and inf, and starts one process per concurrent evaluation.
 */
public final class Simulator extends AbstractProblem implements BlackBox {
    /** The pause before a retry doubles, up to so many seconds. */
    private static final int LONGEST_PAUSE = 60;

    private final SimulatorDescription description;
    private final WorkFolders folders;
    private final Processes processes;
    private final AtomicInteger evaluations = new AtomicInteger();
    private final Consumer<String> messages;
    private final Consumer<String> warnings;

    /** It is made for the first evaluation in a shared folder. */
    private @Nullable Interference interference;

    private boolean closed;

    /** For a run of a study. Its work folders are temporary, and only its warnings are shown. */
    public Simulator(SimulatorDescription description) {
        this(description, null, Logger.getLogger(Simulator.class.getName())::warning, message -> {});
    }

    /** Its work folders are kept under the given one. */
    public Simulator(
            SimulatorDescription description,
            @Nullable Path work,
            Consumer<String> warnings,
            Consumer<String> messages) {
        super(
                description.inputs().size(),
                description.objectives().size(),
                description.constraints().size());
        this.description = description;
        this.warnings = warnings;
        this.messages = messages;
        folders = new WorkFolders(description, work);
        processes = new Processes(description, folders, warnings);
    }

    @Override
    public Optional<SimulatorDescription> description() {
        return Optional.of(description);
    }

    /**
     * Besides its own time, an evaluation may include the first check of the program, and wait for some that run alone.
     */
    @Override
    public int longestSeconds(int timeoutSeconds) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                (description.retries() + 1) * (20L * description.timeoutSeconds() + 10)
                        + (long) LONGEST_PAUSE * description.retries());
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
        evaluate(solution, evaluations.incrementAndGet(), 0, () -> true);
    }

    /** The number names the evaluation's folder, and is told to the program. */
    @Override
    public double[] evaluate(Solution solution, int number, long seed, BooleanSupplier goesOn) {
        String request = request(Variables.of(solution));
        try {
            double[] values = retrying(request, number, goesOn);
            for (int j = 0; j < numberOfObjectives; j++) {
                if (values[j] < 0 && description.objectives().get(j).logarithmic()) {
                    throw new ProgramFailure("the program answered " + values[j] + " for the logarithmic objective "
                            + description.objectives().get(j).name() + ", which must not be below 0");
                }
            }
            int end = numberOfObjectives + numberOfConstraints;
            solution.setObjectiveValues(Arrays.copyOf(values, numberOfObjectives));
            solution.setConstraintValues(Arrays.copyOfRange(values, numberOfObjectives, end));
            return Arrays.copyOfRange(values, end, values.length);
        } catch (ProgramFailure e) {
            throw new ProgramFailure(e.getMessage() + " (it was given: " + request + ")", e.exitStatus());
        } catch (IOException e) {
            throw new ProgramFailure("the program cannot be started: " + Failures.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private double[] retrying(String request, int number, BooleanSupplier goesOn)
            throws IOException, InterruptedException {
        for (int attempt = 0; ; attempt++) {
            try {
                Optional<Interference> shared = interference();
                return shared.isPresent() ? shared.get().answer(request, number) : processes.answer(request, number);
            } catch (ProgramFailure e) {
                if (attempt == description.retries()) {
                    throw e;
                }
                pause(Math.min(LONGEST_PAUSE, Math.scalb(0.5, attempt)), goesOn);
            }
        }
    }

    /** If the run ends meanwhile, the design stays open: it has retries left, so it has not failed. */
    private static void pause(double seconds, BooleanSupplier goesOn) throws InterruptedException {
        for (int tenths = 0; tenths < 10 * seconds && goesOn.getAsBoolean(); tenths++) {
            Thread.sleep(100);
        }
        if (!goesOn.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private synchronized Optional<Interference> interference() {
        if (interference == null && !closed && description.workFolder() == SimulatorDescription.WorkFolder.UNSTATED) {
            interference = new Interference(description, processes, warnings);
        }
        return Optional.ofNullable(interference);
    }

    private static String request(List<Object> variables) {
        return StringUtils.join(variables, ' ');
    }

    @Override
    public synchronized boolean isInDoubt(List<Object> variables) {
        return (interference != null && interference.isInDoubt(request(variables)))
                || processes.isInDoubt(request(variables));
    }

    @Override
    public void finish() {
        close();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (folders;
                Interference shared = interference) {
            processes.close();
            if (shared != null) {
                shared.cost().ifPresent(messages);
                shared.requireNoProof();
            }
        }
    }
}
