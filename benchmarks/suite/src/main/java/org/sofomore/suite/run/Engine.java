package org.sofomore.suite.run;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.ProgressLine;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Shard;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** Carries out the runs that a study's folder lacks, each on its own, so that threads and order change nothing. */
public record Engine(Catalog catalog, int threads, int timeoutSeconds, PrintWriter messages) {
    public static final int DEFAULT_TIMEOUT = 60;
    private static final int MOST_NOTES = 5;

    public Engine {
        BadInput.between("--threads", threads, 1, 4096);
    }

    /**
     * Builds every algorithm on every problem once, so that a mistake shows before the first run. That also takes the
     * framework's operator factory through its first use, which is not safe from several threads.
     */
    public void validate(Study study) {
        study.standard();
        study.files().forEach(catalog::locate);
        for (Task task : study.tasks()) {
            for (Contender contender : study.algorithms()) {
                if (!contender.enters(task) || contender.isImported()) {
                    continue;
                }
                try (Problem problem = Setup.problem(catalog, contender, task)) {
                    Setup.check(catalog, study, contender, task, problem);
                }
            }
        }
    }

    /** Does all that is no run. Finished fronts are read anew each time, so that a corrected file counts. */
    public void prepare(StudyFolder folder) {
        folder.describeProblems(catalog);
        List<String> notes = new ArrayList<>();
        for (RunKey key : folder.study().keys()) {
            Import front = new Import(folder.study(), key, notes::add);
            if (key.contender().isImported() && (!folder.has(key) || Files.exists(front.file()))) {
                try (Problem problem = catalog.problem(key.task().problem())) {
                    folder.write(key, front.read(problem));
                }
            }
        }
        notes.stream().distinct().limit(MOST_NOTES).forEach(note -> messages.println("sofomore: warning: " + note));
        if (notes.stream().distinct().count() > MOST_NOTES) {
            messages.println("sofomore: warning: there are more such notes on the other files of results");
        }
    }

    public void run(StudyFolder folder, Shard shard, String title) throws InterruptedException {
        prepare(folder);
        List<RunKey> share = shard.of(folder.study().keys());
        List<RunKey> missing = share.stream().filter(key -> !folder.has(key)).toList();
        if (missing.isEmpty()) {
            return;
        }
        Queue<RunKey> queue = new ConcurrentLinkedQueue<>(missing);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (ProgressLine progress = new ProgressLine(messages, title, share.size() - missing.size(), share.size())) {
            Callable<Boolean> worker = () -> work(folder, queue, progress);
            for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(threads, worker))) {
                result.get();
            }
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean work(StudyFolder folder, Queue<RunKey> queue, ProgressLine progress) throws InterruptedException {
        try {
            for (RunKey key = queue.poll(); key != null; key = queue.poll()) {
                if (!folder.has(key)) {
                    Run run = new Run(folder.study(), key);
                    RunRecord record = execute(run);
                    if (record.failure() == null) {
                        folder.writeTime(key, run.seconds());
                    }
                    folder.write(key, record);
                }
                progress.step();
            }
            return true;
        } finally {
            // If a record cannot be written, the other workers stop too.
            queue.clear();
        }
    }

    private RunRecord execute(Run run) throws InterruptedException {
        try {
            return Watchdog.run(() -> run.execute(catalog), run::pulse, timeoutSeconds);
        } catch (ExecutionException e) {
            return run.failed(Failures.describe(e));
        }
    }
}
