package org.sofomore.algorithms;

import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.initialization.RandomInitialization;

/** Finds out which start points an initialization insists on. */
final class StartPoints {
    private StartPoints() {}

    /** All injected solutions, however many; none for a plain random start; and otherwise a whole population. */
    static List<Solution> of(Initialization initialization, int size) {
        if (!(initialization instanceof InjectedInitialization)) {
            return initialization.getClass() == RandomInitialization.class
                    ? List.of()
                    : List.of(initialization.initialize(size));
        }
        // It does not tell which are injected, but it returns the same objects for them every time.
        for (int asked = size; ; asked *= 2) {
            Solution[] first = initialization.initialize(asked);
            Solution[] second = initialization.initialize(asked);
            List<Solution> injected = IntStream.range(0, Math.min(first.length, second.length))
                    .filter(i -> first[i] == second[i])
                    .mapToObj(i -> first[i])
                    .toList();
            if (injected.size() < asked) {
                return injected.isEmpty() && initialization.getClass() != InjectedInitialization.class
                        ? List.of(first)
                        : injected;
            }
        }
    }
}
