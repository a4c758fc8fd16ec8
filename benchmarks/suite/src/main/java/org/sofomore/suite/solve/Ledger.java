package org.sofomore.suite.solve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.sofomore.core.indicator.Archive;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.run.Observer;
import org.sofomore.suite.study.Objectives;

/**
 * The problem as the algorithm sees it in solve. Nothing is paid for twice: a point that was asked before, or that the
 * {@link Journal} of an earlier call holds, is answered from there. It decides in the algorithm's thread, so the number of
 * workers changes nothing.
 */
final class Ledger extends ProblemWrapper {
    /** It forgets the oldest points beyond so many. */
    private static final int REMEMBERED = 2_000_000;

    private final Problem plain;
    private final Workers workers;
    private final Job job;
    private final Map<UUID, CompletableFuture<Values>> known = new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<UUID, CompletableFuture<Values>> eldest) {
            return size() > REMEMBERED;
        }
    };

    /** What the journal holds and the algorithm has not asked for yet. */
    private final Map<UUID, Queue<Journal.Entry>> ahead = new HashMap<>();

    private final List<Solution> step = new ArrayList<>();
    private final Queue<CompletableFuture<Journal.Entry>> calls = new ConcurrentLinkedQueue<>();
    private final Archive<Found> archive;

    private @Nullable Journal journal;

    /** The evaluations that have been paid for or begun, and those of them that the algorithm has got to. */
    private int paid;

    private int reached;
    private int unrecorded;
    private int repeats;
    private final AtomicInteger requests = new AtomicInteger();

    Ledger(Problem plain, Workers workers, Job job) {
        super(workers.distributed);
        this.plain = plain;
        this.workers = workers;
        this.job = job;
        archive = Archive.of(new double[plain.getNumberOfObjectives()]);
    }

    /** Reads the journal. Returns false if it lacks some of the evaluations that the checkpoint has taken in. */
    boolean open(Journal opened, SavedRun saved) throws IOException {
        journal = opened;
        known.clear();
        ahead.clear();
        workers.forget();
        unrecorded = saved.unrecorded();
        paid = unrecorded;
        saved.archive().forEach(point -> archive.add(point.minimised(), point));
        opened.replay(entry -> {
            paid++;
            workers.count(entry.values());
            keep(entry);
            if (paid <= saved.evaluations()) {
                known.put(key(entry.variables()), CompletableFuture.completedFuture(entry.values()));
            } else {
                ahead.computeIfAbsent(
                                key(entry.variables()),
                                absent -> new PriorityQueue<>(1, Comparator.comparingLong(Journal.Entry::number)))
                        .add(entry);
            }
        });
        reached = Math.min(paid, saved.evaluations());
        repeats = saved.repeats();
        return paid >= saved.evaluations();
    }

    private static UUID key(List<Object> variables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Object value : variables) {
            bytes.writeBytes(
                    value instanceof Number number
                            ? ByteBuffer.allocate(Double.BYTES)
                                    .putDouble(number.doubleValue() + 0.0)
                                    .array()
                            : (value + "\0").getBytes(StandardCharsets.UTF_8));
        }
        return UUID.nameUUIDFromBytes(bytes.toByteArray());
    }

    @Override
    public void evaluate(Solution solution) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        requests.incrementAndGet();
        List<Object> variables = Variables.of(solution);
        UUID key = key(variables);
        CompletableFuture<Values> earlier = job.noisy() ? null : known.get(key);
        Journal.Entry replayed = earlier == null ? takeAhead(key) : null;
        if (earlier == null && replayed == null && paid >= job.budget()) {
            throw new Observer.BudgetSpent();
        }
        step.add(solution);
        repeats = earlier == null ? 0 : repeats + 1;
        if (earlier != null) {
            workers.submit(solution, () -> earlier.join().copyTo(solution, plain.newSolution()));
            return;
        }
        reached++;
        if (replayed != null) {
            known.put(key, CompletableFuture.completedFuture(replayed.values()));
            replayed.values().copyTo(solution, plain.newSolution());
            return;
        }
        paid++;
        long number = reached;
        CompletableFuture<Journal.Entry> call = new CompletableFuture<>();
        calls.add(call);
        known.put(key, call.thenApply(Journal.Entry::values));
        workers.submit(solution, () -> {
            try {
                Journal.Entry entry = workers.call(solution, number, Objects.requireNonNull(journal));
                entry.values().copyTo(solution, plain.newSolution());
                call.complete(entry);
            } catch (RuntimeException | Error e) {
                call.completeExceptionally(e);
                throw e;
            }
        });
    }

    private Journal.@Nullable Entry takeAhead(UUID key) {
        Queue<Journal.Entry> entries = ahead.get(key);
        if (entries != null && entries.size() == 1) {
            ahead.remove(key);
        }
        return entries == null ? null : entries.remove();
    }

    /** Waits for the evaluations of the step, and returns its solutions. */
    List<Solution> finishStep() {
        step.forEach(Solution::getObjectiveValues);
        if (!calls.isEmpty() && !ahead.isEmpty()) {
            // The algorithm has taken another way than before. The rest of the journal still counts, and is not asked
            // again.
            ahead.forEach((key, entries) -> known.put(
                    key, CompletableFuture.completedFuture(entries.element().values())));
            ahead.clear();
            reached = paid;
        }
        List<Solution> done = List.copyOf(step);
        step.clear();
        collect();
        return done;
    }

    private synchronized void collect() {
        for (CompletableFuture<Journal.Entry> call = calls.poll(); call != null; call = calls.poll()) {
            if (call.isDone() && !call.isCompletedExceptionally()) {
                keep(call.join());
            }
        }
    }

    private void keep(Journal.Entry entry) {
        if (entry.values().counts()) {
            Found point = new Found(
                    entry.variables(),
                    entry.values().objectives(),
                    Objectives.flip(plain, entry.values().objectives()),
                    0);
            archive.add(point.minimised(), point);
        }
    }

    /** All feasible non-dominated points that have been paid for. */
    synchronized List<Found> archive() {
        collect();
        return archive.values();
    }

    /** Whether the algorithm has yet to get to the end of the journal. */
    boolean isReplaying() {
        return !ahead.isEmpty();
    }

    int reached() {
        return reached;
    }

    int evaluations() {
        return unrecorded + workers.finished();
    }

    /** How many points in a row were no new ones. */
    int repeats() {
        return repeats;
    }

    /** Changes whenever anything happens. */
    int pulse() {
        return requests.get() + workers.finished();
    }
}
