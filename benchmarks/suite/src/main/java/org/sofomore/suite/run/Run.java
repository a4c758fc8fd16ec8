package org.sofomore.suite.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.ComoCmaEs;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.indicator.Subset;
import org.sofomore.suite.adapter.Adapter;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Objectives;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** One run of one algorithm on one task, measured between the algorithm's steps. */
final class Run implements TerminationCondition {
    /** A look is taken whenever the evaluations have grown by this factor, which is the resolution of all runtimes. */
    private static final double SPACING = 1.01;
    /** Above three objectives the archive's hypervolume is dear, and is brought up to date at this spacing only. */
    private static final double ARCHIVE_SPACING = 1.25;

    private final RunKey key;
    private final Study study;
    private final Task task;
    private final List<double[]> rows = new ArrayList<>();
    private final List<RunRecord.KernelSample> kernels = new ArrayList<>();
    private @Nullable Adapter adapter;
    private volatile @Nullable Observer<Boolean> observer;
    private double[] reference = {};
    private double[][] front = {};
    private double hypervolume;
    private double archiveHypervolume;
    private int archiveSeenAt;
    private int lastLook;
    private int lastStep;
    private int largestStep;
    private int steps;
    private @Nullable String breakdown;

    Run(Study study, RunKey key) {
        this.study = study;
        this.key = key;
        task = key.task();
    }

    RunRecord execute(Catalog catalog) {
        PRNG.setSeed(key.seed(study.seed()));
        try (Problem problem = Setup.problem(catalog, key.contender(), task)) {
            reference = Objectives.flip(problem, Objectives.numbers(task.reference()));
            Observer<Boolean> watching = new Observer<>(problem, task.budget(), reference, this::remember);
            observer = watching;
            adapter = Setup.algorithm(catalog, key.contender(), task, watching);
            Algorithm algorithm = adapter.algorithm();
            try {
                algorithm.run(this);
                look(algorithm);
            } catch (RuntimeException e) {
                // The step that crossed the budget is void: the population before it stands.
                if (!Failures.involves(e, Observer.BudgetSpent.class)) {
                    throw e;
                }
            }
            addRow(true);
            RunRecord.Trace trace = new RunRecord.Trace(
                    rows.stream().mapToInt(row -> (int) row[0]).toArray(), column(1), column(2));
            return record(
                    null,
                    trace,
                    Arrays.stream(front)
                            .map(point -> Objectives.flip(problem, point))
                            .toArray(double[][]::new));
        }
    }

    /** Safe to call while the run hangs in another thread. */
    RunRecord failed(String failure) {
        return record(failure, new RunRecord.Trace(new int[0], new double[0], new double[0]), new double[0][]);
    }

    private RunRecord record(@Nullable String failure, RunRecord.Trace trace, double[][] points) {
        return new RunRecord(
                key.contender().label(),
                task.problem(),
                task.population(),
                key.run(),
                key.seed(study.seed()),
                failure,
                breakdown,
                evaluations(),
                steps,
                trace,
                points,
                failure != null || kernels.isEmpty() ? null : kernels);
    }

    private double[] column(int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    int evaluations() {
        Observer<Boolean> watching = observer;
        return watching == null ? 0 : watching.evaluations();
    }

    private boolean remember(Solution solution) {
        Objects.requireNonNull(adapter).observe(solution);
        return true;
    }

    @Override
    public void initialize(Algorithm algorithm) {}

    @Override
    public double getPercentComplete(Algorithm algorithm) {
        return 100.0 * evaluations() / task.budget();
    }

    @Override
    public boolean shouldTerminate(Algorithm algorithm) {
        int spent = evaluations();
        steps += spent > lastStep ? 1 : 0;
        largestStep = Math.max(largestStep, spent - lastStep);
        lastStep = spent;
        if (spent >= lastLook * SPACING || task.budget() - spent < 2L * largestStep) {
            look(algorithm);
        }
        breakdown = Objects.requireNonNull(adapter).breakdown().orElse(null);
        if (breakdown != null) {
            return true;
        }
        Task.Optimum optimum = task.optimum();
        double stopGap = key.contender().stopGap();
        return spent >= task.budget()
                || Thread.currentThread().isInterrupted()
                || (stopGap > 0 && optimum != null && optimum.hypervolume() - hypervolume <= stopGap);
    }

    private void look(Algorithm algorithm) {
        if (evaluations() == lastLook) {
            return;
        }
        lastLook = evaluations();
        Stream<Optional<double[]>> points =
                Objects.requireNonNull(adapter).population().stream().map(Observer::counted);
        double[][] all = points.flatMap(Optional::stream).toArray(double[][]::new);
        front = Arrays.stream(Subset.best(all, task.population(), reference))
                .mapToObj(i -> all[i])
                .toArray(double[][]::new);
        hypervolume = Hypervolume.of(front, reference);
        addRow(false);
        if (study.watchKernels() && algorithm instanceof ComoCmaEs como) {
            kernels.add(KernelWatch.sample(como, front.length));
        }
    }

    private void addRow(boolean last) {
        int spent = evaluations();
        if (last || reference.length <= 3 || spent >= archiveSeenAt * ARCHIVE_SPACING) {
            archiveSeenAt = spent;
            archiveHypervolume = Objects.requireNonNull(observer).archiveHypervolume();
        }
        if (!rows.isEmpty() && rows.get(rows.size() - 1)[0] == spent) {
            rows.remove(rows.size() - 1);
        }
        rows.add(new double[] {spent, hypervolume, archiveHypervolume});
    }
}
