package org.sofomore.suite.solve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.ProgressLine;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.run.Observer;
import org.sofomore.suite.run.Watchdog;

/** Runs one algorithm on one problem, from the start or from the checkpoint in the job's folder. */
public final class Solver {
    private static final String CHECKPOINT = "checkpoint";
    private static final long LEAST_SAVING_GAP = TimeUnit.SECONDS.toNanos(1);

    private final Job job;
    private final Problem problem;
    private final Catalog catalog;
    private final PrintWriter messages;
    private final Observer<Found> observer;
    private final String identity;
    private int largestStep;
    /** The algorithm's state at the last checkpoint. */
    private volatile byte[] state = {};

    public Solver(Job job, Problem problem, Catalog catalog, PrintWriter messages) {
        this.job = job;
        this.problem = problem;
        this.catalog = catalog;
        this.messages = messages;
        observer = new Observer<>(problem, job.budget(), new double[problem.getNumberOfObjectives()], Found::of);
        identity = job.identity(problem);
    }

    /** Writes the results, also after a failure, and tells whether the run succeeded. */
    public boolean solve(PrintWriter out) throws IOException, InterruptedException {
        try (Workers workers = Workers.of(observer, job.workers())) {
            Algorithm algorithm = prepare(workers);
            Findings findings = new Findings(job.folder(), problem);
            try (ProgressLine progress = new ProgressLine(
                    messages, "evaluations", Math.min(job.budget(), observer.evaluations()), job.budget())) {
                // The program's own timeout, which has the better message, comes first.
                List<Found> front = Watchdog.run(
                        () -> run(algorithm, workers, progress), observer::evaluations, job.timeoutSeconds() + 5);
                findings.write(front, observer.archived());
            } catch (ExecutionException e) {
                workers.close();
                save();
                findings.write(observer.archived(), observer.archived());
                messages.println("sofomore: the run failed after " + observer.evaluations() + " evaluations: "
                        + Failures.describe(e) + ". All non-dominated points found are in "
                        + job.folder().resolve("front.csv") + "; repeat the command to go on");
                return false;
            }
            out.println(findings.summary(algorithm, observer.evaluations()));
            return true;
        }
    }

    private Algorithm prepare(Problem observed) throws IOException {
        TypedProperties offered = new TypedProperties();
        offered.setInt("maxEvaluations", job.budget());
        PRNG.setSeed(job.seed());
        Algorithm algorithm = catalog.algorithm(job.algorithm(), observed, job.properties(), offered);
        SafeFiles.prepareFolder(job.folder());
        Path file = job.folder().resolve(CHECKPOINT);
        if (!Files.exists(file)) {
            SafeFiles.requireAbsent(job.folder(), "front.csv", "archive.csv", "front.svg", "front.png");
            return algorithm;
        }
        SavedRun saved = SavedRun.read(file);
        BadInput.require(
                saved.identity().equalsIgnoreCase(identity),
                file + " belongs to " + saved.identity() + ", not to " + identity
                        + "; use those settings, or another --out");
        observer.resume(saved.evaluations(), saved.archive(), Found::minimised);
        largestStep = saved.largestStep();
        state = saved.algorithmState();
        if (state.length > 0) {
            try (ObjectInputStream stream =
                    new ClassLoaderObjectInputStream(catalog.loader(), new ByteArrayInputStream(state))) {
                algorithm.loadState(stream);
            } catch (IOException | ClassNotFoundException | FrameworkException e) {
                throw new BadInput(file + " cannot be resumed (" + Failures.describe(e) + "); choose another --out");
            }
        }
        messages.println("Resuming after " + saved.evaluations() + " evaluations"
                + (state.length > 0
                        ? ""
                        : ", with the points found; the algorithm has no saved state and starts afresh"));
        return algorithm;
    }

    /**
     * Stops before a step that might not fit the budget, so that no evaluation is wasted and a later call can go on.
     */
    private List<Found> run(Algorithm algorithm, Workers workers, ProgressLine progress) throws IOException {
        long nextSaving = 0;
        try {
            while (!algorithm.isTerminated()
                    && (long) observer.evaluations() + Math.max(1, largestStep) <= job.budget()
                    && !Thread.currentThread().isInterrupted()) {
                int before = algorithm.getNumberOfEvaluations();
                // The framework cannot save its generator, so each step gets a seed of its own.
                PRNG.setSeed(SafeFiles.hash(job.seed() + "\n" + observer.evaluations()));
                algorithm.step();
                workers.finishStep();
                largestStep = Math.max(largestStep, algorithm.getNumberOfEvaluations() - before);
                progress.stepTo(observer.evaluations());
                long now = System.nanoTime();
                if (nextSaving == 0 || now - nextSaving >= 0) {
                    checkpoint(algorithm);
                    nextSaving = now + Math.max(LEAST_SAVING_GAP, 20 * (System.nanoTime() - now));
                }
            }
        } catch (RuntimeException e) {
            if (!Failures.involves(e, Observer.BudgetSpent.class)) {
                throw e;
            }
            messages.println("The budget ended within a step, so the front is that of all points evaluated");
            save();
            return observer.archived();
        }
        if (!algorithm.isInitialized()) {
            return observer.archived();
        }
        checkpoint(algorithm);
        return algorithm.getResult().asList().stream().map(Found::of).toList();
    }

    private void checkpoint(Algorithm algorithm) throws IOException {
        // The inherited method saves the evaluation counter and nothing else.
        if (MethodUtils.getMatchingMethod(algorithm.getClass(), "saveState", ObjectOutputStream.class)
                        .getDeclaringClass()
                != AbstractAlgorithm.class) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
                algorithm.saveState(stream);
            } catch (NotSerializableException e) {
                bytes.reset();
            }
            state = bytes.toByteArray();
        }
        save();
    }

    private synchronized void save() throws IOException {
        new SavedRun(identity, observer.evaluations(), largestStep, observer.archived(), state)
                .write(job.folder().resolve(CHECKPOINT));
    }
}
