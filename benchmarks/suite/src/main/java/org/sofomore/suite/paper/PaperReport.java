package org.sofomore.suite.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.report.Figure;
import org.sofomore.suite.report.GapTables;
import org.sofomore.suite.report.Measure;
import org.sofomore.suite.report.Page;
import org.sofomore.suite.report.Ranking;
import org.sofomore.suite.report.Results;
import org.sofomore.suite.report.StudyFigures;
import org.sofomore.suite.report.StudyReport;
import org.sofomore.suite.report.Table;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** The report of the reproduction. */
public record PaperReport(Results convergence, Results comparison) {
    private static final Table WHO_IS_WHO = new Table(
            "algorithms",
            "Which algorithm is which",
            "All start uniformly in the unit cube, except that the framework's MO-CMA-ES has one mean, drawn there. Crossover has probability 0.7, mutation 0.1 per variable, both distribution index 10, in a box of ±5 or as much more as the Pareto set needs. Step sizes start at 0.2, in a box too wide to matter.",
            List.of("algorithm", "in the paper", "what it is"),
            List.of(
                    List.of(Experiments.COMO, "COMO-CMA-ES", "Algorithm 2 of the paper."),
                    List.of(
                            Experiments.ELITIST,
                            "MO-CMA-ES",
                            "Our implementation of the steady-state algorithm of Voß, Hansen and Igel (2010), at the fixed reference point."),
                    List.of(
                            Experiments.FIXED_SMS,
                            "SMS-EMOA",
                            "The framework's SMS-EMOA with exact hypervolume contributions at the fixed reference point."),
                    List.of(Experiments.NSGA, "NSGA-II", "The framework's own, as shipped."),
                    List.of(
                            Experiments.SHIPPED_SMS,
                            "no",
                            "The framework's own, as shipped. Its hypervolume contributions are wrong."),
                    List.of(
                            Experiments.SHIPPED_CMA,
                            "no",
                            "The framework's own, as shipped: one Gaussian ranked by Pareto rank and crowding, not the algorithm that the paper ran. Its population is its last p points, and a run ends when its step size becomes infinite."),
                    List.of(
                            Experiments.FAST,
                            "no",
                            "Our addition, which plays no part in the claims. Its runs end at a gap of 1e-14, long before the budget, so its archive stays small.")));

    public static boolean isIn(Path folder) {
        return StudyFolder.holdsStudy(folder.resolve(Experiments.CONVERGENCE_FOLDER))
                && StudyFolder.holdsStudy(folder.resolve(Experiments.COMPARISON_FOLDER));
    }

    public static PaperReport load(Path folder) {
        return new PaperReport(
                Results.load(StudyFolder.open(folder.resolve(Experiments.CONVERGENCE_FOLDER))),
                Results.load(StudyFolder.open(folder.resolve(Experiments.COMPARISON_FOLDER))));
    }

    public boolean hasFailures() {
        return !convergence.failures().isEmpty() || !comparison.failures().isEmpty();
    }

    /** Writes the report, and returns a summary for the terminal. */
    public String write(Path folder) {
        List<Claim> claims = Stream.concat(
                        new ConvergenceClaims(convergence).all().stream(),
                        new ComparisonClaims(comparison).all().stream())
                .toList();
        Table verdicts = new Table(
                "claims",
                "The paper's claims",
                "Measurements are medians over the runs. Where the paper says MO-CMA-ES and SMS-EMOA, they are of Elitist-MO-CMA-ES and Fixed-SMS-EMOA; where it names no population size, p = 11.",
                List.of("verdict", "claim", "measured", "rule"),
                claims.stream()
                        .map(claim -> List.<Object>of(
                                claim.verdict().toString(), claim.statement(), claim.measured(), claim.rule()))
                        .toList());
        Ranking ranking = new Ranking(comparison);
        List<Figure> gaps = Stream.of(Measure.values())
                .flatMap(measure -> StudyFigures.gaps(comparison, measure).stream())
                .toList();
        List<Page.Section> sections = List.of(
                new Page.Section(
                        "Claims",
                        "Each quantitative or ranking claim of the paper's experimental section, with a verdict computed by the rule beside it.",
                        List.of(verdicts),
                        List.of()),
                new Page.Section(
                        "Convergence",
                        "Kernels start in [−5, 5]ⁿ with step size √10, and run to a gap of 1e-14 or 40,000 evaluations each. Gaps are measured from the exact optimum.",
                        List.of(GapTables.evaluations(convergence).renamed("convergence-evaluations")),
                        List.of(PaperFigures.convergence(convergence))),
                new Page.Section(
                        "Comparison",
                        "Every run has 17,500·n evaluations. The convergence gap is taken of p points, the archive gap of all points evaluated.",
                        List.of(WHO_IS_WHO, ranking.ranks()),
                        gaps),
                new Page.Section(
                        "Fronts and fitness",
                        "",
                        List.of(),
                        List.of(PaperFigures.fronts(comparison), LevelSets.figure())),
                StudyReport.details(comparison, ranking));
        List<String> warnings = Stream.concat(convergence.warnings().stream(), comparison.warnings().stream())
                .toList();
        List<String> findings = findings(claims);
        SafeFiles.write(folder.resolve("targets.csv"), GapTables.targets(comparison));
        SafeFiles.write(folder.resolve("convergence-targets.csv"), GapTables.targets(convergence));
        Path page = new Page(
                        "COMO-CMA-ES, reproduced",
                        "An independent reproduction of Touré, Hansen, Auger and Brockhoff, GECCO 2019. " + scope(),
                        warnings,
                        Stream.concat(findings.stream(), ranking.caveat().stream())
                                .toList(),
                        sections)
                .save(folder);
        return Stream.of(warnings, findings, List.of("Report: " + page))
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
    }

    private String scope() {
        Study study = comparison.study();
        String settings = study.tasks().size() == 16
                ? "all 16 settings"
                : "only " + study.tasks().stream().map(Task::title).collect(Collectors.joining(" and "));
        String partial = study.algorithms().stream()
                .filter(contender -> !contender.populations().isEmpty())
                .map(contender -> " " + contender.label() + " ran only at p = "
                        + contender.populations().stream().map(String::valueOf).collect(Collectors.joining(" and "))
                        + ".")
                .collect(Collectors.joining());
        return "Seed " + study.seed() + ". Convergence runs: "
                + convergence.study().runs() + ". Comparison runs: " + study.runs() + ", on " + settings + "."
                + partial;
    }

    private List<String> findings(List<Claim> claims) {
        Function<Claim.Verdict, Long> count = verdict ->
                claims.stream().filter(claim -> claim.verdict() == verdict).count();
        List<String> findings = new ArrayList<>();
        findings.add("Of the paper's " + claims.size() + " claims, " + count.apply(Claim.Verdict.HOLDS) + " hold and "
                + count.apply(Claim.Verdict.FAILS) + " fail here"
                + (count.apply(Claim.Verdict.NOT_RUN) > 0 ? "; the rest were not run." : "."));
        new ConvergenceClaims(convergence)
                .measure("sphere-sep-1", ConvergenceClaims::perDecade)
                .ifPresent(rate -> findings.add(String.format(
                        Locale.ROOT,
                        "On sphere-sep-1 the gap of COMO-CMA-ES falls tenfold every %.0f evaluations per kernel; the paper has 2500.",
                        rate)));
        for (String rival : List.of(Experiments.ELITIST, Experiments.FAST)) {
            double[] ratios = comparison
                    .cells()
                    .filter(cell -> cell.label().equals(Experiments.COMO))
                    .flatMap(como -> comparison
                            .cell(rival, como.task().problem(), como.task().population())
                            .stream()
                            .map(other -> como.medianCost(1e-6) / other.medianCost(1e-6)))
                    .mapToDouble(ratio -> ratio)
                    .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                    .toArray();
            if (ratios.length > 0) {
                findings.add(String.format(
                        Locale.ROOT,
                        "To reach a gap of 1e-6, COMO-CMA-ES needs %.1f times the evaluations of %s (geometric mean over the %d settings where both do).",
                        StatUtils.geometricMean(ratios),
                        rival.equals(Experiments.FAST) ? rival + ", our addition to the paper" : rival,
                        ratios.length));
            }
        }
        return findings;
    }
}
