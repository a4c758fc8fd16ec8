package org.sofomore.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedSorting;
import org.moeaframework.core.population.Population;

/**
 * The population that an algorithm shows to the framework. Islands hold on to this object, read it and add to it, so
 * once it has been handed out it follows the run, about once a generation.
 */
final class IslandPopulation {
    private final Population population = new Population();
    private final Set<Solution> own = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Solution> newcomers = new ArrayList<>();
    private boolean open;
    private int shownAt;

    Population show(Supplier<List<Solution>> members, int evaluations) {
        open = true;
        if (evaluations != shownAt) {
            noteNewcomers();
            shownAt = evaluations;
            population.clear();
            population.addAll(members.get());
            own.clear();
            population.forEach(own::add);
            // The framework's usual selection of migrants compares ranks and crowding distances.
            new NondominatedSorting().evaluate(population);
        }
        return population;
    }

    /** Choosing the members can cost as much as many evaluations, so in a long run it is done less often. */
    void keepUp(Supplier<List<Solution>> members, int evaluations, IntSupplier generation) {
        if (open
                && (population.isEmpty()
                        || evaluations - shownAt >= Math.max(generation.getAsInt(), evaluations / 50))) {
            show(members, evaluations);
        }
    }

    private void noteNewcomers() {
        for (Solution solution : population) {
            if (own.add(solution)) {
                newcomers.add(solution);
            }
        }
    }

    void takeNewcomers(Consumer<Solution> admit) {
        if (open) {
            noteNewcomers();
            newcomers.forEach(admit);
            newcomers.clear();
        }
    }
}
