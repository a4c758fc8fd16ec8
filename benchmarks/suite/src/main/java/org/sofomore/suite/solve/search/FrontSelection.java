package org.sofomore.suite.solve.search;

import java.util.Comparator;
import java.util.List;
import org.sofomore.core.SearchSpace;
import org.sofomore.core.Settings;
import org.sofomore.core.Sofomore;
import org.sofomore.suite.simulator.BlackBox;
import org.sofomore.suite.solve.journal.Job;
import org.sofomore.suite.solve.journal.Row;
import org.sofomore.suite.study.Objectives;

/** Chooses a front from rows as the hybrid does, so that a penalty does no harm and no stretch of the front is lost. */
public final class FrontSelection {
    /** The size of a front where the algorithm has no population. */
    public static final int USUAL_SIZE = 100;

    private FrontSelection() {}

    /** The rows must be feasible. */
    public static List<Row> best(List<Row> rows, int size, BlackBox problem, Job job) {
        if (rows.size() <= size) {
            return rows;
        }
        ObjectiveScales scales = new ObjectiveScales(problem);
        SearchSpace places = SearchSpace.box(new double[] {0}, new double[] {rows.size()});
        Settings.Builder settings = Settings.builder(places, problem.getNumberOfObjectives())
                .kernels(size)
                .hybrid(1);
        double[] reference = job.referencePoint();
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
}
