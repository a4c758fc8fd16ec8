package org.sofomore.suite.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.paper.Experiments;
import org.sofomore.suite.paper.PaperReport;
import org.sofomore.suite.run.StudyRunner;
import org.sofomore.suite.store.Changes;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Shard;
import org.sofomore.suite.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "reproduce", description = "Run the paper's experiments and write a report.")
final class Reproduce extends Subcommand {
    @Option(
            names = "--quick",
            description =
                    "Run a small part, in under a minute: one convergence run, and two comparison runs on the bi-sphere.")
    private boolean quick;

    @Option(names = "--full", description = "Run every experiment 15 times.")
    private boolean full;

    @Option(
            names = "--readings",
            description =
                    "The paper leaves some settings of its rivals open. Also run three other choices of those settings.")
    private boolean readings;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/paper, results/quick or results/full.")
    private @Nullable Path out;

    @Option(names = "--seed", paramLabel = "S", description = "The random seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The number of runs at a time. It does not change the results. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws InterruptedException {
        if (quick) {
            forbid("with --quick", "--full");
        }
        Experiments size = quick ? Experiments.QUICK : full ? Experiments.FULL : Experiments.PAPER;
        Path folder = out != null ? out : Path.of("results", size.name().toLowerCase(Locale.ROOT));
        StudyRunner runner = new StudyRunner(new Catalog(List.of()), threads, messages());
        if (!PaperReport.isIn(folder)) {
            SafeFiles.requireAbsent(
                    folder, "report.html", "targets.csv", "convergence-targets.csv", "tables", "figures");
        }
        Map<String, Study> studies = new LinkedHashMap<>();
        studies.put(
                Experiments.COMPARISON_FOLDER,
                asStored(
                        folder.resolve(Experiments.COMPARISON_FOLDER),
                        size.comparison(seed, runner.catalog(), readings)));
        studies.put(Experiments.CONVERGENCE_FOLDER, size.convergence(seed, runner.catalog()));
        if (!quick) {
            studies.put(Experiments.PHASES_FOLDER, size.phases(seed, runner.catalog()));
            studies.put(Experiments.PLATEAU_FOLDER, Experiments.plateau(seed, runner.catalog()));
            studies.put(Experiments.LARGER_BUDGET_FOLDER, size.largerBudget(seed, runner.catalog()));
        }
        List<StudyFolder> folders = studies.entrySet().stream()
                .map(study ->
                        runner.open(folder.resolve(study.getKey()), study.getValue(), Changes.NONE, planned -> {}))
                .toList();
        for (StudyFolder study : folders) {
            runner.run(study, Shard.ALL, study.path().toFile().getName());
        }
        return Report.writePaper(folder, out());
    }

    /** Release 1.0.0 ran one algorithm at more population sizes. A folder of it goes on as it began. */
    private static Study asStored(Path folder, Study asked) {
        List<Contender> stored = StudyFolder.holdsStudy(folder)
                ? StudyFolder.open(folder).study().algorithms()
                : List.of();
        List<Contender> algorithms = asked.algorithms().stream()
                .map(wanted -> stored.stream()
                        .filter(old -> old.label().equals(wanted.label()))
                        .findFirst()
                        .orElse(wanted))
                .toList();
        return asked.withAlgorithms(algorithms);
    }
}
