package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.sofomore.core.indicator.Archive;

/**
 * The best solutions found, cut to a size by crowding distance. It takes a generation at once, which is much quicker
 * than one by one.
 */
final class CrowdingArchive extends NondominatedPopulation {
    /** Among equals, the one that came first stays. */
    void update(List<Solution> newcomers, int size) {
        List<Solution> all = Rival.joined(asList(), newcomers);
        double[] violations =
                all.stream().mapToDouble(Solution::getSumOfConstraintViolations).toArray();
        double least = StatUtils.min(violations);
        Archive<Integer> front = Archive.of(new double[all.get(0).getNumberOfObjectives()]);
        double[][] points = Points.of(all);
        IntStream.range(0, points.length)
                .filter(i -> violations[i] == least && Arrays.stream(points[i]).noneMatch(Double::isNaN))
                .forEach(i -> front.add(points[i], i));
        int[] best = front.values().stream().mapToInt(i -> i).sorted().toArray();
        double[] distances = new double[best.length];
        for (int j = 0; j < points[0].length && best.length > size; j++) {
            int objective = j;
            int[] order = Points.order(best.length, k -> points[best[k]][objective]);
            double extent = points[best[order[best.length - 1]]][j] - points[best[order[0]]][j];
            for (int k = 0; k < best.length && extent > 0; k++) {
                distances[order[k]] += k == 0 || k == best.length - 1
                        ? Double.POSITIVE_INFINITY
                        : (points[best[order[k + 1]]][j] - points[best[order[k - 1]]][j]) / extent;
            }
        }
        clear();
        Arrays.stream(Points.order(best.length, k -> -distances[k]))
                .limit(size)
                .sorted()
                .forEach(k -> forceAddWithoutCheck(all.get(best[k])));
    }
}
