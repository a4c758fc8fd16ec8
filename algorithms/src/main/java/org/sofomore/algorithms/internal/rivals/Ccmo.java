package org.sofomore.algorithms.internal.rivals;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.Population;
import org.moeaframework.problem.Problem;

/**
 * CCMO, of Tian, Zhang, Xiao, Zhang and Jin (2021). One population solves the problem, and a second solves it without
 * its constraints. They mate apart and share all offspring. {@code operator=de+pm} gives the differential variant.
 */
public final class Ccmo extends Rival {
    private final Population helpers = new Population();

    public Ccmo(Problem problem) {
        super("CCMO", problem, null, 20);
    }

    @Override
    public void initialize() {
        super.initialize();
        helpers.addAll(secondPopulation());
    }

    @Override
    protected void iterate() {
        int size = getInitialPopulationSize();
        List<Solution> first = members();
        List<Solution> second = new ArrayList<>(helpers.asList());
        List<Solution> offspring =
                Stream.concat(offspring(first), offspring(second)).toList();
        evaluateAll(offspring);
        first.addAll(offspring);
        second.addAll(offspring);
        replaceMembers(Spea2Selection.best(first, size, true));
        replace(helpers, Spea2Selection.best(second, size, false));
    }

    /**
     * The parents come with the fittest first. Half as many offspring are made, or one for each by differential
     * evolution.
     */
    private Stream<Solution> offspring(List<Solution> parents) {
        Supplier<Solution> winners = () -> parents.get(tournament(parents.size(), Comparator.naturalOrder()));
        return (isDifferential() ? parents.stream() : Stream.generate(winners).limit((parents.size() + 1) / 2))
                .map(parent -> mate(parent, winners)[0]);
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        super.saveState(stream);
        helpers.saveState(stream);
    }

    @Override
    public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        super.loadState(stream);
        helpers.loadState(stream);
    }
}
