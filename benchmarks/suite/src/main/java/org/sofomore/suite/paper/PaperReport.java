package org.sofomore.suite.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Page;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.measure.Cell;
import org.sofomore.suite.measure.Gap;
import org.sofomore.suite.measure.Indicator;
import org.sofomore.suite.measure.IndicatorValues;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.report.Caveats;
import org.sofomore.suite.report.GapTables;
import org.sofomore.suite.report.MeanRanks;
import org.sofomore.suite.report.StudyFigures;
import org.sofomore.suite.report.StudyReport;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** The report of the reproduction. */
public final class PaperReport {
    private static final List<String> SHOWN = List.of(
            Experiments.COMO,
            Experiments.ELITIST,
            Experiments.FIXED_SMS,
            Experiments.NSGA,
            Experiments.FIXED_SMS + Experiments.UNIT_BOX,
            Experiments.NSGA + Experiments.UNIT_BOX,
            Experiments.FAST);

    private final Results convergence;
    private final Results comparison;

    /** A quick reproduction has none, and neither has a folder of an earlier release. */
    private final Optional<Causes> causes;

    /** The same holds for these runs. */
    private final Optional<Results> largerBudget;

    private PaperReport(Path folder) {
        Function<String, Results> results = name -> Results.load(StudyFolder.open(folder.resolve(name)));
        convergence = results.apply(Experiments.CONVERGENCE_FOLDER);
        comparison = results.apply(Experiments.COMPARISON_FOLDER);
        causes = Stream.of(Experiments.PHASES_FOLDER, Experiments.PLATEAU_FOLDER)
                        .map(folder::resolve)
                        .allMatch(StudyFolder::holdsStudy)
                ? Optional.of(new Causes(
                        convergence,
                        comparison,
                        results.apply(Experiments.PHASES_FOLDER),
                        results.apply(Experiments.PLATEAU_FOLDER)))
                : Optional.empty();
        largerBudget = Optional.of(Experiments.LARGER_BUDGET_FOLDER)
                .filter(name -> StudyFolder.holdsStudy(folder.resolve(name)))
                .map(results);
    }

    private Stream<Results> studies() {
        return Stream.of(
                        Stream.of(convergence, comparison),
                        causes.stream().flatMap(found -> Stream.of(found.phases(), found.plateau())),
                        largerBudget.stream())
                .flatMap(part -> part);
    }

    public static boolean isIn(Path folder) {
        return StudyFolder.holdsStudy(folder.resolve(Experiments.CONVERGENCE_FOLDER))
                && StudyFolder.holdsStudy(folder.resolve(Experiments.COMPARISON_FOLDER));
    }

    public static PaperReport load(Path folder) {
        return new PaperReport(folder);
    }

    public boolean hasFailures() {
        return studies().anyMatch(results -> !results.failures().isEmpty());
    }

    /** Writes the report, and returns a summary for the terminal. */
    public String write(Path folder) {
        List<Judgement> claims = judgements();
        Table verdicts = new Table(
                "claims",
                "The paper's claims",
                "Measurements are medians over the runs, on the problems that the paper's text names. Each genetic algorithm is in the box that suits it better, and p is 11 where the paper names none. A claim depends on an open setting if another reading turns its verdict, and on the seed if leaving one run out does. It is close if it misses its rule but the number is within a factor 3, or it is true in 80% of the settings.",
                List.of("verdict", "claim", "measured", "rule", "why", "single runs"),
                claims.stream()
                        .map(each -> List.<Object>of(
                                each.verdict().toString(),
                                each.claim().statement(),
                                each.claim().measured(),
                                each.claim().rule(),
                                each.why(),
                                each.spread()))
                        .toList());
        Results shown = comparison.only(run -> SHOWN.contains(run.algorithm()));
        IndicatorValues scores = new IndicatorValues(comparison);

        Table ranks = new MeanRanks(comparison, scores).table();

        ComparisonClaims named = new ComparisonClaims(comparison, Reading.DEFAULT);
        String tally = tally(claims.stream().map(Judgement::verdict).toList());
        List<Page.Section> sections = List.of(
                new Page.Section(
                        "Claims",
                        tally + " Each verdict is computed by the rule beside it.",
                        List.of(verdicts),
                        List.of()),
                new Page.Section(
                        "The paper's comparison",
                        "Every run has 17,500·n evaluations. The published paper states no budget; that number is from its source.",
                        List.of(gaps(named)),
                        figures(named, Experiments.KERNELS)),
                largerBudget(),
                causes.map(Causes::section).orElseGet(Causes::notRun),
                new Page.Section(
                        "Convergence",
                        "Kernels start in [−5, 5]ⁿ with step size √10, and run to a gap of 1e-14 or 40,000 evaluations each. Gaps are measured from the exact optimum.",
                        List.of(GapTables.evaluations(convergence).renamed("convergence-evaluations")),
                        List.of(PaperFigures.convergence(convergence))),
                new Page.Section(
                        "Our extension",
                        "All 16 settings, with more algorithms. The convergence gap is taken of p points, the archive gap of all points evaluated.",
                        List.of(
                                extension(),
                                AlgorithmTable.of(comparison),
                                Caveats.of(comparison).marked(ranks)),
                        Stream.of(Gap.values())
                                .flatMap(measure -> StudyFigures.gaps(shown, measure, true).stream())
                                .toList()),
                new Page.Section(
                        "Fronts and fitness", "", List.of(), List.of(PaperFigures.fronts(shown), LevelSets.figure())),
                StudyReport.details(
                        comparison,
                        comparison,
                        scores,
                        scores.comparisons(Indicator.HYPERVOLUME).caveat().isEmpty()));
        List<String> warnings = warnings();
        List<String> findings = findings(named);
        SafeFiles.write(folder.resolve("targets.csv"), GapTables.targets(comparison));
        SafeFiles.write(folder.resolve("convergence-targets.csv"), GapTables.targets(convergence));
        Path page = new Page(
                        "COMO-CMA-ES, reproduced",
                        "An independent reproduction of Touré, Hansen, Auger and Brockhoff, GECCO 2019. " + scope()
                                + " The findings are medians with 11 points. To converge is to come within 1e-8 of the best hypervolume.",
                        warnings,
                        findings,
                        figures(named, 11),
                        sections)
                .save(folder);
        return Stream.of(warnings, findings, List.of(tally, "Report: " + page))
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
    }

    private List<Judgement> judgements() {
        return Stream.of(
                        Judgement.of(
                                (reading, runs) -> new ConvergenceClaims(
                                                convergence.only(run -> runs.test(run.run())), reading)
                                        .all(),
                                convergence.study().runs()),
                        Judgement.of(
                                (reading, runs) -> new ComparisonClaims(
                                                runsOf(reading).only(run -> runs.test(run.run())), reading)
                                        .all(),
                                comparison.study().runs()))
                .flatMap(List::stream)
                .toList();
    }

    private Results runsOf(Reading reading) {
        return reading == Reading.LARGER_BUDGET
                ? largerBudget.orElseGet(() -> comparison.only(run -> false))
                : comparison;
    }

    private Page.Section largerBudget() {
        String title = "31 kernels with more evaluations";
        if (largerBudget.isEmpty()) {
            return new Page.Section(
                    title, "Run reproduce without --quick for the experiments on this.", List.of(), List.of());
        }
        ComparisonClaims larger = new ComparisonClaims(largerBudget.get(), Reading.LARGER_BUDGET);
        List<List<Claim>> readings = List.of(
                new ComparisonClaims(comparison, Reading.DEFAULT).all(),
                new ComparisonClaims(comparison, Reading.LARGER_POPULATION).all(),
                larger.all());
        List<List<Object>> rows = IntStream.range(0, readings.get(0).size())
                .filter(i -> readings.get(2).get(i).verdict() != Claim.Verdict.NOT_RUN)
                .mapToObj(i -> Stream.<Object>concat(
                                Stream.of(readings.get(0).get(i).statement()),
                                readings.stream()
                                        .map(claims -> claims.get(i).verdict() + ": "
                                                + claims.get(i).measured()))
                        .toList())
                .toList();
        return new Page.Section(
                title,
                "In the paper's budget, each of 31 kernels gets about a third of the evaluations that each of 11 gets. Here each gets as many.",
                List.of(
                        new Table(
                                "larger-budget",
                                "The claims by p and budget",
                                "",
                                List.of("claim", "p = 11", "p = 31", "p = 31, more evaluations"),
                                rows),
                        gaps(larger).renamed("larger-budget-gaps")),
                List.of());
    }

    private List<String> warnings() {
        return studies()
                .flatMap(results -> results.warnings().stream())
                .distinct()
                .toList();
    }

    private static List<Figure> figures(ComparisonClaims named, int population) {
        return named.named(population).isEmpty()
                ? List.of()
                : List.of(PaperFigures.comparison(named.named(population), population));
    }

    private static Table gaps(ComparisonClaims named) {
        List<List<Object>> rows = new ArrayList<>();
        for (List<Cell> cells : Stream.of(11, Experiments.KERNELS)
                .flatMap(size -> named.named(size).stream())
                .toList()) {
            List<Object> row = new ArrayList<>(
                    List.of(cells.get(0).task().problem(), cells.get(0).task().population()));
            for (Gap measure : Gap.values()) {
                double least = cells.stream()
                        .mapToDouble(cell -> cell.medianGap(measure))
                        .min()
                        .orElseThrow();
                cells.stream()
                        .map(cell -> new Table.Value(cell.medianGap(measure), "%.1e", "failed"))
                        .forEach(
                                value -> row.add(value.number() == least ? new Table.Strong(value.toString()) : value));
            }
            rows.add(row);
        }
        return new Table(
                "comparison",
                "Final gaps on the named problems",
                "Medians of the convergence gap, and then of the archive gap. Each genetic algorithm is in the box that gives it the smaller convergence gap. On cigtab-sep-1, an edge of the box [0, 1] is the Pareto set. Gaps below 1e-14 tie.",
                Stream.of(
                                Stream.of("problem", "p"),
                                PaperFigures.NAMES.stream(),
                                PaperFigures.NAMES.stream().map(name -> "archive " + name))
                        .flatMap(part -> part)
                        .toList(),
                rows);
    }

    private Table extension() {
        return new Table(
                "extension",
                "The general claims on problems that the paper does not name",
                "The 10-D bi-sphere and the 5-D elli-one and elli-two, with p = 11 and 31. They have no part in a verdict.",
                List.of("claim", "measured", "why"),
                new ComparisonClaims(comparison, Reading.DEFAULT, true)
                        .all().stream()
                                .filter(claim -> claim.measured().startsWith("True in"))
                                .map(claim -> List.<Object>of(claim.statement(), claim.measured(), claim.cause()))
                                .toList());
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

    static String tally(List<Claim.Verdict> verdicts) {
        return "Of the paper's " + verdicts.size() + " claims, "
                + count(verdicts, Claim.Verdict.HOLDS, "holds", "hold") + ", "
                + count(verdicts, Claim.Verdict.CLOSE, "is close", "are close") + ", "
                + count(verdicts, Claim.Verdict.DEPENDS, "depends", "depend")
                + " on the seed or on a setting that it leaves open, and "
                + count(verdicts, Claim.Verdict.FAILS, "fails", "fail")
                + (verdicts.contains(Claim.Verdict.NOT_RUN) ? "; the rest were not run." : ".");
    }

    private static String count(List<Claim.Verdict> verdicts, Claim.Verdict verdict, String singular, String plural) {
        int count = Collections.frequency(verdicts, verdict);
        return count + " " + (count == 1 ? singular : plural);
    }

    private List<String> findings(ComparisonClaims named) {
        List<String> findings = new ArrayList<>(Headline.of(named.named(11)));
        new ConvergenceClaims(convergence, Reading.DEFAULT)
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
                        "To reach a gap of 1e-6, COMO-CMA-ES needs %.1f times the evaluations of %s (%s).",
                        StatUtils.geometricMean(ratios),
                        rival.equals(Experiments.FAST)
                                ? rival + ", our addition to the paper"
                                : "MO-CMA-ES, which the tables call " + rival,
                        ratios.length == 1
                                ? "in the one setting where both do"
                                : "geometric mean over the " + ratios.length + " settings where both do"));
            }
        }
        return findings;
    }
}
