package org.sofomore.suite.store;

import java.util.Map;
import org.sofomore.suite.study.Task;

/** Made-up records for tests. */
public final class Records {
    private Records() {}

    /** A run that has spent its budget, and has nothing but a trace. */
    public static RunRecord traced(String label, Task task, int run, RunRecord.Trace trace) {
        return new RunRecord(
                label,
                task.problem(),
                task.population(),
                run,
                1,
                null,
                null,
                task.budget(),
                1,
                trace,
                new double[0][],
                null,
                null,
                Map.of(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
