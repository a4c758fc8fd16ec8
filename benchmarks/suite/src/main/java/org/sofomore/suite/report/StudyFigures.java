package org.sofomore.suite.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.suite.study.Task;

/** The figures that every study gets. */
public final class StudyFigures {
    private static final int COLUMNS = 4;
    private static final int PANELS = 16;
    private static final int SAMPLES = 120;
    /** Gaps at or below zero are drawn here. */
    private static final double FLOOR = 1e-16;
    /** The runtime distribution's targets: the best hypervolume times 10^-1, 10^-1.25, ... 10^-10. */
    private static final double[] RELATIVE_TARGETS = IntStream.rangeClosed(4, 40)
            .mapToDouble(i -> Math.pow(10, -i / 4.0))
            .toArray();

    private StudyFigures() {}

    /** One panel per task, in as many figures as it takes. */
    private static List<Figure> paged(
            Results results, String name, String title, String caption, Function<List<Cell>, Panel> panel) {
        List<List<Cell>> tasks = List.copyOf(results.byTask().values());
        int pages = (tasks.size() + PANELS - 1) / PANELS;
        return IntStream.range(0, pages)
                .mapToObj(page -> {
                    List<Panel> panels =
                            tasks.subList(page * PANELS, Math.min(tasks.size(), (page + 1) * PANELS)).stream()
                                    .map(panel)
                                    .toList();
                    String range = ": " + panels.get(0).title() + " to "
                            + panels.get(panels.size() - 1).title();
                    return new Figure(
                            pages == 1 ? name : name + "-" + (page + 1),
                            pages == 1 ? title : title + range,
                            caption,
                            COLUMNS,
                            panels);
                })
                .toList();
    }

    public static List<Figure> gaps(Results results, Measure measure) {
        return paged(
                results,
                measure.words.replace(' ', '-'),
                StringUtils.capitalize(measure.words),
                "Medians over the finished runs, with a band between the quartiles. A run that has ended keeps its last value.",
                cells -> {
                    Task task = cells.get(0).task();
                    double[] evaluations = logarithmic(task.population(), task.budget());
                    return new Panel(
                            task.title(),
                            Panel.Axis.log("evaluations per kernel"),
                            Panel.Axis.log(task.optimum() == null ? "gap to the best in the study" : measure.words),
                            cells.stream()
                                    .filter(cell -> !cell.finished().isEmpty())
                                    .map(cell -> curve(cell, measure, evaluations, results.colour(cell.contender())))
                                    .toList());
                });
    }

    /** The median gap and its quartiles at the given total evaluations, over evaluations per kernel. */
    public static Series curve(Cell cell, Measure measure, double[] evaluations, int colour) {
        // Against the best value in the study, the best run ends at exactly zero; that need not stretch the axis.
        double floor = cell.task().optimum() == null ? Math.max(FLOOR, 1e-8 * measure.of(cell.best())) : FLOOR;
        List<double[]> gaps = Arrays.stream(evaluations)
                .mapToObj(spent -> Arrays.stream(cell.gaps(measure, spent))
                        .filter(Double::isFinite)
                        .toArray())
                .toList();
        DoubleFunction<double[]> quantile = share -> gaps.stream()
                .mapToDouble(sample -> Math.max(floor, Quantiles.of(sample, share)))
                .toArray();
        return Series.of(
                        cell.label(),
                        colour,
                        Series.Mark.LINE,
                        Arrays.stream(evaluations)
                                .map(spent -> spent / cell.task().population())
                                .toArray(),
                        quantile.apply(0.5))
                .withBand(quantile.apply(0.25), quantile.apply(0.75));
    }

    private static double[] logarithmic(double from, double to) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> Math.rint(from * Math.pow(to / from, i / (double) SAMPLES)))
                .toArray();
    }

    static List<Figure> fronts(Results results) {
        return paged(
                results,
                "fronts",
                "Final fronts",
                "The run with the median convergence gap, in the first two objectives.",
                cells -> {
                    int second = Math.min(1, cells.get(0).task().reference().size() - 1);
                    return new Panel(
                            cells.get(0).task().title(),
                            Panel.Axis.linear("f1"),
                            Panel.Axis.linear("f" + (second + 1)),
                            cells.stream()
                                    .flatMap(cell -> cell.medianRun().stream()
                                            .map(run -> Series.of(
                                                    cell.label(),
                                                    results.colour(cell.contender()),
                                                    Series.Mark.POINTS,
                                                    Series.column(run.front(), 0),
                                                    Series.column(run.front(), second))))
                                    .toList());
                });
    }

    public static Figure runtimeDistribution(Results results) {
        double[] evaluations = logarithmic(
                10,
                Math.max(
                        100,
                        results.study().tasks().stream()
                                .mapToInt(Task::budget)
                                .max()
                                .orElseThrow()));
        List<Series> curves = results.study().algorithms().stream()
                .flatMap(contender -> {
                    double[] costs = results.cells()
                            .filter(cell -> cell.contender().equals(contender))
                            .flatMapToDouble(cell -> Arrays.stream(RELATIVE_TARGETS)
                                    .flatMap(share -> Arrays.stream(
                                            cell.costs(share * cell.best().hypervolume()))))
                            .toArray();
                    double[] solved = Arrays.stream(evaluations)
                            .map(spent -> Arrays.stream(costs)
                                            .filter(cost -> cost <= spent)
                                            .count()
                                    / (double) costs.length)
                            .toArray();
                    return costs.length == 0
                            ? Stream.of()
                            : Stream.of(Series.of(
                                    contender.label(),
                                    results.colour(contender),
                                    Series.Mark.LINE,
                                    evaluations,
                                    solved));
                })
                .toList();
        return new Figure(
                "runtime-distribution",
                "Runtime distribution",
                "The share of all pairs of a run and a target that were reached within so many evaluations (ECDF). The 37 targets are convergence gaps from 1e-1 to 1e-10 times the optimum, or the best value in the study where no optimum is known.",
                1,
                List.of(new Panel(
                        "All problems",
                        Panel.Axis.log("evaluations"),
                        new Panel.Axis("share of targets reached", false, 0, 1.02),
                        curves)));
    }
}
