package org.sofomore.algorithms.internal;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.moeaframework.problem.CDTLZ.C1_DTLZ1;
import org.moeaframework.problem.CDTLZ.C3_DTLZ1;
import org.moeaframework.problem.MaF.MaF1;
import org.moeaframework.problem.Problem;

/** Warns of the framework's problems that are not what their papers define. */
public final class FaultyProblems {
    /** For each, the least number of objectives at which the fault shows. */
    private static final Map<Class<?>, Integer> FAULTY = Map.of(C1_DTLZ1.class, 2, C3_DTLZ1.class, 3, MaF1.class, 4);

    private static final Set<Class<?>> WARNED = ConcurrentHashMap.newKeySet();

    private FaultyProblems() {}

    /** Says it once for each class. */
    public static void warnOf(Problem problem) {
        Class<?> type = problem.getClass();
        if (problem.getNumberOfObjectives() >= FAULTY.getOrDefault(type, Integer.MAX_VALUE) && WARNED.add(type)) {
            System.err.println("sofomore: warning: the framework's " + type.getSimpleName()
                    + " is not its paper's; get the corrected one with new SofomoreProblems().getProblem(\""
                    + problem.getName() + "\")");
        }
    }
}
