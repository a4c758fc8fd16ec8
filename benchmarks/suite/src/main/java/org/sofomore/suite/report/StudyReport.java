package org.sofomore.suite.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.study.Study;

/** The report of a user's own study. */
public final class StudyReport {
    private StudyReport() {}

    /** Writes the report into the study's folder, and returns a summary for the terminal. */
    public static String write(Results results, Path folder) {
        Study study = results.study();
        Ranking ranking = new Ranking(results);
        List<String> warnings = Stream.of(
                        results.warnings(),
                        results.breakdowns(),
                        ranking.caveat().stream().toList())
                .flatMap(List::stream)
                .toList();
        Summary summary = new Summary(results);
        Table main = summary.hypervolume();
        CocoScore coco = new CocoScore(results);
        List<Page.Section> sections = Stream.of(
                        new Page.Section(
                                "Result",
                                "",
                                List.of(main),
                                RankDiagram.of(results).stream().toList()),
                        new Page.Section("COCO's score", "", List.of(coco.table()), coco.figures()),
                        new Page.Section(
                                "Other measures",
                                "",
                                Stream.concat(
                                                summary.distances().stream(),
                                                Stream.of(summary.wholeResults(), ranking.ranks(), ranking.wins()))
                                        .toList(),
                                StudyFigures.boxPlots(results)),
                        new Page.Section("Fronts", "", List.of(), FrontFigures.of(results)),
                        new Page.Section(
                                "Progress",
                                "The convergence gap is taken of at most p points of each algorithm's result, the archive gap of all points that it evaluated."
                                        + summary.estimates(),
                                List.of(),
                                Stream.of(
                                                StudyFigures.runtimeDistribution(results).stream()
                                                        .toList(),
                                                StudyFigures.gaps(results, Measure.CONVERGENCE, false),
                                                StudyFigures.gaps(results, Measure.ARCHIVE, false))
                                        .flatMap(List::stream)
                                        .toList()),
                        details(results, ranking, true))
                .filter(section -> !section.figures().isEmpty()
                        || section.tables().stream()
                                .anyMatch(table -> !table.rows().isEmpty()))
                .toList();
        SafeFiles.write(folder.resolve("targets.csv"), GapTables.targets(results));
        Path page = new Page(
                        "Comparison",
                        study.algorithms().size() + " algorithms, "
                                + study.tasks().size() + " settings, " + study.runs() + " runs each, seed "
                                + study.seed(),
                        warnings,
                        List.of(),
                        List.of(),
                        sections)
                .save(folder);
        return Stream.of(
                        Stream.of(
                                main.plain(),
                                summary.estimates().strip(),
                                "",
                                ranking.ranks().plain()),
                        warnings.stream(),
                        Stream.of("Report: " + page))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** The long tables, with or without the pairwise tests. */
    public static Page.Section details(Results results, Ranking ranking, boolean tests) {
        return new Page.Section(
                "Tables",
                "targets.csv holds the evaluations of every run for every target.",
                Stream.of(
                                GapTables.unfinished(results),
                                GapTables.finalGaps(results),
                                GapTables.evaluations(results),
                                GapTables.expectedRunningTimes(results),
                                ranking.tests(),
                                GapTables.settings(results),
                                GapTables.algorithmSettings(results))
                        .filter(table -> tests || !table.name().equals("tests"))
                        .toList(),
                List.of());
    }
}
