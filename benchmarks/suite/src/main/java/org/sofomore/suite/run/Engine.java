package org.sofomore.suite.run;

import java.io.PrintWriter;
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
                if (!contender.enters(task)) {
                    continue;
                }
                try (Problem problem = Setup.problem(catalog, contender, task)) {
                    Setup.check(catalog, contender, task, problem);
                }
            }
        }
    }

    public void run(StudyFolder folder, Shard shard, String title) throws InterruptedException {
        folder.describeProblems(catalog);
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
                    folder.write(key, execute(new Run(folder.study(), key)));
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
