package org.sofomore.suite.solve.output;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.suite.drawing.Drawing;
import org.sofomore.suite.drawing.Figure;
import org.sofomore.suite.drawing.Panel;
import org.sofomore.suite.drawing.Series;
import org.sofomore.suite.drawing.Templates;
import org.sofomore.suite.simulator.BlackBox;
import org.sofomore.suite.solve.journal.Columns;
import org.sofomore.suite.solve.journal.JournalIndex;
import org.sofomore.suite.solve.journal.Row;
import org.sofomore.suite.solve.search.Normalisation;
import org.sofomore.suite.solve.search.Progress;
import org.sofomore.suite.study.Objectives;

/** The plot of the front, and one offline page with that, the progress, the failures and a table of designs. */
record Dashboard(BlackBox problem, JournalIndex index, List<Row> front, List<Row> archive, Progress progress) {
    static final String NAME = "report.html";

    private static final int PLOTTED_ARCHIVE = 1500;
    private static final int PLOTTED_OBJECTIVES = 5;

    /** The table has the front, and of the other non-dominated designs as many as give about so many cells. */
    private static final int CELLS = 30_000;

    /** The progress is drawn whenever the evaluations have grown by this factor. */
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
        Map<String, Object> page = new HashMap<>(choice());
        page.putAll(Map.of(
                "title",
                problem.title(),
                "lines",
                lines,
                "running",
                running,
                "plot",
                Drawing.embedded(folder.resolve("front.svg")),
                "progress",
                new Drawing(curve()).embedded(),
                "columns",
                columns()));
        page.put(
                "designs",
                Stream.concat(
                                front.stream().map(row -> view(row, "front")),
                                others.stream()
                                        .filter(row -> !chosen.contains(row.variables()))
                                        .map(row -> view(row, "other")))
                        .toList());
        page.put(
                "failures",
                index.failures().stream()
                        .map(row -> view(row, row.values().status()))
                        .toList());
        page.put("failed", !index.failures().isEmpty());
        Templates.write(Dashboard.class, "dashboard.mustache", folder.resolve(NAME), page);
    }

    /** The page's script applies the weights. It gets the front's designs in the order of the table. */
    private Map<String, Object> choice() {
        if (front.isEmpty() || !front.get(0).values().isFeasible()) {
            return Map.of("choice", false);
        }
        Recommendation advice = new Recommendation(Normalisation.of(front, problem), problem);
        return Map.of(
                "choice",
                Map.of(
                        "bests",
                        advice.bests(),
                        "rule",
                        Recommendation.RULE,
                        "compromise",
                        advice.inWords(advice.normalisation().compromise()),
                        "weighted",
                        problem.getNumberOfObjectives() > 1,
                        "objectives",
                        problem.objectiveNames(),
                        "candidates",
                        front.stream()
                                .map(row -> Map.of(
                                        "shares",
                                        StringUtils.join(advice.normalisation().shares(row.values()), ' '),
                                        "words",
                                        advice.inWords(row)))
                                .toList()));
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
                        problem.title(),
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
                problem.objectiveNames().get(objective)
                        + (Objectives.signs(problem)[objective] > 0 ? " (minimise)" : " (maximise)"),
                problem.logarithmicObjectives().get(objective),
                0,
                0);
    }

    private Series dots(String label, Color colour, List<Row> rows, int first, int second) {
        double[][] shown = some(rows, PLOTTED_ARCHIVE).stream()
                .map(Row::values)
                .map(Normalisation.of(archive, problem)::floored)
                .toArray(double[][]::new);
        return Series.of(label, colour, Series.Mark.POINTS, Series.column(shown, first), Series.column(shown, second));
    }

    private Figure curve() {
        List<double[]> drawn = new ArrayList<>();
        for (double[] point : progress.curve()) {
            if (drawn.isEmpty()
                    || point[0] >= SPACING * drawn.get(drawn.size() - 1)[0]
                    || point[0] == progress.lastGain()) {
                drawn.add(new double[] {point[0], 100 * point[1]});
            }
        }
        double[][] points = drawn.toArray(double[][]::new);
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
}
