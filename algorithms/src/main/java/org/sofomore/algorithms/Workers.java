package org.sofomore.algorithms;

import java.lang.reflect.Field;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ThreadPoolExecutor;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;

/** The workers of a {@link DistributedProblem}. */
public final class Workers {
    /** Stands in for a pool whose size cannot be seen, or has no limit. */
    private static final int USUAL = 16;

    private static final int MOST = 1024;

    /** A batch that leaves a larger share of the workers idle is worth a warning. */
    private static final double MOST_IDLE = 0.5;

    private Workers() {}

    /** Counts the workers of a problem. One that is not distributed has one. */
    static int of(Problem problem) {
        if (!(problem.newSolution() instanceof FutureSolution)) {
            return 1;
        }
        try {
            // The framework has no method that tells the size of the pool.
            Field field = DistributedProblem.class.getDeclaredField("executor");
            field.setAccessible(true);
            Object executor = problem instanceof DistributedProblem ? field.get(problem) : null;
            int size = executor instanceof ThreadPoolExecutor pool
                    ? pool.getMaximumPoolSize()
                    : executor instanceof ForkJoinPool pool ? pool.getParallelism() : USUAL;
            return size <= MOST ? size : USUAL;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return USUAL;
        }
    }

    /** To be called once, when an algorithm starts. */
    static void warnIfIdle(Problem problem, String algorithm, int batch, String remedy) {
        int workers = of(problem);
        if (problem instanceof DistributedProblem && batch <= (1 - MOST_IDLE) * workers) {
            System.err.println("sofomore: warning: " + algorithm + " keeps at most " + batch + " of " + workers
                    + " workers busy; " + remedy);
        }
    }
}
