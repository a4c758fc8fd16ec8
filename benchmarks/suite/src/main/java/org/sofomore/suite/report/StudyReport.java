package org.sofomore.suite.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Page;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.measure.Comparison;
import org.sofomore.suite.measure.Comparisons;
import org.sofomore.suite.measure.Gap;
import org.sofomore.suite.measure.Indicator;
import org.sofomore.suite.measure.IndicatorValues;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Convention;
import org.sofomore.suite.study.Study;

/** The report of a user's own study. */
public final class StudyReport {
    /** The manuscript shows the fronts of so many problems in three objectives, and of so many in more. */
    private static final int SHOWN_FRONTS = 1;

    /** Figures with a line or a panel for each algorithm show so many of a large sweep. */
    private static final int MOST_DRAWN = 12;

    private final Results results;
    private final IndicatorValues scores;
    private final Summary summary;
    private final MeanRanks ranks;
    private final PairwiseTests pairs;
    private final Caveats caveats;

    /** The algorithms that figures show. */
    private final Results drawn;

    private StudyReport(Results results) {
        this.results = results;
        scores = new IndicatorValues(results);
        summary = new Summary(results, scores);
        ranks = new MeanRanks(results, scores);
        pairs = new PairwiseTests(results, scores);
        caveats = Caveats.of(results);
        drawn = !isLarge()
                ? results
                : results.of(Stream.concat(Stream.of(results.study().baselineAlgorithm()), ranks.order().stream())
                        .distinct()
                        .limit(MOST_DRAWN)
                        .toList());
    }

    private boolean isLarge() {
        return results.study().algorithms().size() > Comparisons.MOST_ALGORITHMS;
    }

    /**
     * Writes the report, and returns a summary for the terminal. The alarms come first.
     *
     * @param shownRun the run whose points the figures show, or 0 for the median one
     */
    public static String write(Results results, StudyFolder folder, Path target, int shownRun, List<String> alarms) {
        return new StudyReport(results).write(folder, target, shownRun, alarms);
    }

    /** Refuses a folder in which a report would overwrite anything but an earlier view. */
    public static void requireFree(Path target) {
        boolean isView = !StudyFolder.holdsStudy(target)
                && Stream.of("report.html", "runs.csv", "targets.csv")
                        .allMatch(name -> Files.exists(target.resolve(name)));
        Stream.of("report.html", "runs.csv", "targets.csv", "results.tex", "tables", "figures", "times")
                .map(target::resolve)
                .forEach(file -> BadInput.require(
                        isView || !Files.exists(file),
                        file + " exists and would be overwritten; choose another --into"));
    }

    private static String subtitle(Study study) {
        return study.algorithms().size() + " algorithms, " + study.tasks().size() + " settings, " + study.runs()
                + " runs each, seed " + study.seed();
    }

    private String write(StudyFolder folder, Path target, int shownRun, List<String> alarms) {
        Study study = results.study();
        CocoScore coco = new CocoScore(results);
        List<String> doubts = doubts(folder);
        List<String> warnings = joined(List.of(
                doubts,
                results.breakdowns(),
                coco.warnings(),
                caveats.notes(),
                scores.comparisons(Indicator.HYPERVOLUME).caveat().stream().toList()));
        List<String> fronts =
                joined(List.of(Notices.fronts(results), Notices.sizes(results), Notices.platemo(results, scores)));
        List<Table> tables = tables();
        // Papers print the mean IGD beside the mean hypervolume.
        List<Table> main = tables.subList(0, study.convention() == Convention.PLATEMO ? 2 : 1);
        Table meanRanks = ranks.table();
        List<Figure> diagrams = MeanRanks.INDICATORS.stream()
                .flatMap(indicator -> RankDiagram.of(results, ranks, indicator).stream())
                .toList();
        List<Figure> sweeps = joined(List.of(HeatMaps.of(results), Sweeps.of(results)));
        List<Figure> scored = new CocoScore(drawn).figures();
        List<Figure> boxes = StudyFigures.boxPlots(drawn);
        List<Figure> surfaces = FrontFigures.of(drawn);
        Map<Integer, List<Figure>> spaces = runFronts(drawn, shownRun);
        List<Page.Section> sections = Stream.of(
                        new Page.Section("Result", String.join(" ", fronts), main, sweeps),
                        new Page.Section(
                                "Ranks",
                                "",
                                Stream.concat(
                                                Stream.of(meanRanks, ranks.friedmanTests(), ranks.signedRankTests()),
                                                pairs.wins())
                                        .toList(),
                                diagrams),
                        new Page.Section("COCO's score", "", List.of(coco.table()), scored),
                        new Page.Section(
                                "Other measures",
                                "runs.csv has every run's numbers. Processor times differ from one call to the next, so they stand apart in times/cpu-time.csv, .md and .tex."
                                        + (isLarge()
                                                ? " From here on, figures show the baseline and the best algorithms."
                                                : ""),
                                tables.subList(main.size(), tables.size()),
                                boxes),
                        new Page.Section("Fronts", "", List.of(), joined(List.of(surfaces, joined(spaces.values())))),
                        progress(folder),
                        details(results, results.traced(), scores, true))
                .filter(section -> !section.figures().isEmpty()
                        || section.tables().stream()
                                .anyMatch(table -> !table.rows().isEmpty()))
                .map(caveats::marked)
                .toList();
        writeData(folder, target);
        Path page = new Page(
                        "Comparison",
                        subtitle(study),
                        joined(List.of(alarms, warnings)),
                        findings(),
                        List.of(),
                        sections)
                .save(target);
        SafeFiles.write(
                target.resolve("results.tex"),
                Manuscript.of(
                        results,
                        scores.comparisons(Indicator.HYPERVOLUME).method(),
                        joined(List.of(fronts, alarms, doubts)),
                        tables.stream()
                                .filter(table -> !table.rows().isEmpty()
                                        && (main.contains(table)
                                                || table.name().equals("feasible")
                                                || (table.name().equals("igd-plus") && main.size() == 1 && !isLarge())))
                                .toList(),
                        Stream.of(List.of(diagrams, sweeps, scored, boxes, surfaces), spaces.values())
                                .flatMap(Collection::stream)
                                .flatMap(kind -> kind.stream().limit(SHOWN_FRONTS))
                                .toList()));
        return Stream.of(terminal(main, meanRanks), fronts.stream(), warnings.stream(), Stream.of("Report: " + page))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private void writeData(StudyFolder folder, Path target) {
        SafeFiles.write(target.resolve("runs.csv"), RunsTable.of(results, scores));
        SafeFiles.write(target.resolve("targets.csv"), GapTables.targets(results.traced()));
        caveats.marked(summary.times(folder)).save(target.resolve("times"));
    }

    private List<String> doubts(StudyFolder folder) {
        return joined(List.of(
                Notices.foreignRecords(results, folder),
                Notices.acceptedChanges(folder),
                Notices.mixedSettings(results),
                Notices.earlyEnds(results),
                results.warnings()));
    }

    /** The main ones first. */
    private List<Table> tables() {
        List<Table> medians = Indicator.with(Indicator.Use.TABLE).stream()
                .map(indicator -> summary.of(indicator, false))
                .toList();
        List<Table> means = Stream.concat(Stream.of(Indicator.IGD), Indicator.with(Indicator.Use.RANKS).stream())
                .distinct()
                .map(indicator -> summary.of(indicator, true))
                .toList();
        boolean platemo = results.study().convention() == Convention.PLATEMO;
        return joined(List.of(
                platemo ? means : medians,
                List.of(summary.feasible()),
                platemo ? medians : means,
                List.of(summary.wholeResults())));
    }

    private Stream<String> terminal(List<Table> main, Table meanRanks) {
        if (isLarge()) {
            return Stream.of(
                    caveats.marked(meanRanks)
                            .plain()
                            .lines()
                            .limit(MOST_DRAWN + 1)
                            .collect(Collectors.joining("\n")),
                    "These are the best of " + meanRanks.rows().size() + " algorithms.");
        }
        return Stream.concat(
                main.stream()
                        .map(table -> (main.size() > 1 ? table.title() + "\n" : "")
                                + caveats.marked(table).plain() + "\n"),
                Stream.of(
                        results.study().convention().caption() + summary.estimates(run -> run.standardError(0)),
                        "",
                        caveats.marked(meanRanks).plain()));
    }

    /** Those of two, of three, and of more objectives. */
    private static Map<Integer, List<Figure>> runFronts(Results results, int run) {
        Map<Integer, List<Figure>> kinds = new TreeMap<>();
        results.byTask()
                .forEach((task, cells) -> RunFronts.of(results, task, cells, run)
                        .ifPresent(figure -> kinds.computeIfAbsent(
                                        Math.min(4, task.reference().size()), absent -> new ArrayList<>())
                                .add(figure)));
        return kinds;
    }

    private Page.Section progress(StudyFolder folder) {
        Results traced = drawn.traced();
        return new Page.Section(
                "Progress",
                "The convergence gap is taken of at most p points of each algorithm's result, the archive gap of all points that it evaluated."
                        + summary.estimates(run -> run.standardError(1)),
                List.of(),
                joined(List.of(
                        IgdCurves.of(drawn, folder),
                        StudyFigures.runtimeDistribution(traced).stream().toList(),
                        StudyFigures.gaps(traced, Gap.CONVERGENCE, false),
                        StudyFigures.gaps(traced, Gap.ARCHIVE, false))));
    }

    private static <T> List<T> joined(Collection<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }

    private List<String> findings() {
        List<Contender> order = ranks.order();
        Map<String, Double> places = ranks.byHypervolume();
        if (order.size() < 2 || !places.containsKey(order.get(1).label())) {
            return List.of();
        }
        Contender leader = order.get(0);
        Contender baseline = results.study().baselineAlgorithm();
        String ranking = String.format(
                Locale.ROOT,
                "By median hypervolume, %s has a mean rank of %.2f. Next is %s with %.2f.",
                results.title(leader),
                places.get(leader.label()),
                results.title(order.get(1)),
                places.get(order.get(1).label()));
        Comparisons comparisons = scores.comparisons(Indicator.HYPERVOLUME);
        long tested = comparisons.count(leader, baseline, Comparison.Verdict.values());
        return tested == comparisons.count(leader, baseline, Comparison.Verdict.TOO_FEW_RUNS)
                ? List.of(ranking)
                : List.of(
                        ranking,
                        "Against " + results.title(baseline) + " it is significantly better in "
                                + comparisons.count(leader, baseline, Comparison.Verdict.BETTER) + " of " + tested
                                + " settings, and worse in "
                                + comparisons.count(leader, baseline, Comparison.Verdict.WORSE) + ".");
    }

    /** The long tables, with or without the pairwise tests. Those of evaluations show the traced results alone. */
    public static Page.Section details(Results results, Results traced, IndicatorValues scores, boolean tests) {
        return Caveats.of(results)
                .marked(new Page.Section(
                        "Tables",
                        "targets.csv holds the evaluations of every run for every target.",
                        joined(List.of(
                                List.of(
                                        GapTables.unfinished(results),
                                        GapTables.finalGaps(results),
                                        GapTables.evaluations(traced),
                                        GapTables.expectedRunningTimes(traced)),
                                new PairwiseTests(results, scores)
                                        .tests()
                                        .filter(table -> tests)
                                        .toList(),
                                List.of(GapTables.settings(results), GapTables.algorithmSettings(results)))),
                        List.of()));
    }
}
