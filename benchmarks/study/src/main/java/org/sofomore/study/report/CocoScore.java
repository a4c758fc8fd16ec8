package org.sofomore.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.common.drawing.Figure;
import org.sofomore.common.drawing.Panel;
import org.sofomore.common.drawing.Series;
import org.sofomore.common.drawing.Table;
import org.sofomore.common.drawing.TableBuilder;
import org.sofomore.study.description.Contender;
import org.sofomore.study.description.RunRecord;
import org.sofomore.study.measure.Cell;
import org.sofomore.study.measure.Results;

/** COCO's measure: the share of its 58 targets that the archive of all evaluated points has reached. */
record CocoScore(Results results) {
    private static final double[] TARGETS = Stream.of(
                    IntStream.rangeClosed(0, 50).mapToDouble(i -> Math.pow(10, -0.1 * i)),
                    DoubleStream.of(0),
                    IntStream.rangeClosed(0, 5).mapToDouble(i -> -Math.pow(10, -5 + 0.2 * i)))
            .flatMapToDouble(part -> part)
            .toArray();

    /** A failed run reaches nothing, and one that has ended keeps what it has. */
    static double share(RunRecord run, double bestKnown, double evaluations) {
        double gap = Double.POSITIVE_INFINITY;
        for (RunRecord.Mark mark : Objects.requireNonNullElse(run.details().marks(), List.<RunRecord.Mark>of())) {
            gap = mark.evaluations() <= evaluations + 0.5 ? mark.gap(bestKnown) : gap;
        }
        double last = gap;
        return Arrays.stream(TARGETS).filter(target -> last <= target).count() / (double) TARGETS.length;
    }

    /** Imported runs, those in more than two objectives and some of early releases have none. */
    static boolean hasMarks(Cell cell) {
        return cell.facts().signs().length == 2
                && cell.finished().stream().allMatch(run -> run.details().marks() != null);
    }

    private boolean isScored(Cell cell) {
        return results.study().bestKnown().containsKey(cell.task().problem()) && hasMarks(cell);
    }

    /** The cells that are scored together: by the number of variables and the population size, then by algorithm. */
    private Map<String, Map<Contender, List<Cell>>> groups() {
        return results.cells()
                .filter(this::isScored)
                .collect(Collectors.groupingBy(
                        CocoScore::group,
                        LinkedHashMap::new,
                        Collectors.groupingBy(Cell::contender, LinkedHashMap::new, Collectors.toList())));
    }

    private static String group(Cell cell) {
        return "n = " + cell.facts().variables() + ", p = " + cell.task().size();
    }

    /** The mean over all runs, after so many evaluations per variable. It is NaN beyond the budget. */
    private double score(List<Cell> cells, double perVariable) {
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        for (Cell cell : cells) {
            double evaluations = perVariable * cell.facts().variables();
            double best = Objects.requireNonNull(
                    results.study().bestKnown().get(cell.task().problem()));
            if (Math.round(evaluations) > cell.task().budget()) {
                return Double.NaN;
            }
            cell.runs().forEach(run -> shares.accept(share(run, best, evaluations)));
        }
        return shares.getAverage();
    }

    Table table() {
        TableBuilder<List<Cell>> table = new TableBuilder<>(
                        groups().values().stream().flatMap(group -> group.values().stream()))
                .column("algorithm", cells -> results.name(cells.get(0).contender()))
                .column("group", cells -> group(cells.get(0)))
                .column("problems", List::size);
        IntStream.of(10, 100, 1000, 10_000, 100_000)
                .forEach(budget -> table.number(budget + "n", "%.3f", cells -> score(cells, budget)));
        return table.build(
                "coco",
                "COCO's share of targets",
                "The share of 58 targets that the archive has reached after so many evaluations, over the problems with a best known hypervolume. Imported runs and some of early releases have no score.");
    }

    List<Figure> figures() {
        List<Panel> panels = new ArrayList<>();
        groups().forEach((group, byAlgorithm) -> panels.add(new Panel(
                group,
                Panel.Axis.log("evaluations per variable"),
                new Panel.Axis("share of targets reached", false, 0, 1),
                byAlgorithm.values().stream().map(this::curve).toList())));
        String caption = "Over the problems with a best known hypervolume."
                + results.leftOut(this::isScored, "COCO's score cannot be taken there");
        return StudyFigures.paged("coco", "COCO's share of targets against evaluations", caption, panels);
    }

    private Series curve(List<Cell> cells) {
        double[][] points = IntStream.rangeClosed(0, 30)
                .mapToDouble(i -> Math.pow(10, i / 5.0))
                .mapToObj(budget -> new double[] {budget, score(cells, budget)})
                .filter(point -> !Double.isNaN(point[1]))
                .toArray(double[][]::new);
        Contender contender = cells.get(0).contender();
        return Series.of(results.title(contender), results.colour(contender), Series.Mark.LINE, points);
    }
}
