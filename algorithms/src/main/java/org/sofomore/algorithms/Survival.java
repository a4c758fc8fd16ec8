package org.sofomore.algorithms;

import java.util.Arrays;
import java.util.List;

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
            double[] worth = Worth.of(
                    last.stream().map(individual -> individual.objectives).toArray(double[][]::new), reference);
            int least = 0;
            for (int i = 1; i < worth.length; i++) {
                least = worth[i] <= worth[least] ? i : least;
            }
            population.remove(last.get(least));
        }
    }

    /** In lexicographic order, a point can be dominated only by earlier ones. */
    static void rank(List<Individual> population) {
        Individual[] sorted = population.toArray(Individual[]::new);
        Arrays.sort(
                sorted,
                (a, b) -> a.violation != b.violation
                        ? Double.compare(a.violation, b.violation)
                        : Arrays.compare(a.objectives, b.objectives));
        if (sorted.length > 0 && sorted[0].objectives.length == 2 && sorted[sorted.length - 1].violation == 0) {
            rankInTwo(sorted);
            return;
        }
        for (int i = 0; i < sorted.length; i++) {
            int rank = 0;
            for (int earlier = i - 1; earlier >= 0; earlier--) {
                if (sorted[earlier].rank >= rank && sorted[earlier].dominance(sorted[i]) < 0) {
                    rank = sorted[earlier].rank + 1;
                }
            }
            sorted[i].rank = rank;
        }
    }

    /** In two objectives a front dominates a later point if and only if its last point does. */
    private static void rankInTwo(Individual[] sorted) {
        Individual[] lasts = new Individual[sorted.length];
        for (Individual individual : sorted) {
            int rank = 0;
            while (lasts[rank] != null && lasts[rank].dominance(individual) < 0) {
                rank++;
            }
            individual.rank = rank;
            lasts[rank] = individual;
        }
    }
}
