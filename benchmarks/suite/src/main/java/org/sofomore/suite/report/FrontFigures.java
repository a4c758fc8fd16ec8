package org.sofomore.suite.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Objectives;
import org.sofomore.suite.study.ProblemFacts;
import org.sofomore.suite.study.Task;

/** The final fronts beside the true ones. */
final class FrontFigures {
    private static final Color TRUTH = new Color(0xC4C4C4);
    private static final int MOST_POINTS = 300;
    private static final int MOST_LINES = 100;

    private FrontFigures() {}

    static List<Figure> of(Results results) {
        List<Panel> surfaces = new ArrayList<>();
        List<Panel> profiles = new ArrayList<>();
        results.byTask().forEach((task, cells) -> {
            if (task.reference().size() == 2) {
                surfaces.add(surfaces(results, task, cells));
            } else if (task.reference().size() > 2) {
                cells.forEach(cell -> profiles.add(profiles(results, cell)));
            }
        });
        return Stream.concat(
                        StudyFigures.paged(
                                "fronts",
                                "Median attainment surfaces",
                                "What half of the runs reached with their p points, beside the reference set.",
                                surfaces)
                                .stream(),
                        StudyFigures.paged(
                                "parallel-coordinates",
                                "Fronts in parallel coordinates",
                                "Each line is a point of the run with the median hypervolume, and the reference set is grey. On each objective 0 is the best value of the reference set, or else of all runs, and 1 the reference point.",
                                profiles)
                                .stream())
                .toList();
    }

    private static double[][] some(double[][] points, int most) {
        int stride = 1 + (points.length - 1) / most;
        return IntStream.iterate(0, i -> i < points.length, i -> i + stride)
                .mapToObj(i -> points[i])
                .toArray(double[][]::new);
    }

    private static double[][] truth(Results results, Task task) {
        ProblemFacts facts = results.facts().get(task);
        return facts == null
                ? new double[0][]
                : Arrays.stream(facts.referenceSet()).map(facts::flip).toArray(double[][]::new);
    }

    private static Panel surfaces(Results results, Task task, List<Cell> cells) {
        ProblemFacts facts = results.facts().get(task);
        List<Series> series = new ArrayList<>();
        for (Cell cell : cells) {
            // Without the objectives' directions there is no surface, and the median run's points stand in.
            double[][] points = facts == null
                    ? cell.medianRun().map(RunRecord::front).orElse(new double[0][])
                    : attainment(cell.runs().stream()
                                    .map(run -> Arrays.stream(run.front())
                                            .map(facts::flip)
                                            .toList())
                                    .toList())
                            .stream()
                            .map(facts::flip)
                            .toArray(double[][]::new);
            series.add(Series.of(
                    cell.label(),
                    results.colour(cell.contender()),
                    facts == null ? Series.Mark.POINTS : Series.Mark.LINE,
                    Series.column(points, 0),
                    Series.column(points, 1)));
        }
        double[][] truth = some(truth(results, task), MOST_POINTS);
        if (truth.length > 0) {
            series.add(Series.of(
                    "reference set", TRUTH, Series.Mark.POINTS, Series.column(truth, 0), Series.column(truth, 1)));
        }
        return new Panel(task.title(), Panel.Axis.linear("f1"), Panel.Axis.linear("f2"), series);
    }

    /** The corners of the staircase that at least half of the runs dominate. */
    static List<double[]> attainment(List<List<double[]>> runs) {
        List<double[]> events = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (double[] point : runs.get(run)) {
                events.add(new double[] {point[0], point[1], run});
            }
        }
        events.sort(Arrays::compare);
        double[] lowest = new double[runs.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        List<double[]> corners = new ArrayList<>();
        double level = Double.POSITIVE_INFINITY;
        for (double[] event : events) {
            lowest[(int) event[2]] = Math.min(lowest[(int) event[2]], event[1]);
            double median = Arrays.stream(lowest).sorted().toArray()[(runs.size() - 1) / 2];
            if (median < level) {
                if (!corners.isEmpty()) {
                    corners.add(new double[] {event[0], level});
                }
                corners.add(new double[] {event[0], median});
                level = median;
            }
        }
        return corners;
    }

    private static Panel profiles(Results results, Cell cell) {
        Task task = cell.task();
        double[] reference = Objectives.numbers(task.reference());
        double[][] truth = truth(results, task);
        double[][] spanning = truth.length > 0
                ? truth
                : Objects.requireNonNull(results.byTask().get(task)).stream()
                        .flatMap(other -> other.runs().stream())
                        .flatMap(run -> Arrays.stream(run.front()))
                        .toArray(double[][]::new);
        ProblemFacts facts = results.facts().get(task);
        double[] spans = new double[reference.length];
        Arrays.setAll(spans, j -> {
            double sign = facts == null ? 1 : facts.signs()[j];
            return sign
                    * Arrays.stream(spanning)
                            .mapToDouble(point -> sign * (reference[j] - point[j]))
                            .filter(span -> span > 0)
                            .max()
                            .orElse(1);
        });
        Function<double[][], double[][]> lines = points -> Arrays.stream(some(points, MOST_LINES))
                .flatMap(point -> IntStream.rangeClosed(0, point.length).mapToObj(j -> new double[] {
                    Math.min(j + 1, point.length),
                    j < point.length ? 1 - (reference[j] - point[j]) / spans[j] : Double.NaN
                }))
                .toArray(double[][]::new);
        double[][] own = lines.apply(cell.medianRun().map(RunRecord::front).orElse(new double[0][]));
        double[][] grey = lines.apply(truth);
        return new Panel(
                task.title(),
                new Panel.Axis(Panel.Axis.OBJECTIVE, false, 0.9, reference.length + 0.1),
                Panel.Axis.linear("scaled value"),
                List.of(
                        Series.of(
                                cell.label(),
                                results.colour(cell.contender()),
                                Series.Mark.THIN_LINE,
                                Series.column(own, 0),
                                Series.column(own, 1)),
                        Series.of(
                                grey.length == 0 ? "" : "reference set",
                                new Color(0xE0E0E0),
                                Series.Mark.THIN_LINE,
                                Series.column(grey, 0),
                                Series.column(grey, 1))));
    }
}
