package org.sofomore.suite.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Task;

/** The tables that a paper prints: problems by algorithms, with the best in bold and tests against the baseline. */
final class Summary {
    private static final String READING =
            " The median, and in brackets the distance between the quartiles. The best is bold. A + or − marks a result that is better or worse than the baseline's, and ≈ one where no difference is shown (rank-sum test at level 0.05, with Holm's correction in each row).";

    private final Results results;

    /** An algorithm's results on a task as shown, and as compared: there smaller is better, and a failed run is infinite. */
    private record Sample(double[] shown, double[] costs, String prefix) {}

    Summary(Results results) {
        this.results = results;
    }

    Table hypervolume() {
        boolean bounded = results.byTask().keySet().stream()
                .anyMatch(task -> task.reference().size() > 2 && task.population() != Task.OWN);
        return table(
                "summary",
                "Hypervolume",
                "Of the best p points of each result; larger is better." + READING
                        + (bounded
                                ? " Above two objectives a larger result is cut down by greedy choice and swaps, so its value is a lower bound."
                                : "")
                        + estimates(),
                cell -> Optional.of(new Sample(
                        cell.runs().stream()
                                .mapToDouble(run -> run.failure() != null
                                                || run.trace().hypervolume().length == 0
                                        ? 0
                                        : run.trace().hypervolume()[run.trace().hypervolume().length - 1])
                                .toArray(),
                        cell.comparableGaps(Measure.CONVERGENCE),
                        cell.runs().stream().anyMatch(run -> error(run, 0) > 0) ? "~" : "")));
    }

    Table wholeResults() {
        return table(
                "whole-results",
                "Hypervolume of the whole result",
                "Of all points that each algorithm returns, with their median number in front. A larger result has the advantage here."
                        + estimates(),
                cell -> {
                    if (cell.runs().stream().anyMatch(RunRecord::predatesSizing)) {
                        return Optional.empty();
                    }
                    List<RunRecord.Whole> wholes = cell.runs().stream()
                            .map(run -> Objects.requireNonNullElse(run.whole(), new RunRecord.Whole(0, 0, 0)))
                            .toList();
                    double[] volumes = wholes.stream()
                            .mapToDouble(RunRecord.Whole::hypervolume)
                            .toArray();
                    double resolution = cell.yardstick().resolution();
                    return Optional.of(new Sample(
                            volumes,
                            Arrays.stream(volumes)
                                    .map(volume -> -Math.rint(volume / resolution))
                                    .toArray(),
                            Math.round(Quantiles.median(wholes.stream()
                                            .mapToDouble(RunRecord.Whole::size)
                                            .toArray())) + ": "
                                    + (wholes.stream().anyMatch(whole -> whole.standardError() > 0) ? "~" : "")));
                });
    }

    List<Table> distances() {
        Map<Task, Optional<Distances>> measures = new HashMap<>();
        BiFunction<Cell, ToDoubleBiFunction<Distances, double[][]>, Optional<Sample>> sample =
                (cell, indicator) -> measures.computeIfAbsent(
                                cell.task(),
                                task -> Optional.ofNullable(results.facts().get(task))
                                        .flatMap(Distances::of))
                        .map(distances -> cell.runs().stream()
                                .mapToDouble(run -> indicator.applyAsDouble(distances, run.front()))
                                .toArray())
                        .map(values -> new Sample(values, values, ""));
        String note =
                "Of the same points as the hypervolume, to the reference set and in units of its extent; smaller is better.";
        return List.of(
                table("igd-plus", "IGD+", note, cell -> sample.apply(cell, Distances::igdPlus)),
                table("epsilon", "Additive epsilon", note, cell -> sample.apply(cell, Distances::epsilon)));
    }

    private static double error(RunRecord run, int which) {
        double[] errors = run.standardErrors();
        return errors == null || errors.length <= which ? 0 : errors[which];
    }

    /** Empty if every hypervolume is exact. */
    String estimates() {
        double largest = results.cells()
                .flatMapToDouble(cell -> cell.runs().stream().flatMapToDouble(run -> {
                    RunRecord.Whole whole = run.whole();
                    return DoubleStream.of(error(run, 0), error(run, 1), whole == null ? 0 : whole.standardError())
                            .map(error -> error > 0 ? error / cell.best().archiveHypervolume() : 0);
                }))
                .max()
                .orElse(0);
        return largest == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        " Some hypervolumes are seeded estimates, since the exact value is too dear; ~ marks them. The largest standard error is %.2g%% of the best hypervolume.",
                        100 * largest);
    }

    private Table table(String name, String title, String note, Function<Cell, Optional<Sample>> sampler) {
        List<Contender> all = results.study().algorithms();
        Contender baseline = results.study().standard();
        int[][] totals = new int[all.size()][3];
        List<List<Object>> rows = new ArrayList<>();
        results.byTask().forEach((task, cells) -> {
            Map<Integer, Sample> samples = new TreeMap<>();
            cells.forEach(cell ->
                    sampler.apply(cell).ifPresent(sample -> samples.put(all.indexOf(cell.contender()), sample)));
            if (!samples.isEmpty()) {
                rows.add(row(task, samples, all.indexOf(baseline), totals));
            }
        });
        if (!rows.isEmpty()) {
            rows.add(Stream.<Object>concat(
                            Stream.of("Total +/−/≈"),
                            IntStream.range(0, all.size())
                                    .mapToObj(i -> all.get(i).equals(baseline)
                                            ? "baseline"
                                            : totals[i][0] + "/" + totals[i][1] + "/" + totals[i][2]))
                    .toList());
        }
        return new Table(
                name,
                title,
                note,
                Stream.concat(Stream.of("problem"), all.stream().map(Contender::label))
                        .toList(),
                rows);
    }

    private static List<Object> row(Task task, Map<Integer, Sample> samples, int baseline, int[][] totals) {
        Sample standard = samples.get(baseline);
        List<Integer> tested = samples.keySet().stream()
                .filter(i -> i != baseline && standard != null)
                .toList();
        List<RankSum> tests = tested.stream()
                .map(i -> RankSum.of(
                        Objects.requireNonNull(samples.get(i)).costs, Objects.requireNonNull(standard).costs))
                .toList();
        double[] adjusted = RankSum.holm(tests.stream().mapToDouble(RankSum::p).toArray());
        double least = samples.values().stream()
                .mapToDouble(sample -> Quantiles.median(sample.costs))
                .min()
                .orElseThrow();
        List<Object> row = new ArrayList<>(Collections.nCopies(totals.length + 1, ""));
        row.set(0, task.title());
        samples.forEach((i, sample) -> {
            String text = text(sample);
            int test = tested.indexOf(i);
            if (test >= 0) {
                int outcome =
                        adjusted[test] > Ranking.ALPHA ? 2 : tests.get(test).effect() > 0.5 ? 0 : 1;
                totals[i][outcome]++;
                text += " " + "+−≈".charAt(outcome);
            }
            row.set(
                    i + 1,
                    Quantiles.median(sample.costs) == least && Double.isFinite(least) ? new Table.Strong(text) : text);
        });
        return row;
    }

    private static String text(Sample sample) {
        double spread = Quantiles.of(sample.shown, 0.75) - Quantiles.of(sample.shown, 0.25);
        return !Double.isFinite(Quantiles.median(sample.costs))
                ? "no result"
                : sample.prefix + new Table.Value(Quantiles.median(sample.shown), "%.5g", "") + " ("
                        + new Table.Value(spread, spread == 0 ? "%.0f" : "%.0e", "inf")
                                .toString()
                                .replaceFirst("e([+-])0", "e$1")
                        + ")";
    }
}
