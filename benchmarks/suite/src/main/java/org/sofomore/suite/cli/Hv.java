package org.sofomore.suite.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.PointFile;
import org.sofomore.common.sheet.Sheet;
import org.sofomore.common.sheet.TableFormat;
import org.sofomore.core.indicator.Front;
import org.sofomore.core.indicator.Hypervolume;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hv",
        description =
                "Print the exact hypervolume of the points in a file. A file with several sets gets one line for each.")
final class Hv extends Subcommand {
    /** The most points in a set for 1, 2, 3, ... objectives: from 8 on, about where the hypervolume takes minutes. */
    private static final int[] MAX_POINTS = {
        10_000, 10_000_000, 10_000_000, 100_000, 50_000, 20_000, 5000, 2000, 1000, 500, 300, 200, 150, 100, 80, 60
    };

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A table of numbers, or a result file of the MOEA Framework. It may be compressed. Give - to read standard input.")
    private String file = "";

    @Option(
            names = "--reference",
            required = true,
            split = ",",
            paramLabel = "X",
            description = "The reference point, in the file's own units.")
    private List<Double> reference = new ArrayList<>();

    @Option(
            names = "--maximise",
            split = ",",
            paramLabel = "J",
            description = "The objectives to maximise, counted from 1.")
    private List<Integer> maximised = new ArrayList<>();

    @Option(
            names = "--contributions",
            description = "Print the hypervolume that each point alone adds, in the order of the file.")
    private boolean contributions;

    @Option(
            names = "--uhvi",
            paramLabel = "POINTS",
            description =
                    "Print the uncrowded hypervolume improvement that each point of the file POINTS would bring to each set.")
    private @Nullable String queryFile;

    @Mixin
    private TableOptions table = new TableOptions();

    @Option(
            names = "--constraints",
            split = ",",
            paramLabel = "C",
            description = "The columns that hold constraints, named as for --columns. They are met at 0 or below.")
    private List<String> constraints = new ArrayList<>();

    @Option(
            names = "--constraint-kind",
            split = ",",
            paramLabel = "KIND",
            description =
                    "When a constraint column such as Constr1 is met. le is at most 0, ge is at least 0, and eq:0.01 is within 0.01 of 0.")
    private List<String> kinds = new ArrayList<>();

    @Override
    public Integer call() {
        if (contributions) {
            forbid("with --contributions", "--uhvi");
        }
        BadInput.between("The number of objectives", reference.size(), 1, MAX_POINTS.length);
        BadInput.require(reference.stream().allMatch(Double::isFinite), "--reference must be finite numbers");
        BadInput.require(
                !file.equals("-") || !"-".equals(queryFile), "Only one of the two files can be standard input");
        PointFile points = read(file, new TableFormat(table.columns, table.header(), constraints, kinds));
        Set<Integer> marked = positions("--maximise", maximised, reference.size());
        double[] signs = IntStream.range(0, reference.size())
                .mapToDouble(j -> marked.contains(j + 1) || points.maximised().contains(j) ? -1 : 1)
                .toArray();
        double[] corner = IntStream.range(0, signs.length)
                .mapToDouble(j -> signs[j] * reference.get(j))
                .toArray();
        List<double[][]> sets = minimised(points, signs);
        int limit = MAX_POINTS[signs.length - 1];
        BadInput.require(
                sets.stream().allMatch(set -> set.length <= limit),
                points.name() + " has a set of more than " + limit + " points, the limit in " + signs.length
                        + " objectives; thin it out");
        List<double[]> queries = queryFile == null
                ? List.of()
                : minimised(read(queryFile, new TableFormat(List.of(), table.header(), List.of(), List.of())), signs)
                        .stream()
                        .flatMap(Arrays::stream)
                        .toList();

        describe(points, sets, corner);
        if (contributions) { // A column of sets may interleave them.
            double[] values = sets.stream()
                    .flatMapToDouble(set -> Arrays.stream(Hypervolume.contributions(set, corner)))
                    .toArray();
            int[] lines = points.rows().stream().mapToInt(PointFile.Row::line).toArray();
            IntStream.range(0, lines.length)
                    .mapToLong(i -> (long) lines[i] << Integer.SIZE | i)
                    .sorted()
                    .forEachOrdered(key -> out().println(values[(int) key]));
        } else {
            for (double[][] set : sets) {
                (queryFile != null
                                ? queries.stream().mapToDouble(Front.of(set, corner)::uhvi)
                                : DoubleStream.of(Hypervolume.of(set, corner)))
                        .forEachOrdered(out()::println);
            }
        }
        return 0;
    }

    private PointFile read(String name, TableFormat format) {
        boolean piped = name.equals("-");
        String source = piped ? "standard input" : name;
        return PointFile.parse(
                piped
                        ? Text.read(System.in, source, Sheet.MAX_MEGABYTES)
                        : Text.read(Path.of(name), Sheet.MAX_MEGABYTES),
                source,
                format,
                problem -> Optional.of(PointFile.Names.unknown(reference.size())));
    }

    /** Says why a value is lower than the user may expect. */
    private void describe(PointFile points, List<double[][]> sets, double[] corner) {
        List<PointFile.Row> rows = points.rows();
        long infeasible = rows.stream().filter(row -> !row.feasible()).count();
        if (infeasible > 0) {
            messages().println(infeasible + " infeasible or failed row(s) count for nothing.");
        }
        if (rows.isEmpty()) {
            messages().println(points.name() + " has no points.");
        } else if (sets.stream()
                .flatMap(Arrays::stream)
                .noneMatch(point -> IntStream.range(0, corner.length).allMatch(j -> point[j] < corner[j]))) {
            messages().println("sofomore: no point dominates the reference point; check --reference and --maximise");
        }
    }

    /** An infeasible point moves beyond every reference point, so it keeps its place and counts for nothing. */
    private static List<double[][]> minimised(PointFile points, double[] signs) {
        Collection<List<PointFile.Row>> sets =
                points.sets().isEmpty() ? List.of(List.of()) : points.sets().values();
        return sets.stream()
                .map(set -> set.stream()
                        .map(row -> minimised(row, signs, points.name()))
                        .toArray(double[][]::new))
                .toList();
    }

    private static double[] minimised(PointFile.Row row, double[] signs, String file) {
        if (!row.feasible()) {
            return DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                    .limit(signs.length)
                    .toArray();
        }
        if (row.objectives().length != signs.length) {
            throw new BadInput(file + ", line " + row.line() + ": this point has " + row.objectives().length
                    + " values but --reference has " + signs.length
                    + "; give one per objective, or choose the objectives with --columns");
        }
        double[] point = MathArrays.ebeMultiply(signs, row.objectives());
        if (ArrayUtils.contains(point, Double.NEGATIVE_INFINITY)) {
            throw new BadInput(
                    file + ", line " + row.line() + ": an infinitely good value has no hypervolume; remove the row");
        }
        return point;
    }
}
