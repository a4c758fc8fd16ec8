package org.sofomore.suite.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Json;

/**
 * Every contender on every task, so many times.
 *
 * @param watchKernels whether runs of the COMO algorithms also record what their kernels do
 */
public record Study(long seed, int runs, List<Contender> algorithms, List<Task> tasks, boolean watchKernels) {
    public static final int MAX_RUNS = 1_000_000;

    public Study {
        BadInput.between("runs", runs, 1, MAX_RUNS);
        BadInput.require(
                (long) runs * algorithms.size() * tasks.size() <= MAX_RUNS,
                "A study holds at most " + MAX_RUNS + " runs; split it");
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
        return new Study(
                seed,
                Math.max(runs, other.runs),
                union(algorithms, other.algorithms, Contender::label, contender -> contender),
                union(tasks, other.tasks, Task::title, Task::settings),
                watchKernels);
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
