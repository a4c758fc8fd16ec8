package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Solution;

/** The environmental selection of SPEA2 (Zitzler, Laumanns and Thiele 2001). */
final class Spea2Selection {
    private final List<Solution> solutions;
    private final double[][] points;
    private final double[][] squares;

    private Spea2Selection(List<Solution> solutions, double[][] points) {
        this.solutions = solutions;
        this.points = points;
        squares = new double[points.length][points.length];
        for (int j = 0; j < points[0].length; j++) {
            double[] column = new double[points.length];
            for (int a = 0; a < points.length; a++) {
                column[a] = points[a][j];
            }
            for (int a = 0; a < points.length; a++) {
                addSquares(squares[a], column, column[a]);
            }
        }
    }

    private static void addSquares(double[] sums, double[] column, double own) {
        for (int b = 0; b < sums.length; b++) {
            sums[b] += (own - column[b]) * (own - column[b]);
        }
    }

    /** The survivors, with the fittest first. If constraints count, a lesser violation dominates. */
    static List<Solution> best(List<Solution> solutions, int size, boolean constrained) {
        return new Spea2Selection(solutions, Points.of(solutions)).select(size, constrained);
    }

    /** The same with the violation as one more objective. */
    static List<Solution> bestWithViolation(List<Solution> solutions, int size) {
        double[][] points = solutions.stream()
                .map(solution -> MathArrays.concatenate(
                        solution.getCanonicalObjectiveValues(), new double[] {solution.getSumOfConstraintViolations()}))
                .toArray(double[][]::new);
        return new Spea2Selection(solutions, points).select(size, false);
    }

    private List<Solution> select(int size, boolean constrained) {
        double[] fitness = rawFitness(solutions.stream()
                .mapToDouble(solution -> constrained ? solution.getSumOfConstraintViolations() : 0)
                .toArray());
        // The density is below 1, so it can decide only among those whose raw fitness is good enough.
        double limit = smallest(fitness, size - 1);
        int[] candidates = IntStream.range(0, points.length)
                .filter(a -> fitness[a] <= limit)
                .toArray();
        int neighbour = Math.min(points.length - 1, (int) Math.sqrt(points.length));
        for (int a : candidates) {
            fitness[a] += 1 / (2 + Math.sqrt(smallest(squares[a], neighbour)));
        }
        int[] order = Arrays.stream(Points.order(candidates.length, k -> fitness[candidates[k]]))
                .map(k -> candidates[k])
                .toArray();
        return Arrays.stream(limit > 0 ? Arrays.copyOf(order, size) : truncate(order, size))
                .mapToObj(solutions::get)
                .toList();
    }

    /** The value with so many before it in rising order. */
    private static double smallest(double[] values, int rank) {
        double[] least = Arrays.copyOf(values, rank + 1);
        Arrays.sort(least);
        for (int i = rank + 1; i < values.length; i++) {
            if (values[i] < least[rank]) {
                int place = rank;
                for (; place > 0 && least[place - 1] > values[i]; place--) {
                    least[place] = least[place - 1];
                }
                least[place] = values[i];
            }
        }
        return least[rank];
    }

    /** For each point, the sum of the strengths of those that dominate it. A strength counts the points dominated. */
    private double[] rawFitness(double[] violations) {
        double[] raw = new double[points.length];
        int[] dominated = new int[points.length];
        for (int a = 0; a < points.length; a++) {
            int strength = 0;
            for (int b = 0; b < points.length; b++) {
                if (violations[a] == violations[b]
                        ? Points.dominates(points[a], points[b])
                        : violations[a] < violations[b]) {
                    dominated[strength++] = b;
                }
            }
            for (int k = 0; k < strength; k++) {
                raw[dominated[k]] += strength;
            }
        }
        return raw;
    }

    /** Removes the point that is nearest to another, again and again. The next nearest neighbours break ties. */
    private int[] truncate(int[] candidates, int size) {
        int[] kept = candidates.clone();
        double[] nearest = new double[points.length];
        for (int a : kept) {
            nearest[a] = nearest(a, kept, kept.length);
        }
        for (int left = kept.length; left > size; left--) {
            int place = 0;
            for (int k = 1; k < left; k++) {
                place = nearest[kept[k]] < nearest[kept[place]] ? k : place;
            }
            for (int k = place + 1; k < left; k++) {
                if (nearest[kept[k]] == nearest[kept[place]] && !isMoreCrowded(kept[place], kept[k], kept, left)) {
                    place = k;
                }
            }
            int crowded = kept[place];
            System.arraycopy(kept, place + 1, kept, place, left - place - 1);
            for (int k = 0; k < left - 1; k++) {
                if (squares[crowded][kept[k]] == nearest[kept[k]]) {
                    nearest[kept[k]] = nearest(kept[k], kept, left - 1);
                }
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private double nearest(int a, int[] kept, int count) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            least = kept[k] != a && squares[a][kept[k]] < least ? squares[a][kept[k]] : least;
        }
        return least;
    }

    /** Compares their distances in rising order. The least of those that they do not share decides. */
    private boolean isMoreCrowded(int a, int b, int[] kept, int count) {
        if (squares[a][b] == 0) {
            return false;
        }
        double[] first = new double[count];
        double[] second = new double[count];
        for (int k = 0; k < count; k++) {
            first[k] = squares[a][kept[k]];
            second[k] = squares[b][kept[k]];
        }
        int order = Double.compare(smallest(first, Math.min(2, count - 1)), smallest(second, Math.min(2, count - 1)));
        if (order == 0) {
            Arrays.sort(first);
            Arrays.sort(second);
            order = Arrays.compare(first, second);
        }
        return order < 0;
    }
}
