package org.sofomore.suite.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofomore.suite.process.ProgramFailure;

/**
 * Finds out whether copies of a program that share a folder spoil each other's answers. An evaluation is suspected if
 * it overlapped with another while anything was written in the folder. Some suspected designs are evaluated again,
 * alone.
 */
final class Interference implements AutoCloseable {
    /** So many suspected designs are tried at first. After them, one is tried whenever their count has doubled. */
    private static final int FIRST_TRIED = 4;

    /** So many pairs of designs with one answer are tried, and so many failures that turn out to be true. */
    private static final int MOST_ODDITIES = 2;

    /** An answer that has gone to the wrong design is sought among so many recent ones. */
    private static final int RECENT = 8192;

    private final SharedFolder folder;
    private final Processes processes;
    private final Consumer<String> warnings;

    /** The objectives and constraints, which must repeat. An output may be a running time. */
    private final int compared;

    /** The latest answers of evaluations that overlapped, by their values. */
    private final Map<DesignKey, Answer> recent = new LinkedHashMap<>();

    private final Set<String> confirmed = ConcurrentHashMap.newKeySet();
    private final AtomicInteger suspects = new AtomicInteger();
    private final AtomicInteger pairs = new AtomicInteger();
    private final AtomicInteger trueFailures = new AtomicInteger();
    private final AtomicInteger repeats = new AtomicInteger();
    private final AtomicBoolean warned = new AtomicBoolean();
    private volatile boolean noisy;
    private volatile long lastStart = System.nanoTime();
    private volatile String cause = "";
    private volatile @Nullable OutOfStep proven;

    private record Answer(String request, int number, double[] values) {}

    Interference(SimulatorDescription description, Processes processes, Consumer<String> warnings) {
        this.processes = processes;
        this.warnings = warnings;
        noisy = description.noisy();
        compared = description.objectives().size() + description.constraints().size();
        folder = SharedFolder.join(description.folder());
    }

    double[] answer(String request, int number) throws IOException, InterruptedException {
        SharedFolder.Turn turn = folder.begin(
                noisy && warned.get() && folder.writtenSince(lastStart).isPresent());
        Answer answer;
        try {
            requireNoProof();
            answer = new Answer(request, number, processes.answer(request, number));
        } catch (ProgramFailure e) {
            // A file that another copy has spoilt may well be the cause.
            if (!isSuspected(folder.end(turn), turn) || trueFailures.incrementAndGet() > MOST_ODDITIES) {
                throw e;
            }
            double[] values = alone(request, number);
            trueFailures.decrementAndGet();
            return values;
        } catch (IOException | InterruptedException | RuntimeException e) {
            folder.end(turn);
            throw e;
        }
        boolean overlapped = folder.end(turn);
        Optional<Answer> twin = overlapped ? twin(answer) : Optional.empty();
        lastStart = turn.start();
        return isSuspected(overlapped, turn) ? settled(answer, twin) : answer.values;
    }

    private boolean isSuspected(boolean overlapped, SharedFolder.Turn turn) {
        Optional<Path> file = folder.writtenSince(turn.start()).filter(written -> overlapped);
        if (file.isEmpty() && (!overlapped || noisy || folder.seesAll())) {
            return false;
        }
        cause = file.map(name -> name + " was written in the program's folder")
                .orElse("the program's folder is too large to be watched");
        return true;
    }

    /** Another design with the same answer. A copy that reads another's file gives one. */
    private synchronized Optional<Answer> twin(Answer answer) {
        Answer earlier = recent.put(DesignKey.of(Arrays.copyOf(answer.values, compared)), answer);
        if (recent.size() > RECENT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return Optional.ofNullable(earlier)
                .filter(other -> !other.request.equals(answer.request) && !Double.isNaN(answer.values[0]));
    }

    private double[] settled(Answer answer, Optional<Answer> twin) throws IOException, InterruptedException {
        int count = suspects.incrementAndGet();
        boolean paired = twin.isPresent() && pairs.incrementAndGet() <= MOST_ODDITIES;
        if (!noisy && (paired || count <= FIRST_TRIED || Integer.bitCount(count) == 1)) {
            check(answer);
        }
        if (!noisy && paired) {
            check(twin.orElseThrow());
        }
        requireNoProof();
        if (!noisy) {
            return answer.values;
        }
        // Noise hides a wrong answer, so no suspected one is used.
        if (!warned.getAndSet(true)) {
            warnings.accept(cause
                    + ", and noisy answers cannot show whether that does harm. The copies take turns while the writing goes on. "
                    + OutOfStep.REMEDY + ". If the file does no harm, set workFolder = \"shared\"");
        }
        return alone(answer.request, answer.number);
    }

    /** A design that does not repeat is evaluated once more, to tell interference from noise. */
    private void check(Answer answer) throws IOException, InterruptedException {
        double[] again = aloneOrFailed(answer);
        if (agree(answer.values, again)) {
            confirmed.add(answer.request);
        } else if (noisy || !agree(again, aloneOrFailed(answer))) {
            noisy = true;
        } else {
            proven = OutOfStep.inSharedFolder(cause);
        }
    }

    private double[] aloneOrFailed(Answer answer) throws IOException, InterruptedException {
        try {
            return alone(answer.request, answer.number);
        } catch (ProgramFailure e) {
            return DoubleStream.generate(() -> Double.NaN).limit(compared).toArray();
        }
    }

    private double[] alone(String request, int number) throws IOException, InterruptedException {
        SharedFolder.Turn turn = folder.begin(true);
        try {
            requireNoProof();
            repeats.incrementAndGet();
            return processes.answer(request, number);
        } finally {
            folder.end(turn);
        }
    }

    /** A parallel sum may differ in its last digits. */
    private boolean agree(double[] first, double[] second) {
        return IntStream.range(0, compared)
                .allMatch(i -> Double.compare(first[i], second[i]) == 0
                        || Math.abs(first[i] - second[i]) <= 1e-12 * Math.min(Math.abs(first[i]), Math.abs(second[i])));
    }

    void requireNoProof() {
        OutOfStep found = proven;
        if (found != null) {
            throw found;
        }
    }

    boolean isInDoubt(String request) {
        return proven != null && !confirmed.contains(request);
    }

    /** What the trying has cost, if it has found no harm. */
    Optional<String> cost() {
        return Optional.of(repeats + " evaluation(s) were repeated alone, because " + cause
                        + ". No harm showed. workFolder in the problem file saves these repeats.")
                .filter(text -> repeats.get() > 0 && proven == null && !noisy);
    }

    @Override
    public void close() {
        folder.leave();
    }
}
