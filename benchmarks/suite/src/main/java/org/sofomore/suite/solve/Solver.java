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
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.adapter.Adapter;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.ProgressLine;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.run.Observer;
import org.sofomore.suite.run.Watchdog;
import org.sofomore.suite.study.Region;

/** Runs one algorithm on one problem, from the start or from what the job's folder holds. */
public final class Solver {
    private static final String CHECKPOINT = "checkpoint";
    private static final long LEAST_SAVING_GAP = TimeUnit.SECONDS.toNanos(1);

    /** After so many known points in a row, the algorithm has nothing new to ask. */
    private static final int MOST_REPEATS = 20_000;

    private final Job job;
    private final Problem problem;
    private final Catalog catalog;
    private final PrintWriter messages;
    private final Path file;

    public Solver(Job job, Problem problem, Catalog catalog, PrintWriter messages) {
        this.job = job;
        this.problem = problem;
        this.catalog = catalog;
        this.messages = messages;
        file = job.folder().resolve(CHECKPOINT);
    }

    /** Writes the results, also after a failure, and tells whether the run succeeded. */
    public boolean solve(PrintWriter out) throws IOException, InterruptedException {
        String identity = job.identity(problem);
        SavedRun saved = Files.exists(file)
                ? SavedRun.read(file)
                : new SavedRun(identity, 0, 0, List.of(), 0, job.budget(), job.workers(), 0, new byte[0]);
        BadInput.require(
                saved.identity().equalsIgnoreCase(identity),
                file + " belongs to " + saved.identity() + ", not to " + identity
                        + "; use those settings, or another --out");
        if (saved.firstBudget() == 0) {
            saved = new SavedRun(
                    identity,
                    saved.evaluations(),
                    saved.largestStep(),
                    saved.archive(),
                    saved.unrecorded(),
                    job.budget(),
                    1,
                    0,
                    saved.algorithmState());
        }
        try (Workers workers =
                new Workers(problem, job, warning -> messages.println("sofomore: warning: " + warning))) {
            Ledger ledger = new Ledger(problem, workers, job);
            Algorithm algorithm = create(ledger, saved);
            SafeFiles.prepareFolder(job.folder());
            if (!Files.exists(file) && !Files.exists(job.folder().resolve(Journal.NAME))) {
                SafeFiles.requireAbsent(job.folder(), "front.csv", "archive.csv", "front.svg", "front.png");
            }
            try (Journal journal = new Journal(job.folder(), problem, identity);
                    Ending ending = new Ending(job.timeLimit())) {
                return new Attempt(algorithm, ledger, workers, journal, ending, saved).finish(out);
            }
        }
    }

    /** It is told the budget and the workers of the first call, so that a later call replays it exactly. */
    private Algorithm create(Problem seen, SavedRun saved) {
        TypedProperties offered = new TypedProperties();
        offered.setInt("maxEvaluations", saved.firstBudget());
        offered.setInt("batchSize", saved.width());
        Region.usualFor(problem).offer(offered);
        PRNG.setSeed(job.seed());
        Algorithm algorithm = catalog.algorithm(job.algorithm(), seen, job.properties(), offered);
        if (!job.starts().isEmpty()) {
            Adapter.of(algorithm)
                    .inject(
                            algorithm,
                            job.starts().stream()
                                    .map(design -> Designs.solution(design, seen))
                                    .toList());
        }
        return algorithm;
    }

    /** One call's part of the run. */
    private final class Attempt {
        private final Algorithm algorithm;
        private final Adapter adapter;
        private final Ledger ledger;
        private final Workers workers;
        private final Journal journal;
        private final Ending ending;
        private final SavedRun saved;
        private int largestStep;
        private String remark = "";

        Attempt(Algorithm algorithm, Ledger ledger, Workers workers, Journal journal, Ending ending, SavedRun saved)
                throws IOException {
            this.algorithm = algorithm;
            this.ledger = ledger;
            this.workers = workers;
            this.journal = journal;
            this.ending = ending;
            adapter = Adapter.of(algorithm);
            // A journal that has lost its end is replayed from the start, and what it lacks is evaluated again.
            boolean whole = ledger.open(journal, saved) || saved.unrecorded() > 0;
            this.saved = whole ? saved : saved.at(0, 0, 0, new byte[0]);
            if (!whole) {
                ledger.open(journal, this.saved);
            }
            largestStep = this.saved.largestStep();
            boolean loads = this.saved.algorithmState().length > 0 && adapter.canLoad();
            if (loads) {
                try (ObjectInputStream stream = new ClassLoaderObjectInputStream(
                        catalog.loader(), new ByteArrayInputStream(saved.algorithmState()))) {
                    algorithm.loadState(stream);
                } catch (IOException | ClassNotFoundException | FrameworkException e) {
                    throw new BadInput(
                            file + " cannot be resumed (" + Failures.describe(e) + "); choose another --out");
                }
            }
            this.saved.write(file);
            if (ledger.evaluations() > 0) {
                messages.println("Resuming after " + ledger.evaluations() + " evaluations"
                        + (loads || saved.unrecorded() == 0
                                ? ""
                                : ", with the points found; the algorithm has no saved state and starts afresh"));
            }
        }

        boolean finish(PrintWriter out) throws InterruptedException {
            Findings findings = new Findings(job.folder(), problem);
            List<Found> front;
            try (ProgressLine progress = new ProgressLine(
                    messages, "evaluations", Math.min(job.budget(), ledger.evaluations()), job.budget())) {
                // The program's own timeout, which has the better message, comes first.
                front = Watchdog.run(() -> run(progress), ledger::pulse, job.timeoutSeconds() + 10, ending::isOverdue);
            } catch (ExecutionException e) {
                workers.halt(new CancellationException());
                workers.drain(() -> !ending.isDue() && !Failures.describe(e).startsWith("hung"));
                workers.close();
                front = ledger.archive();
                if (!(e.getCause() instanceof CancellationException)) {
                    findings.write(front, front);
                    messages.println("sofomore: the run failed after " + ledger.evaluations() + " evaluations: "
                            + Failures.describe(e) + ". All non-dominated points found are in "
                            + job.folder().resolve("front.csv") + ", and no evaluation is repeated when you go on");
                    return false;
                }
                remark = ending.reason()
                        + " within a step, so the front is that of all points evaluated. Repeat the command to go on.";
            }
            findings.write(front, ledger.archive());
            findings.report(algorithm, ledger.evaluations(), workers.failures(), remark, out, messages);
            return true;
        }

        /** Most algorithms stop before a step that might not fit the budget, so that no evaluation is wasted. */
        private boolean goesOn() {
            int needed = adapter.survivesCutStep() ? 1 : Math.max(1, largestStep);
            if (ledger.repeats() >= MOST_REPEATS) {
                remark = "Ended early: the algorithm asks for no new point any more.";
            } else if (ending.isDue()) {
                remark = ending.reason() + ". Repeat the command to go on.";
            }
            return remark.isEmpty()
                    && !algorithm.isTerminated()
                    && (ledger.isReplaying() || (long) ledger.reached() + needed <= job.budget())
                    && !Thread.currentThread().isInterrupted();
        }

        private List<Found> run(ProgressLine progress) throws IOException {
            long nextSaving = System.nanoTime() + LEAST_SAVING_GAP;
            List<Solution> cut = List.of();
            try {
                while (goesOn()) {
                    int before = algorithm.getNumberOfEvaluations();
                    // The framework cannot save its generator, so each step gets a seed of its own.
                    PRNG.setSeed(SafeFiles.hash(job.seed() + "\n" + before));
                    algorithm.step();
                    ledger.finishStep();
                    largestStep = Math.max(largestStep, algorithm.getNumberOfEvaluations() - before);
                    progress.stepTo(Math.min(job.budget(), ledger.evaluations()));
                    long now = System.nanoTime();
                    if (now - nextSaving >= 0) {
                        checkpoint();
                        nextSaving = now + Math.max(LEAST_SAVING_GAP, 20 * (System.nanoTime() - now));
                    }
                }
                checkpoint();
            } catch (RuntimeException e) {
                if (!Failures.involves(e, Observer.BudgetSpent.class)) {
                    throw e;
                }
                cut = ledger.finishStep();
                if (!adapter.survivesCutStep()) {
                    remark = "The budget ended within a step, so the front is that of all points evaluated.";
                    return ledger.archive();
                }
            }
            if (!algorithm.isInitialized() || ledger.isReplaying()) {
                return ledger.archive();
            }
            return adapter.resultWith(algorithm, cut).stream()
                    .filter(solution -> Values.of(solution).isValid())
                    .map(Found::of)
                    .toList();
        }

        private void checkpoint() throws IOException {
            if (adapter.savesItself() && algorithm.isInitialized() && !ledger.isReplaying()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
                    algorithm.saveState(stream);
                } catch (NotSerializableException e) {
                    return;
                }
                journal.sync();
                saved.at(ledger.reached(), largestStep, ledger.repeats(), bytes.toByteArray())
                        .write(file);
            }
        }
    }
}
