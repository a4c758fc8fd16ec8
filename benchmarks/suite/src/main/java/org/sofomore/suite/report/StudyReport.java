package org.sofomore.suite.report;

import java.nio.file.Path;
import java.util.ArrayList;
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
        List<String> warnings = Stream.concat(results.warnings().stream(), ranking.caveat().stream())
                .toList();
        long inexact = results.byTask().keySet().stream()
                .filter(task -> task.optimum() == null)
                .count();
        List<String> findings = new ArrayList<>();
        ranking.ranks().rows().stream()
                .findFirst()
                .ifPresent(row -> findings.add("No algorithm has a better mean rank by convergence gap than "
                        + row.get(0) + " (" + row.get(2) + ")."));
        findings.add(
                inexact == 0
                        ? "All gaps are measured from the exact optimum."
                        : "On " + inexact + " of " + results.byTask().size()
                                + " settings no optimum is known, and gaps are measured from the best value in this study.");
        List<Page.Section> sections = new ArrayList<>();
        sections.add(new Page.Section(
                "Overview",
                "The convergence gap is taken of at most p points of each algorithm's result, the archive gap of all points that it evaluated.",
                List.of(ranking.ranks(), ranking.wins()),
                List.of(StudyFigures.runtimeDistribution(results))));
        sections.add(
                new Page.Section("Convergence gap", "", List.of(), StudyFigures.gaps(results, Measure.CONVERGENCE)));
        sections.add(new Page.Section("Archive gap", "", List.of(), StudyFigures.gaps(results, Measure.ARCHIVE)));
        sections.add(new Page.Section("Fronts", "", List.of(), StudyFigures.fronts(results)));
        sections.add(details(results, ranking));
        SafeFiles.write(folder.resolve("targets.csv"), GapTables.targets(results));
        Path page = new Page(
                        "Comparison",
                        study.algorithms().size() + " algorithms, "
                                + study.tasks().size() + " settings, " + study.runs() + " runs each, seed "
                                + study.seed(),
                        warnings,
                        findings,
                        sections)
                .save(folder);
        return Stream.of(Stream.of(ranking.ranks().plain()), warnings.stream(), Stream.of("Report: " + page))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** The long tables. */
    public static Page.Section details(Results results, Ranking ranking) {
        return new Page.Section(
                "Tables",
                "targets.csv holds the evaluations of every run for every target.",
                List.of(
                        GapTables.unfinished(results),
                        GapTables.finalGaps(results),
                        GapTables.evaluations(results),
                        GapTables.expectedRunningTimes(results),
                        ranking.tests(),
                        GapTables.settings(results)),
                List.of());
    }
}
