package org.sofomore.jmh;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks for {@code sofomore bench}. For JMH's own options, start {@code org.openjdk.jmh.Main} instead.
 */
public final class Bench {
    private static final String OURS = "sofomore";

    private Bench() {}

    /** The arguments are "quick" or "full", and "pattern=" followed by a part of a benchmark's name. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        boolean quick = List.of(args).contains("quick");
        String pattern = Arrays.stream(args)
                .filter(word -> word.startsWith("pattern="))
                .map(word -> word.substring("pattern=".length()))
                .findFirst()
                .orElse("");
        TimeValue time = TimeValue.milliseconds(quick ? 400 : 700);
        // The heap is touched beforehand, or the first page faults would be measured instead of the code.
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("(?i)jmh\\.\\w*" + Pattern.quote(pattern) + "\\w*\\.")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsAppend("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                .warmupIterations(quick ? 4 : 5)
                .warmupTime(time)
                .measurementIterations(quick ? 2 : 5)
                .measurementTime(time)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        if (quick) {
            options.exclude("jmh\\.Large");
        }
        try {
            System.out.print(table(new Runner(
                            options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                    .run()));
        } catch (NoBenchmarksException e) {
            System.err.println(
                    "sofomore: no benchmark's name contains '" + pattern
                            + "'; try hypervolume, contributions, uhvi, archive, subset, cma or algorithm, or without --quick, como, hybrid or workers");
            System.exit(2);
        } catch (RunnerException e) {
            System.err.println("sofomore: " + e.getMessage());
            System.exit(1);
        }
    }

    private static String table(Collection<RunResult> results) {
        Map<String, SortedMap<String, RunResult>> cases = new LinkedHashMap<>();
        for (RunResult result : results) {
            String[] name = result.getParams().getBenchmark().split("\\.", -1);
            String label = name[name.length - 2].replace("Benchmark", "")
                    + result.getParams().getParamsKeys().stream()
                            .map(key -> " " + result.getParams().getParam(key))
                            .collect(Collectors.joining());
            cases.computeIfAbsent(label, absent -> new TreeMap<>()).put(name[name.length - 1], result);
        }
        StringBuilder table = new StringBuilder(
                "| Benchmark | Sofomore | Allocated | Peers, and how many times as long they take |\n|---|---|---|---|\n");
        cases.forEach((label, methods) -> {
            RunResult ours = Objects.requireNonNull(methods.remove(OURS));
            String peers = methods.entrySet().stream()
                    .map(peer -> String.format(
                            "%s %s (%.2fx)",
                            peer.getKey(), time(peer.getValue()), score(peer.getValue()) / score(ours)))
                    .collect(Collectors.joining(", "));
            double bytes = Objects.requireNonNull(ours.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            table.append(String.format("| %s | %s | %.0f B | %s |\n", label, time(ours), bytes, peers));
        });
        return table.toString();
    }

    private static double score(RunResult result) {
        return result.getPrimaryResult().getScore();
    }

    private static String time(RunResult result) {
        int unit = (int) Math.max(0, Math.min(3, Math.log10(score(result)) / 3));
        return String.format(
                "%.3g %s",
                score(result) / Math.pow(1000, unit),
                List.of("ns", "us", "ms", "s").get(unit));
    }
}
