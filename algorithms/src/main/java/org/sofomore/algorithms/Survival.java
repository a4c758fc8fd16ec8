package org.sofomore.algorithms;

import java.util.List;
import java.util.stream.IntStream;
import org.sofomore.core.indicator.NonDominatedSort;

/** Selection by non-domination rank, and within the last front by removing the least contributor again and again. */
final class Survival {
    private Survival() {}

    /** Sets the ranks and cuts the population down to size. Among equals the youngest goes. */
    static void select(List<Individual> population, int size, double[] reference) {
        rank(population);
        while (population.size() > size) {
            int worst = population.stream()
                    .mapToInt(individual -> individual.rank)
                    .max()
                    .orElseThrow();
            List<Individual> last = population.stream()
                    .filter(individual -> individual.rank == worst)
                    .toList();
            if (population.size() - last.size() >= size) {
                population.removeIf(individual -> individual.rank == worst);
                continue;
            }
            double[] worth = ContributionFitness.of(
                    last.stream().map(individual -> individual.objectives).toArray(double[][]::new), reference);
            int least = 0;
            for (int i = 1; i < worth.length; i++) {
                least = worth[i] <= worth[least] ? i : least;
            }
            population.remove(last.get(least));
        }
    }

    static void rank(List<Individual> population) {
        int[] ranks = NonDominatedSort.ranks(
                population.stream().map(individual -> individual.objectives).toArray(double[][]::new),
                population.stream()
                        .mapToDouble(individual -> individual.violation)
                        .toArray());
        IntStream.range(0, ranks.length).forEach(i -> population.get(i).rank = ranks[i]);
    }
}
