package org.sofomore.suite.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Json;

/**
 * Every contender on every task, so many times.
 *
 * @param baseline the label that the others are tested against, or empty for the first
 * @param bestKnown the best known hypervolumes, by problem
 * @param files the absolute paths of the problem files by problem, and of the folders in which commands run and results
 *     lie
 * @param watchKernels whether runs of the COMO algorithms also record what their kernels do
 */
public record Study(
        long seed,
        int runs,
        List<Contender> algorithms,
        List<Task> tasks,
        boolean watchKernels,
        String baseline,
        Map<String, Double> bestKnown,
        Map<String, String> files) {
    public static final int MAX_RUNS = 1_000_000;

    public Study {
        files = new TreeMap<>(Objects.requireNonNullElse(files, Map.of()));
        baseline = Objects.requireNonNullElse(baseline, "");
        bestKnown = new TreeMap<>(Objects.requireNonNullElse(bestKnown, Map.of()));
        BadInput.between("runs", runs, 1, MAX_RUNS);
        BadInput.require(
                (long) runs * algorithms.size() * tasks.size() <= MAX_RUNS,
                "A study holds at most " + MAX_RUNS + " runs; split it");
    }

    public Study with(int otherRuns, String otherBaseline) {
        return new Study(
                seed,
                otherRuns,
                algorithms,
                tasks,
                watchKernels,
                otherBaseline.isEmpty() ? baseline : otherBaseline,
                bestKnown,
                files);
    }

    static String folderKey(Contender contender) {
        return "algorithm " + contender.label();
    }

    /** That of the study file which has named a command or results. */
    public Path folderOf(Contender contender) {
        return Path.of(files.getOrDefault(folderKey(contender), "."));
    }

    /** The algorithm that the others are tested against. */
    public Contender standard() {
        return algorithms.stream()
                .filter(contender -> baseline.isEmpty() || contender.label().equalsIgnoreCase(baseline))
                .findFirst()
                .orElseThrow(() -> BadInput.unknown(
                        "baseline",
                        baseline,
                        algorithms.stream().map(Contender::label).toList()));
    }

    /** First runs first, so that an unfinished study is balanced. */
    public List<RunKey> keys() {
        return IntStream.rangeClosed(1, runs)
                .boxed()
                .flatMap(run -> tasks.stream()
                        .flatMap(task -> algorithms.stream()
                                .filter(contender -> contender.enters(task))
                                .map(contender -> new RunKey(contender, task, run))))
                .toList();
    }

    /** This study with whatever another adds. Where both define a thing, they must agree. */
    public Study extendedBy(Study other) {
        BadInput.require(seed == other.seed, "it has the seed " + seed + ", not " + other.seed);
        Map<String, Double> known = new TreeMap<>(bestKnown);
        known.putAll(other.bestKnown);
        Map<String, String> located = new TreeMap<>(files);
        located.putAll(other.files);
        return new Study(
                seed,
                Math.max(runs, other.runs),
                union(
                        algorithms.stream().map(other::correction).toList(),
                        other.algorithms,
                        Contender::label,
                        contender -> contender),
                union(tasks, other.tasks, Task::title, Task::settings),
                watchKernels,
                other.baseline.isEmpty() ? baseline : other.baseline,
                known,
                located);
    }

    /** Imported fronts are read anew each time, so their place may change. */
    private Contender correction(Contender old) {
        return algorithms.stream()
                .filter(own ->
                        old.isImported() && own.isImported() && own.label().equals(old.label()))
                .findFirst()
                .orElse(old);
    }

    private static <T> List<T> union(List<T> old, List<T> added, Function<T, String> name, UnaryOperator<T> settings) {
        Map<String, T> all = new LinkedHashMap<>();
        for (T entry : Stream.concat(old.stream(), added.stream()).toList()) {
            T known = all.computeIfAbsent(name.apply(entry).toLowerCase(Locale.ROOT), key -> entry);
            if (!settings.apply(known).equals(settings.apply(entry))) {
                throw new BadInput("it has " + name.apply(known) + " with "
                        + Json.difference(settings.apply(known), settings.apply(entry)));
            }
        }
        return List.copyOf(all.values());
    }
}
