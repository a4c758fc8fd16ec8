package org.sofomore.suite.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Page;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.measure.Indicator;
import org.sofomore.suite.measure.Measure;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.measure.Scores;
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
    private final Scores scores;
    private final Summary summary;
    private final MeanRanks ranks;
    private final PairwiseTests pairs;
    private final Caveats caveats;

    /** The algorithms that figures show. */
    private final Results drawn;

    private StudyReport(Results results) {
        this.results = results;
        scores = new Scores(results);
        summary = new Summary(results, scores);
        ranks = new MeanRanks(results, scores);
        pairs = new PairwiseTests(results, scores);
        caveats = Caveats.of(results);
        drawn = !isLarge()
                ? results
                : results.of(Stream.concat(Stream.of(results.study().standard()), ranks.order().stream())
                        .distinct()
                        .limit(MOST_DRAWN)
                        .toList());
    }

    private boolean isLarge() {
        return results.study().algorithms().size() > PairwiseTests.MOST_ALGORITHMS;
    }

    /** Writes the report into the study's folder, and returns a summary for the terminal. The alarms come first. */
    public static String write(Results results, StudyFolder folder, List<String> alarms) {
        return new StudyReport(results).write(folder, alarms);
    }

    private static String subtitle(Study study) {
        return study.algorithms().size() + " algorithms, " + study.tasks().size() + " settings, " + study.runs()
                + " runs each, seed " + study.seed();
    }

    private String write(StudyFolder folder, List<String> alarms) {
        Study study = results.study();
        CocoScore coco = new CocoScore(results);
        List<String> doubts = doubts(folder);
        List<String> warnings = joined(List.of(
                doubts,
                results.breakdowns(),
                coco.warnings(),
                caveats.notes(),
                pairs.caveat().stream().toList()));
        List<String> fronts = Notices.fronts(results);
        List<Table> tables = tables();
        // Papers print the mean IGD beside the mean hypervolume.
        List<Table> main = tables.subList(0, study.convention() == Convention.PLATEMO ? 2 : 1);
        Table meanRanks = ranks.table();
        Results traced = results.traced();
        List<Figure> diagrams = MeanRanks.INDICATORS.stream()
                .flatMap(indicator -> RankDiagram.of(results, ranks, indicator).stream())
                .toList();
        List<Figure> sweeps = joined(List.of(HeatMaps.of(results), Sweeps.of(results)));
        List<Figure> scored = new CocoScore(drawn).figures();
        List<Figure> boxes = StudyFigures.boxPlots(drawn);
        List<Figure> surfaces = FrontFigures.of(drawn);
        Map<Boolean, List<Figure>> spaces = spaceViews(drawn);
        List<Page.Section> sections = Stream.of(
                        new Page.Section("Result", String.join(" ", fronts), main, sweeps),
                        new Page.Section(
                                "Ranks",
                                "",
                                List.of(meanRanks, ranks.friedmanTests(), ranks.signedRankTests(), pairs.wins()),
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
                        details(results, traced, pairs, true))
                .filter(section -> !section.figures().isEmpty()
                        || section.tables().stream()
                                .anyMatch(table -> !table.rows().isEmpty()))
                .map(caveats::marked)
                .toList();
        SafeFiles.write(folder.path().resolve("runs.csv"), RunsTable.of(results, scores));
        SafeFiles.write(folder.path().resolve("targets.csv"), GapTables.targets(traced));
        caveats.marked(summary.times(folder)).save(folder.path().resolve("times"));
        Path page = new Page(
                        "Comparison",
                        subtitle(study),
                        joined(List.of(alarms, warnings)),
                        findings(meanRanks, summary.of(Indicator.HYPERVOLUME, false)),
                        List.of(),
                        sections)
                .save(folder.path());
        SafeFiles.write(
                folder.path().resolve("results.tex"),
                Manuscript.of(
                        results,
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

    private List<String> doubts(StudyFolder folder) {
        return joined(List.of(
                Notices.acceptedChanges(folder),
                Notices.mixedSettings(results),
                Notices.earlyEnds(results),
                results.warnings()));
    }

    /** The main ones first. */
    private List<Table> tables() {
        List<Table> medians = Stream.of(Indicator.HYPERVOLUME, Indicator.IGD_PLUS, Indicator.IGD, Indicator.EPSILON)
                .map(indicator -> summary.of(indicator, false))
                .toList();
        List<Table> means = Stream.of(Indicator.IGD, Indicator.HYPERVOLUME, Indicator.IGD_PLUS)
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
                        results.study().convention().caption() + summary.estimates(),
                        "",
                        caveats.marked(meanRanks).plain()));
    }

    /** The views of three objectives, and apart from them those of more. */
    private static Map<Boolean, List<Figure>> spaceViews(Results results) {
        Map<Boolean, List<Figure>> views = new TreeMap<>();
        results.byTask()
                .forEach((task, cells) -> SpaceViews.of(results, task, cells)
                        .ifPresent(figure -> views.computeIfAbsent(
                                        task.reference().size() > 3, absent -> new ArrayList<>())
                                .add(figure)));
        return views;
    }

    private Page.Section progress(StudyFolder folder) {
        Results traced = drawn.traced();
        return new Page.Section(
                "Progress",
                "The convergence gap is taken of at most p points of each algorithm's result, the archive gap of all points that it evaluated."
                        + summary.estimates(),
                List.of(),
                joined(List.of(
                        IgdCurves.of(drawn, folder),
                        StudyFigures.runtimeDistribution(traced).stream().toList(),
                        StudyFigures.gaps(traced, Measure.CONVERGENCE, false),
                        StudyFigures.gaps(traced, Measure.ARCHIVE, false))));
    }

    private static <T> List<T> joined(Collection<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }

    private List<String> findings(Table meanRanks, Table main) {
        List<List<Object>> ranked = meanRanks.rows();
        if (ranked.size() < 2 || main.rows().isEmpty()) {
            return List.of();
        }
        List<Contender> all = results.study().algorithms();
        List<Object> totals = main.rows().get(main.rows().size() - 1);
        String leader = ranked.get(0).get(0).toString();
        String[] counts = totals.get(totals.size()
                        - all.size()
                        + all.stream().map(Contender::label).toList().indexOf(leader))
                .toString()
                .split("/", -1);
        return Stream.of(
                        "By median hypervolume, " + leader + " has a mean rank of "
                                + ranked.get(0).get(2) + ". Next is "
                                + ranked.get(1).get(0) + " with "
                                + ranked.get(1).get(2) + ".",
                        counts.length < 3
                                ? ""
                                : "Against " + results.study().standard().label() + " it is significantly better in "
                                        + counts[0] + " of " + results.byTask().size() + " settings, and worse in "
                                        + counts[1] + ".")
                .filter(finding -> !finding.isEmpty())
                .toList();
    }

    /** The long tables, with or without the pairwise tests. Those of evaluations show the traced results alone. */
    public static Page.Section details(Results results, Results traced, PairwiseTests ranking, boolean tests) {
        return Caveats.of(results)
                .marked(new Page.Section(
                        "Tables",
                        "targets.csv holds the evaluations of every run for every target.",
                        Stream.of(
                                        GapTables.unfinished(results),
                                        GapTables.finalGaps(results),
                                        GapTables.evaluations(traced),
                                        GapTables.expectedRunningTimes(traced),
                                        ranking.tests(),
                                        GapTables.settings(results),
                                        GapTables.algorithmSettings(results))
                                .filter(table -> tests || !table.name().equals("tests"))
                                .toList(),
                        List.of()));
    }
}
