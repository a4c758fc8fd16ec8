package org.sofomore.study.description;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Json;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.Text;
import org.sofomore.common.process.ProgramFiles;
import org.sofomore.common.protocol.Pymoo;

/**
 * Every contender on every task, so many times.
 *
 * @param baseline the label that the others are tested against, or empty for the first
 * @param bestKnown the best known hypervolumes, by problem
 * @param defaultPopulation the population of a call that names none
 * @param titles the names in print, by {@link #folderKey} and {@link #problemKey}
 * @param files absolute paths: each problem file under its problem's name, each reference set under {@link
 *     #referenceSetKey}, each program's folder under {@link #folderKey}, and the study file under {@link #FILE_KEY}
 * @param watchKernels whether runs of the COMO algorithms also record what their kernels do
 * @param result {@link #POPULATION} or {@link #ARCHIVE}: the points from which the best p are chosen
 */
@RecordBuilder
public record Study(
        long seed,
        int runs,
        List<Contender> algorithms,
        List<Task> tasks,
        boolean watchKernels,
        String baseline,
        Map<String, Double> bestKnown,
        Map<String, String> files,
        Convention convention,
        String result,
        Preset preset,
        int defaultPopulation,
        Map<String, String> titles,
        List<View> views)
        implements StudyBuilder.With {

    public static final String FILE_KEY = "study file";
    public static final int MAX_RUNS = 1_000_000;
    public static final String POPULATION = "population";
    public static final String ARCHIVE = "archive";

    public Study {
        files = new TreeMap<>(files);
        bestKnown = new TreeMap<>(bestKnown);
        titles = new TreeMap<>(titles);
        BadInput.between("runs", runs, 1, MAX_RUNS);
        BadInput.require(
                (long) runs * algorithms.size() * tasks.size() <= MAX_RUNS,
                "A study holds at most " + MAX_RUNS + " runs; split it");
    }

    /** Sets the baseline and the convention. An empty text leaves the present one. */
    public Study reported(String otherBaseline, String otherConvention) {
        return withBaseline(otherBaseline.isEmpty() ? baseline : otherBaseline)
                .withConvention(otherConvention.isEmpty() ? convention : Convention.parse(otherConvention));
    }

    /** With the titles, the views and the baseline of another study. */
    public Study presentedAs(Study other) {
        return withBaseline(other.baseline).withTitles(other.titles).withViews(other.views);
    }

    /** The study file, unless the study was given on the command line. */
    public Optional<String> file() {
        return Optional.ofNullable(files.get(FILE_KEY));
    }

    /** Whether it is run and tested as PlatEMO would. */
    public boolean followsPlatemo() {
        return preset == Preset.PLATEMO;
    }

    public String titleOf(Contender contender) {
        return StringUtils.defaultIfEmpty(titles.get(folderKey(contender)), contender.label());
    }

    public String titleOf(String problem) {
        return StringUtils.defaultIfEmpty(titles.get(problemKey(problem)), problem);
    }

    public static String problemKey(String problem) {
        return "problem " + problem;
    }

    public boolean judgesArchives() {
        return result.equals(ARCHIVE);
    }

    public List<String> problems() {
        return tasks.stream().map(Task::problem).distinct().toList();
    }

    public static String folderKey(Contender contender) {
        return folderKey(contender.label());
    }

    public static String folderKey(String label) {
        return "algorithm " + label;
    }

    static String referenceSetKey(String problem) {
        return "referenceSet " + problem;
    }

    /** The folder of the study file that has named the contender's command, files or results. */
    public Path folderOf(Contender contender) {
        return Path.of(files.getOrDefault(folderKey(contender), "."));
    }

    public ProgramFiles programOf(Contender contender) {
        return new ProgramFiles(
                folderOf(contender),
                contender.origin().command(),
                contender.origin().files());
    }

    /** What runs a contender, if it is an algorithm of pymoo. */
    public Optional<Pymoo> pymoo(Contender contender) {
        return Optional.of(contender)
                .filter(each -> Pymoo.names(each.algorithm()))
                .map(each -> new Pymoo(
                        each.origin().command().isEmpty()
                                ? Pymoo.USUAL_PYTHON
                                : each.origin().command(),
                        folderOf(each)));
    }

    public Optional<Path> referenceSet(String problem) {
        return Optional.ofNullable(files.get(referenceSetKey(problem))).map(Path::of);
    }

    /** The algorithm that the others are tested against. Unless one is named it is the first, or PlatEMO's last. */
    public Contender baselineAlgorithm() {
        if (baseline.isEmpty()) {
            return algorithms.get(followsPlatemo() ? algorithms.size() - 1 : 0);
        }
        List<String> labels = algorithms.stream().map(Contender::label).toList();
        return Stream.<Function<Contender, String>>of(Contender::label, this::titleOf)
                .flatMap(name ->
                        algorithms.stream().filter(each -> name.apply(each).equalsIgnoreCase(baseline)))
                .findFirst()
                .orElseThrow(() -> BadInput.unknown("baseline", baseline, labels));
    }

    /** The numbers of a contender's runs. Those of imported runs come from their files. */
    public IntStream runsOf(Contender contender) {
        List<String> imported = contender.origin().runs();
        return imported == null
                ? IntStream.rangeClosed(1, runs)
                : imported.stream().mapToInt(contender.origin()::numberOf);
    }

    /** First runs first, so that an unfinished study is balanced. */
    public List<RunKey> keys() {
        return tasks.stream()
                .flatMap(task -> algorithms.stream()
                        .filter(contender -> contender.enters(task))
                        .flatMap(contender -> runsOf(contender).mapToObj(run -> new RunKey(contender, task, run))))
                .sorted(Comparator.comparingInt(RunKey::run))
                .toList();
    }

    /** How many runs an algorithm has on a task, such as "15" or "15 to 30". */
    public String runCount() {
        LongSummaryStatistics counts = algorithms.stream()
                .mapToLong(contender -> runsOf(contender).count())
                .summaryStatistics();
        return counts.getMin() + (counts.getMax() > counts.getMin() ? " to " + counts.getMax() : "");
    }

    /**
     * This study with whatever another adds. Where both define a thing they must agree, except for the algorithms and
     * the problems that may be redefined.
     */
    public Study extendedBy(Study other, Predicate<Contender> freeAlgorithm, Predicate<String> freeProblem) {
        Conflict.require(seed == other.seed, "the seed " + seed + ", not " + other.seed, "Use that seed");
        Conflict.require(result.equals(other.result), "result = \"" + result + "\"");
        Conflict.require(
                preset == other.preset,
                preset == Preset.NONE ? "no preset" : "preset = \"" + preset.word() + "\"",
                preset == Preset.NONE ? "Leave that out" : "Use that");
        Map<String, View> allViews = new LinkedHashMap<>();
        Lists.concat(views, other.views).forEach(view -> allViews.put(view.name(), view));
        Map<String, String> located = new TreeMap<>(files);
        other.problems().forEach(problem -> located.remove(referenceSetKey(problem)));
        return reported(other.baseline, other.convention.word())
                .withRuns(Math.max(runs, other.runs))
                .withAlgorithms(algorithmsWith(other, freeAlgorithm))
                .withTasks(tasksWith(other, freeProblem))
                .withWatchKernels(watchKernels || other.watchKernels)
                .withBestKnown(overridden(bestKnown, other.bestKnown))
                .withFiles(overridden(located, other.files))
                .withTitles(overridden(titles, other.titles))
                .withViews(List.copyOf(allViews.values()));
    }

    private static <V> Map<String, V> overridden(Map<String, V> earlier, Map<String, V> later) {
        Map<String, V> all = new TreeMap<>(earlier);
        all.putAll(later);
        return all;
    }

    private List<Contender> algorithmsWith(Study other, Predicate<Contender> mayChange) {
        Map<String, Contender> contenders = new LinkedHashMap<>();
        for (Contender added : Lists.concat(algorithms, other.algorithms)) {
            Contender named = algorithms.stream()
                    .filter(held -> held.former() != null && held.label().equalsIgnoreCase(added.label()))
                    .findFirst()
                    .map(held -> added.withFormer(held.former()))
                    .orElse(added);
            // Two contenders with one stored label would share their files.
            String place = named.stored().label().toLowerCase(Locale.ROOT);
            Contender old = contenders.put(place, named);
            if (old != null && !mayChange.test(old)) {
                Conflict.require(
                        old.label().equalsIgnoreCase(named.label()),
                        "the runs of " + named.label() + " under the label " + old.label(),
                        "Name that, add --rerun " + Text.shellWord(named.label()));
                requireSame(old.settings(), named.settings(), old.label(), old.label());
                contenders.put(place, named.withOrigin(named.origin().after(old.origin(), named.label())));
            }
        }
        return List.copyOf(contenders.values());
    }

    private List<Task> tasksWith(Study other, Predicate<String> mayChange) {
        Map<String, Task> all = new LinkedHashMap<>();
        for (Task added : Lists.concat(tasks, other.tasks)) {
            all.merge(added.title().toLowerCase(Locale.ROOT), added, (old, asked) -> {
                if (!mayChange.test(old.problem())) {
                    requireSame(old.settings(), asked.settings(), old.title(), old.problem());
                }
                // Old records were measured at the stored reference point, so that stays.
                return old.settings().equals(asked.settings()) ? old : asked;
            });
        }
        return List.copyOf(all.values());
    }

    private static void requireSame(Object stored, Object asked, String title, String name) {
        if (!stored.equals(asked)) {
            throw new Conflict(
                    title + " with " + Json.difference(stored, asked),
                    "Use its settings, --rerun " + Text.shellWord(name));
        }
    }
}
