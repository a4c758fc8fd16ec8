package org.sofomore.suite.paper;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.problems.PaperProblem;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Panel;
import org.sofomore.suite.drawing.Series;
import org.sofomore.suite.measure.Cell;
import org.sofomore.suite.measure.Gap;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.report.StudyFigures;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Task;

/** The paper's second figure, and the final fronts beside the true ones. */
final class PaperFigures {
    /** The paper's names of its four algorithms. */
    static final List<String> NAMES = List.of("COMO-CMA-ES", "MO-CMA-ES", "NSGA-II", "SMS-EMOA");

    private static final int SAMPLES = 150;
    private static final Panel.Axis EVALUATIONS = Panel.Axis.linear("evaluations per kernel");

    private PaperFigures() {}

    /** The paper's third figure. Each setting has the cells of its four algorithms. */
    static Figure comparison(List<List<Cell>> settings, int population) {
        return new Figure(
                "comparison-p" + population,
                "The paper's comparison, p = " + population,
                "Convergence gaps in the odd columns and archive gaps in the even ones, on the problems that its text names. Medians, with a band between the quartiles."
                        + " Each genetic algorithm is in the box that gives it the smaller convergence gap.",
                4,
                settings.stream()
                        .flatMap(cells -> Stream.of(Gap.values()).map(measure -> {
                            Task task = cells.get(0).task();
                            double[] grid = IntStream.rangeClosed(1, SAMPLES)
                                    .mapToDouble(i -> (double) task.budget() * i / SAMPLES)
                                    .toArray();
                            return new Panel(
                                    task.problem().replaceFirst("_(\\d+)", ", $1-D"),
                                    EVALUATIONS,
                                    Panel.Axis.log(measure == Gap.ARCHIVE ? "archive gap" : "convergence gap"),
                                    IntStream.range(0, cells.size())
                                            .mapToObj(
                                                    i -> StudyFigures.curve(cells.get(i), measure, grid, population, i)
                                                            .labelled(NAMES.get(i)))
                                            .toList());
                        }))
                        .toList());
    }

    static Figure convergence(Results results) {
        return new Figure(
                "convergence",
                "Convergence of COMO-CMA-ES, n = 10, p = 31",
                "Left: the median convergence gap, with a band between the quartiles. The other columns show the run with the median final gap: the share of non-dominated incumbents with the quartiles of each kernel's share of non-dominated offspring, and the square roots of three kernels' eigenvalues.",
                5,
                results.cells()
                        .flatMap(cell -> cell.medianRun().stream().flatMap(run -> row(cell, run)))
                        .toList());
    }

    private static Stream<Panel> row(Cell cell, RunRecord run) {
        int end =
                cell.finished().stream().mapToInt(RunRecord::evaluations).max().orElseThrow();
        double[] grid = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> (double) end * i / SAMPLES)
                .toArray();
        Panel gap = new Panel(
                cell.task().problem(),
                EVALUATIONS,
                Panel.Axis.log("convergence gap"),
                List.of(StudyFigures.curve(
                        cell, Gap.CONVERGENCE, grid, cell.task().population(), 0)));
        // Samples crowd at the start, where a linear axis cannot show them.
        Set<Long> seen = new HashSet<>();
        List<RunRecord.KernelSample> samples = ConvergenceClaims.samples(run).stream()
                .filter(sample -> seen.add((long) sample.evaluations() * 2 * SAMPLES / end))
                .toList();
        Function<ToDoubleFunction<RunRecord.KernelSample>, double[]> column =
                quantity -> samples.stream().mapToDouble(quantity).toArray();
        double[] x = column.apply(
                sample -> sample.evaluations() / (double) cell.task().population());
        Panel ratios = new Panel(
                "Non-dominated ratios",
                EVALUATIONS,
                new Panel.Axis("ratio", false, -0.03, 1.03),
                List.of(
                        Series.of(
                                "incumbents",
                                1,
                                Series.Mark.LINE,
                                x,
                                column.apply(RunRecord.KernelSample::incumbentRatio)),
                        Series.of(
                                        "offspring",
                                        2,
                                        Series.Mark.LINE,
                                        x,
                                        column.apply(sample -> sample.ratioQuartiles()[1]))
                                .withBand(
                                        column.apply(sample -> sample.ratioQuartiles()[0]),
                                        column.apply(sample -> sample.ratioQuartiles()[2]))));
        Stream<Panel> spectra = IntStream.range(0, 3)
                .mapToObj(kernel -> new Panel(
                        "Eigenspectrum of kernel " + (kernel + 1),
                        EVALUATIONS,
                        Panel.Axis.log("axis length"),
                        IntStream.range(0, 10)
                                .mapToObj(axis -> Series.of(
                                        "",
                                        new Color(0x444444),
                                        Series.Mark.THIN_LINE,
                                        x,
                                        column.apply(sample -> sample.axisLengths()[kernel][axis])))
                                .toList()));
        return Stream.concat(Stream.of(gap, ratios), spectra);
    }

    /** One row per problem, at its last dimension and the smallest population; one column per algorithm. */
    static Figure fronts(Results results) {
        int columns =
                results.byTask().values().stream().mapToInt(List::size).max().orElse(1);
        Map<String, List<Cell>> rows = new LinkedHashMap<>();
        results.byTask().forEach((task, cells) -> {
            if (task.population() == 11 && cells.size() == columns) {
                rows.put(task.problem().replaceFirst("_.*", ""), cells);
            }
        });
        return new Figure(
                "fronts",
                "Final fronts beside the true ones, p = 11",
                "The run with the median convergence gap. The front of elli-two hugs the axes, so they are logarithmic there.",
                columns,
                rows.values().stream()
                        .flatMap(cells -> frontRow(results, cells))
                        .toList());
    }

    private static Stream<Panel> frontRow(Results results, List<Cell> cells) {
        PaperProblem problem = PaperProblem.named(cells.get(0).task().problem());
        boolean log = problem.getName().contains("two");
        double[][] truth = Arrays.stream(log ? problem.optimalDistribution(200) : problem.paretoSet(100))
                .map(problem::evaluate)
                .toArray(double[][]::new);
        Series front = Series.of(
                "true front", Color.GRAY, Series.Mark.THIN_LINE, Series.column(truth, 0), Series.column(truth, 1));
        return cells.stream().map(cell -> {
            double[][] points = cell.medianRun().map(RunRecord::front).orElse(new double[0][]);
            return new Panel(
                    cell.label(),
                    new Panel.Axis("f1 of " + problem.getName(), log, 0, 0),
                    new Panel.Axis("f2", log, 0, 0),
                    List.of(
                            Series.of(
                                    "",
                                    results.colour(cell.contender()),
                                    Series.Mark.POINTS,
                                    Series.column(points, 0),
                                    Series.column(points, 1)),
                            front));
        });
    }
}
