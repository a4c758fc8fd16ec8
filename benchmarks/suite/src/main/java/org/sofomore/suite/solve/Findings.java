package org.sofomore.suite.solve;

import java.awt.Color;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.ComoCmaEs;
import org.sofomore.core.StopReason;
import org.sofomore.suite.external.ExternalProgram;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.io.ProgressLine;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.report.Drawing;
import org.sofomore.suite.report.Figure;
import org.sofomore.suite.report.Panel;
import org.sofomore.suite.report.Series;

/** What solve leaves for the user: the front and the archive as CSV, a plot, and a few lines of summary. */
final class Findings {
    private static final int PLOTTED_ARCHIVE = 1500;
    private static final int PLOTTED_OBJECTIVES = 5;

    private final Path folder;
    private final Problem problem;
    private List<Found> front = List.of();

    Findings(Path folder, Problem problem) {
        this.folder = folder;
        this.problem = problem;
    }

    void write(List<Found> result, List<Found> archive) {
        front = result;
        SafeFiles.write(folder.resolve("front.csv"), Found.csv(problem, front));
        SafeFiles.write(folder.resolve("archive.csv"), Found.csv(problem, archive));
        int objectives = Math.min(PLOTTED_OBJECTIVES, problem.getNumberOfObjectives());
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < objectives; first++) {
            for (int second = Math.min(first + 1, objectives == 1 ? 0 : objectives); second < objectives; second++) {
                panels.add(new Panel(
                        problem instanceof ExternalProgram program
                                ? program.description().name()
                                : problem.getName(),
                        Panel.Axis.linear(Variables.objectiveNames(problem).get(first)),
                        Panel.Axis.linear(Variables.objectiveNames(problem).get(second)),
                        List.of(
                                dots("front", new Color(0x0072B2), front, first, second),
                                dots("all non-dominated points", new Color(0xD0D0D0), archive, first, second))));
            }
        }
        new Drawing(new Figure("front", "Front", "", 3, panels)).save(folder);
    }

    private static Series dots(String label, Color colour, List<Found> points, int first, int second) {
        int stride = 1 + points.size() / PLOTTED_ARCHIVE;
        double[][] shown = IntStream.iterate(0, i -> i < points.size(), i -> i + stride)
                .mapToObj(i -> points.get(i).objectives())
                .filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
                .toArray(double[][]::new);
        return Series.of(label, colour, Series.Mark.POINTS, Series.column(shown, first), Series.column(shown, second));
    }

    void report(
            Algorithm algorithm, int evaluations, int failures, String remark, PrintWriter out, PrintWriter messages) {
        List<String> lines = new ArrayList<>(List.of(
                front.size() + " points after " + evaluations + " evaluations: " + folder.resolve("front.csv")));
        if (failures > 0) {
            lines.add(failures + " points failed; " + Journal.NAME + " lists them.");
        }
        if (algorithm instanceof ComoCmaEs como) {
            como.getReferencePoint()
                    .ifPresent(point -> lines.add("Reference point: "
                            + Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(","))));
            Map<StopReason, Long> stopped = como.getKernels().stream()
                    .flatMap(kernel -> kernel.stopReason().stream())
                    .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()));
            if (!stopped.isEmpty()) {
                lines.add("Stopped kernels: " + stopped);
            }
        }
        if (!remark.isEmpty()) {
            lines.add(remark);
        }
        if (front.stream().noneMatch(point -> point.violation() == 0)) {
            String alarm =
                    "WARNING: No feasible point with finite values was found, so front.csv holds no solution. Check the constraints and their kinds, or raise --budget.";
            lines.add(alarm);
            if (!ProgressLine.isTerminal()) {
                messages.println(alarm);
            }
        }
        lines.forEach(out::println);
        out.flush();
    }
}
