package org.sofomore.suite.solve;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.drawing.Drawing;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Panel;
import org.sofomore.suite.drawing.Series;
import org.sofomore.suite.drawing.Templates;
import org.sofomore.suite.simulator.Simulator;
import org.sofomore.suite.simulator.Variables;
import org.sofomore.suite.study.Objectives;

/** The plot of the front, and one offline page with that, the progress, the failures and a table of designs. */
record Dashboard(Problem problem, JournalIndex index, List<Row> front, List<Row> archive) {
    static final String NAME = "report.html";

    private static final int PLOTTED_ARCHIVE = 1500;
    private static final int PLOTTED_OBJECTIVES = 5;

    /** The table has the front, and of the other non-dominated designs as many as give about so many cells. */
    private static final int CELLS = 30_000;

    /** The progress is measured whenever the evaluations have grown by this factor. */
    private static final double SPACING = 1.15;

    static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) > 1e-5 ? number.toPlainString() : number.toString();
    }

    void save(Path folder, List<String> lines, boolean running) {
        new Drawing(plot()).save(folder);
        List<Row> others =
                some(archive, Math.max(1, CELLS / Columns.names(problem).size()));
        Set<List<Object>> chosen = front.stream().map(Row::variables).collect(Collectors.toSet());
        Templates.write(
                Dashboard.class,
                "dashboard.mustache",
                folder.resolve(NAME),
                Map.of(
                        "title", title(),
                        "lines", lines,
                        "running", running,
                        "plot", Drawing.embedded(folder.resolve("front.svg")),
                        "progress", new Drawing(progress()).embedded(),
                        "columns", columns(),
                        "designs",
                                Stream.concat(
                                                front.stream().map(row -> view(row, "front")),
                                                others.stream()
                                                        .filter(row -> !chosen.contains(row.variables()))
                                                        .map(row -> view(row, "other")))
                                        .toList(),
                        "failures",
                                index.failures().stream()
                                        .map(row -> view(row, row.values().status()))
                                        .toList(),
                        "failed", !index.failures().isEmpty()));
    }

    private List<Map<String, Object>> columns() {
        double[] signs = Objectives.signs(problem);
        List<String> names = Columns.names(problem);
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    int j = i - problem.getNumberOfVariables();
                    boolean objective = j >= 0 && j < signs.length;
                    return Map.<String, Object>of(
                            "name",
                            names.get(i),
                            "direction",
                            !objective ? "" : signs[j] > 0 ? "minimise" : "maximise");
                })
                .toList();
    }

    /** On a logarithmic axis, 0 is drawn at a tenth of the least other value. */
    private UnaryOperator<double[]> drawn() {
        List<Boolean> logarithmic = Variables.logarithmicObjectives(problem);
        double[] floors = IntStream.range(0, logarithmic.size())
                .mapToDouble(j -> !logarithmic.get(j)
                        ? 0
                        : archive.stream()
                                        .mapToDouble(row -> row.values().objectives()[j])
                                        .filter(value -> value > 0)
                                        .min()
                                        .orElse(1)
                                / 10)
                .toArray();
        return objectives -> IntStream.range(0, floors.length)
                .mapToDouble(j -> objectives[j] == 0 ? floors[j] : objectives[j])
                .toArray();
    }

    private String title() {
        return problem instanceof Simulator program ? program.description().name() : problem.getName();
    }

    private static Map<String, Object> view(Row row, String kind) {
        Stream<Object> values = Arrays.stream(row.values().numbers()).mapToObj(value -> value);
        return Map.of(
                "kind",
                kind,
                "number",
                row.number() == 0 ? "" : row.number(),
                "cells",
                Stream.concat(row.variables().stream(), values)
                        .map(value ->
                                Map.of("exact", value, "text", value instanceof Double real ? rounded(real) : value))
                        .toList());
    }

    private static List<Row> some(List<Row> rows, int most) {
        int stride = 1 + rows.size() / most;
        return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(rows::get)
                .toList();
    }

    private Figure plot() {
        int objectives = Math.min(PLOTTED_OBJECTIVES, problem.getNumberOfObjectives());
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < objectives; first++) {
            for (int second = Math.min(first + 1, objectives == 1 ? 0 : objectives); second < objectives; second++) {
                panels.add(new Panel(
                        title(),
                        axis(first),
                        axis(second),
                        List.of(
                                dots("front", new Color(0x0072B2), front, first, second),
                                dots("all non-dominated points", new Color(0xD0D0D0), archive, first, second))));
            }
        }
        return new Figure("front", "Front", "", 3, panels);
    }

    private Panel.Axis axis(int objective) {
        return new Panel.Axis(
                Variables.objectiveNames(problem).get(objective)
                        + (Objectives.signs(problem)[objective] > 0 ? " (minimise)" : " (maximise)"),
                Variables.logarithmicObjectives(problem).get(objective),
                0,
                0);
    }

    private Series dots(String label, Color colour, List<Row> rows, int first, int second) {
        double[][] shown = some(rows, PLOTTED_ARCHIVE).stream()
                .map(row -> row.values().objectives())
                .map(drawn())
                .toArray(double[][]::new);
        return Series.of(label, colour, Series.Mark.POINTS, Series.column(shown, first), Series.column(shown, second));
    }

    /**
     * The progress is the IGD+ of the designs up to each evaluation, with the present front as the reference set.
     */
    private Figure progress() {
        Scales scales = new Scales(problem);
        UnaryOperator<double[]> drawn = drawn();
        double[] signs = Objectives.signs(problem);
        double[][] goals = some(front, 50).stream()
                .map(row -> scales.seen(drawn.apply(row.values().objectives())))
                .toArray(double[][]::new);
        double[] units = IntStream.range(0, signs.length)
                .mapToDouble(j -> {
                    double extent = goals.length == 0
                            ? 0
                            : StatUtils.max(Series.column(goals, j)) - StatUtils.min(Series.column(goals, j));
                    return signs[j] / (extent > 0 ? extent : 1);
                })
                .toArray();
        double[] nearest = new double[goals.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<JournalIndex.Entry> all = index.all().stream()
                .filter(entry -> entry.values().isFeasible())
                .sorted(Comparator.comparingInt(JournalIndex.Entry::number))
                .toList();
        List<double[]> curve = new ArrayList<>();
        for (int k = 0; k < all.size() && goals.length > 0; k++) {
            double[] point = scales.seen(drawn.apply(all.get(k).values().objectives()));
            Arrays.setAll(nearest, i -> Math.min(nearest[i], shortfall(point, goals[i], units)));
            if (curve.isEmpty()
                    || k == all.size() - 1
                    || all.get(k).number() >= SPACING * curve.get(curve.size() - 1)[0]) {
                curve.add(new double[] {all.get(k).number(), 100 * StatUtils.mean(nearest)});
            }
        }
        double[][] points = curve.toArray(double[][]::new);
        return new Figure(
                "progress",
                "Progress",
                "",
                1,
                List.of(new Panel(
                        "",
                        Panel.Axis.linear("evaluations"),
                        Panel.Axis.log("distance to the present front, % of its extent"),
                        List.of(Series.of(
                                "", 0, Series.Mark.LINE, Series.column(points, 0), Series.column(points, 1))))));
    }

    private static double shortfall(double[] point, double[] goal, double[] units) {
        double sum = 0;
        for (int j = 0; j < units.length; j++) {
            double behind = Math.max(0, (point[j] - goal[j]) * units[j]);
            sum += behind * behind;
        }
        return Math.sqrt(sum);
    }
}
