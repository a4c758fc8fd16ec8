package org.sofomore.suite.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** A study with the records that exist so far. */
public record Results(Study study, Map<Task, List<Cell>> byTask, List<RunKey> missing) {
    public static Results load(StudyFolder folder) {
        Study study = folder.study();
        List<RunKey> missing = new ArrayList<>();
        Map<Task, List<Cell>> byTask = new LinkedHashMap<>();
        for (Task task : study.tasks()) {
            Map<Contender, List<RunRecord>> records = new LinkedHashMap<>();
            for (Contender contender : study.algorithms()) {
                for (int run = 1; run <= study.runs() && contender.enters(task); run++) {
                    RunKey key = new RunKey(contender, task, run);
                    if (folder.has(key)) {
                        records.computeIfAbsent(contender, absent -> new ArrayList<>())
                                .add(folder.read(key));
                    } else {
                        missing.add(key);
                    }
                }
            }
            Task.Optimum best = Objects.requireNonNullElseGet(
                    task.optimum(),
                    () -> new Task.Optimum(greatest(records, Measure.CONVERGENCE), greatest(records, Measure.ARCHIVE)));
            if (!records.isEmpty()) {
                byTask.put(
                        task,
                        records.entrySet().stream()
                                .map(entry -> new Cell(entry.getKey(), task, entry.getValue(), best))
                                .toList());
            }
        }
        return new Results(study, byTask, missing);
    }

    private static double greatest(Map<Contender, List<RunRecord>> records, Measure measure) {
        return records.values().stream()
                .flatMap(List::stream)
                .flatMapToDouble(run -> Arrays.stream(measure.volumes(run)))
                .max()
                .orElse(0);
    }

    public Stream<Cell> cells() {
        return byTask.values().stream().flatMap(List::stream);
    }

    public Optional<Cell> cell(String label, String problem, int population) {
        return cells().filter(cell -> cell.label().equals(label)
                        && cell.task().problem().equals(problem)
                        && cell.task().population() == population)
                .findFirst();
    }

    public List<RunRecord> failures() {
        return cells().flatMap(cell -> cell.runs().stream())
                .filter(run -> run.failure() != null)
                .toList();
    }

    List<RunRecord> brokenDown() {
        return cells().flatMap(cell -> cell.runs().stream())
                .filter(run -> run.breakdown() != null)
                .toList();
    }

    /** A contender has the same colour in every figure. */
    public int colour(Contender contender) {
        return study.algorithms().indexOf(contender);
    }

    /** What a reader must know before trusting the rest: runs that failed, broke down or are missing. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<RunRecord> failures = failures();
        if (!failures.isEmpty()) {
            RunRecord first = failures.get(0);
            warnings.add(
                    failures.size() + " of " + study.keys().size() + " runs failed; the first is " + first.algorithm()
                            + " on " + first.problem() + ", run " + first.run() + " (" + first.failure() + ").");
        }
        List<RunRecord> broken = brokenDown();
        if (!broken.isEmpty()) {
            warnings.add(broken.get(0).algorithm() + " could not go on in " + broken.size() + " runs: "
                    + broken.get(0).breakdown() + ". Its results until then stand.");
        }
        if (!missing.isEmpty()) {
            warnings.add(missing.size() + " of " + study.keys().size() + " runs are missing, such as " + missing.get(0)
                    + ". Repeat the study's command to add them.");
        }
        return warnings;
    }
}
