package org.sofomore.suite.solve;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;
import org.sofomore.core.SearchSpace;
import org.sofomore.core.Settings;
import org.sofomore.core.Sofomore;
import org.sofomore.suite.study.Objectives;

/** Chooses a front from rows as the hybrid does, so that a penalty does no harm and no stretch of the front is lost. */
final class Choice {
    private Choice() {}

    /** The rows must be feasible. The reference point is in the problem's units, and may be empty. */
    static List<Row> best(List<Row> rows, int size, Problem problem, double[] reference) {
        if (rows.size() <= size) {
            return rows;
        }
        Scales scales = new Scales(problem);
        SearchSpace places = SearchSpace.box(new double[] {0}, new double[] {rows.size()});
        Settings.Builder settings = Settings.builder(places, problem.getNumberOfObjectives())
                .kernels(size)
                .hybrid(1);
        if (reference.length > 0) {
            settings.referencePoint(Objectives.flip(problem, scales.seen(reference)));
        }
        Sofomore chooser = new Sofomore(settings.build());
        // In the order of their numbers, so that the order of the file does not matter.
        List<Row> sorted =
                rows.stream().sorted(Comparator.comparingInt(Row::number)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            chooser.tell(
                    new double[] {i},
                    Objectives.flip(problem, scales.seen(sorted.get(i).values().objectives())));
        }
        return chooser.front().stream()
                .map(point -> sorted.get((int) point.variables()[0]))
                .toList();
    }

    /** The reference point that the user has set, or none. */
    static double[] reference(Job job) {
        return job.properties().entrySet().stream()
                .filter(property -> property.getKey().equalsIgnoreCase("referencePoint"))
                .flatMap(property -> Stream.of(property.getValue().split(",")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
