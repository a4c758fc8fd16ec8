package org.sofomore.suite.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.indicator.Subset;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Objectives;
import org.sofomore.suite.study.Task;
import org.sofomore.suite.study.Volume;

/** Measures one run: the p best points of its population, and the archive of all that it has evaluated. */
final class Meter {
    /** Above three objectives the archive's hypervolume is dear, and is brought up to date at this spacing only. */
    private static final double ARCHIVE_SPACING = 1.25;

    private static final int MARKS_PER_DECADE = 5;

    final Observer<double[]> observer;
    final List<RunRecord.Mark> marks = new ArrayList<>();
    private final Task task;
    private final double[] reference;
    private final List<double[]> rows = new ArrayList<>();
    private List<Solution> population = List.of();
    private List<Solution> chosen = List.of();
    private Hypervolume.Estimate volume = new Hypervolume.Estimate(0, 0);
    private Hypervolume.Estimate archiveVolume = volume;
    private double distance = Double.MAX_VALUE;
    private int archiveSeenAt;
    private long nextMark;

    Meter(Problem problem, Task task, Consumer<Solution> listener) {
        this.task = task;
        reference = Objectives.flip(problem, Objectives.numbers(task.reference()));
        nextMark = problem.getNumberOfVariables();
        observer = new Observer<>(
                problem,
                task.budget(),
                reference,
                solution -> reference.length > 2 ? solution.getCanonicalObjectiveValues() : reference,
                (solution, watching) -> {
                    listener.accept(solution);
                    mark(solution, watching);
                });
    }

    /** COCO's score needs the archive at exact multiples of the number of variables. */
    private void mark(Solution solution, Observer<double[]> watching) {
        if (reference.length != 2) {
            return;
        }
        if (distance > 0) {
            Observer.counted(solution)
                    .ifPresent(point -> distance = Math.min(
                            distance,
                            Math.hypot(Math.max(0, point[0] - reference[0]), Math.max(0, point[1] - reference[1]))));
        }
        while (watching.evaluations() >= nextMark) {
            marks.add(new RunRecord.Mark(watching.evaluations(), watching.archiveHypervolume(), distance));
            nextMark = Math.round(
                    watching.getNumberOfVariables() * Math.pow(10, marks.size() / (double) MARKS_PER_DECADE));
        }
    }

    void look(List<Solution> solutions) {
        population = solutions.stream()
                .filter(solution -> Observer.counted(solution).isPresent())
                .toList();
        chosen = task.population() == Task.OWN
                ? population
                : Arrays.stream(Subset.best(objectives(population), task.population(), reference))
                        .mapToObj(population::get)
                        .toList();
        addRow(Volume.ROUGH, reference.length <= 3 || observer.evaluations() >= archiveSeenAt * ARCHIVE_SPACING);
    }

    void finish() {
        addRow(Volume.FINE, true);
        if (reference.length == 2) {
            marks.add(new RunRecord.Mark(observer.evaluations(), archiveVolume.value(), distance));
        }
    }

    private void addRow(int rays, boolean withArchive) {
        int spent = observer.evaluations();
        volume = Volume.of(objectives(chosen), reference, rays);
        if (withArchive) {
            archiveSeenAt = spent;
            archiveVolume = reference.length <= 2
                    ? new Hypervolume.Estimate(observer.archiveHypervolume(), 0)
                    : Volume.of(observer.archived().toArray(double[][]::new), reference, rays);
        }
        if (!rows.isEmpty() && rows.get(rows.size() - 1)[0] == spent) {
            rows.remove(rows.size() - 1);
        }
        rows.add(new double[] {spent, volume.value(), archiveVolume.value()});
    }

    private static double[][] objectives(List<Solution> solutions) {
        return solutions.stream().map(Solution::getCanonicalObjectiveValues).toArray(double[][]::new);
    }

    double hypervolume() {
        return volume.value();
    }

    List<Solution> chosen() {
        return chosen;
    }

    double[] standardErrors() {
        return new double[] {volume.standardError(), archiveVolume.standardError()};
    }

    RunRecord.Whole whole() {
        Hypervolume.Estimate all = Volume.of(objectives(population), reference, Volume.FINE);
        return new RunRecord.Whole(population.size(), all.value(), all.standardError());
    }

    RunRecord.Trace trace() {
        return new RunRecord.Trace(
                rows.stream().mapToInt(row -> (int) row[0]).toArray(),
                rows.stream().mapToDouble(row -> row[1]).toArray(),
                rows.stream().mapToDouble(row -> row[2]).toArray());
    }
}
