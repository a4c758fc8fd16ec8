package org.sofomore.suite.solve;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.sofomore.suite.external.ExternalProgram;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.run.InterruptibleRandom;

/** Makes the calls of the problem: several at a time if the job says so, each with a seed of its own, and each written down. */
final class Workers implements AutoCloseable {
    /** So many failures are skipped whatever their share. */
    private static final int FREE_FAILURES = 10;

    final DistributedProblem distributed;
    private final Problem problem;
    private final Job job;
    private final Consumer<String> warnings;
    private final ExecutorService pool;
    private final Map<Solution, Runnable> tasks = new ConcurrentHashMap<>();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();
    private final AtomicReference<@Nullable RuntimeException> halt = new AtomicReference<>();
    private final AtomicBoolean signsDoubted = new AtomicBoolean();

    Workers(Problem problem, Job job, Consumer<String> warnings) {
        this.problem = problem;
        this.job = job;
        this.warnings = warnings;
        pool = Executors.newFixedThreadPool(job.workers(), work -> {
            Thread thread = new Thread(work, "worker");
            thread.setDaemon(true);
            return thread;
        });
        distributed = new DistributedProblem(
                new ProblemWrapper(problem) {
                    @Override
                    public void evaluate(Solution solution) {
                        Objects.requireNonNull(tasks.remove(solution)).run();
                    }
                },
                pool);
        signsDoubted.set(!(problem instanceof ExternalProgram program
                && program.description().kinds().isEmpty()));
    }

    /** Runs a task that fills a solution in. Whoever reads the solution's values waits for it. */
    void submit(Solution solution, Runnable task) {
        if (job.workers() == 1) {
            task.run();
        } else {
            tasks.put(solution, task);
            distributed.evaluate(solution);
        }
    }

    /** Evaluates the variables of a solution, and returns what it has written down. */
    Journal.Entry call(Solution solution, long number, Journal journal) {
        RuntimeException earlier = halt.get();
        if (earlier != null) {
            throw earlier;
        }
        // A worker that reads a value of a distributed solution waits for itself for ever, so the problem gets a plain
        // one.
        Solution plain = problem.newSolution();
        for (int i = 0; i < plain.getNumberOfVariables(); i++) {
            plain.setVariable(i, solution.getVariable(i));
        }
        Values values;
        try {
            InterruptibleRandom.aside(
                    new SplittableRandom(job.seed()).nextLong() ^ new SplittableRandom(number).nextLong(),
                    () -> problem.evaluate(plain));
            values = Values.of(plain);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            skip(e, plain);
            values = Values.failure(problem);
        }
        Journal.Entry entry = new Journal.Entry(number, Variables.of(plain), values);
        journal.append(entry);
        count(values);
        solution.addAttributes(plain.getAttributes());
        return entry;
    }

    private void skip(RuntimeException cause, Solution point) {
        String what = Failures.describe(cause)
                + (problem instanceof ExternalProgram
                        ? ""
                        : " (it was given: " + StringUtils.join(Variables.of(point), ' ') + ")");
        int failed = failures.get() + 1;
        boolean tooMany = failed > FREE_FAILURES && failed > job.failureShare() * (finished.get() + 1);
        if (job.failureShare() < 0 || tooMany) {
            RuntimeException stop = new FrameworkException(what
                    + (job.failureShare() < 0
                            ? ". Repair it, or add --on-failure skip to pass over such points"
                            : ". " + failed + " of " + (finished.get() + 1)
                                    + " points have failed; repair it, or raise --max-failures"));
            halt(stop);
            throw stop;
        }
        if (failed == 1) {
            warnings.accept("skipping a point, and from now on without a word: " + what);
        }
    }

    /** Takes note of an evaluation, also of one that an earlier call has made. */
    void count(Values values) {
        finished.incrementAndGet();
        failures.addAndGet(values.failed() ? 1 : 0);
        if (!signsDoubted.get()
                && Arrays.stream(values.constraints()).anyMatch(value -> value < -1e-10)
                && !signsDoubted.getAndSet(true)) {
            warnings.accept(
                    "a constraint is negative, which counts as violated: by default only 0 is met. If g <= 0 is meant, add --constraint-kind le and choose another --out");
        }
    }

    void forget() {
        finished.set(0);
        failures.set(0);
    }

    int finished() {
        return finished.get();
    }

    int failures() {
        return failures.get();
    }

    /** No further call begins. */
    void halt(RuntimeException reason) {
        halt.compareAndSet(null, reason);
    }

    /** Waits for the calls under way, which have been paid for, as long as the job's timeout or until told to stop. */
    void drain(BooleanSupplier patient) throws InterruptedException {
        pool.shutdown();
        for (long waited = 0; waited < 10L * job.timeoutSeconds() + 50 && patient.getAsBoolean(); waited++) {
            if (pool.awaitTermination(100, TimeUnit.MILLISECONDS)) {
                return;
            }
        }
    }

    /** Leaves the problem open. */
    @Override
    public void close() {
        pool.shutdownNow();
    }
}
