package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the points of a set that together have the most hypervolume.
 *
 * <pre>{@code
 * double[][] points = {{1, 3}, {2, 2.5}, {3, 1}};
 * Subset.best(points, 2, new double[] {4, 4}); // 0, 2
 * }</pre>
 */
public final class Subset {
    private static final int RAYS = 4096;
    private static final int MAX_PASSES = 10;
    private static final int LEAST_NEIGHBOURS = 128;

    private Subset() {}

    /**
     * Returns the positions of {@code count} points, or of all if there are no more, in rising order.
     *
     * <p>In two objectives the choice is optimal, and takes O(n log n + count·n) time. In more it is greedy and then
     * improved by swaps, so its hypervolume is a lower bound of the best; where the hypervolume of so many points is not
     * {@linkplain Hypervolume#isCheap cheap}, it is greedy on a seeded estimate. Places that no point can add hypervolume in
     * go to the points nearest to the reference box.
     */
    public static int[] best(double[][] points, int count, double[] reference) {
        Points inside = Points.inside(points, reference);
        if (count < 0) {
            throw new IllegalArgumentException("The number of points to choose must not be negative");
        }
        if (points.length <= count) {
            return IntStream.range(0, points.length).toArray();
        }
        Set<Integer> chosen = new TreeSet<>();
        (reference.length == 2 ? Subset2d.best(inside, count) : search(points, inside, count))
                .forEach(i -> chosen.add(inside.origin[i]));
        if (chosen.size() < count) {
            Front box = Front.of(new double[0][], reference);
            double[] nearness =
                    Arrays.stream(points).mapToDouble(point -> -box.uhvi(point)).toArray();
            Arrays.stream(RadixOrder.of(nearness, points.length))
                    .takeWhile(i -> chosen.size() < count)
                    .forEachOrdered(chosen::add);
        }
        return chosen.stream().mapToInt(i -> i).toArray();
    }

    private static List<Integer> search(double[][] points, Points inside, int count) {
        double[][] rows = Arrays.stream(inside.origin, 0, inside.size)
                .mapToObj(i -> points[i])
                .toArray(double[][]::new);
        if (rows.length <= count) {
            return IntStream.range(0, rows.length).boxed().toList();
        }
        // A pass of swaps costs as much as many hypervolumes.
        if (!Hypervolume.isCheap(inside.reference.length > 4 ? 4 * count : count, inside.reference.length)) {
            Rays rays = new Rays(inside, RAYS, 1);
            double[] covered = new double[RAYS];
            return greedy(rows.length, count, chosen -> rays.improvements(chosen, covered));
        }
        Function<List<Integer>, IntToDoubleFunction> improvements = chosen -> {
            Front front = Front.of(chosen.stream().map(i -> rows[i]).toArray(double[][]::new), inside.reference);
            return i -> front.improvement(rows[i]);
        };
        List<Integer> chosen = greedy(rows.length, count, improvements);
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = swap(rows, inside.reference, chosen, improvements);
        }
        return chosen;
    }

    private record Offer(int index, double gain, int round) {}

    /** An improvement can only shrink as points are chosen, so a stale one is an upper bound. */
    private static List<Integer> greedy(
            int size, int count, Function<List<Integer>, IntToDoubleFunction> improvements) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble(Offer::gain).reversed().thenComparingInt(Offer::index));
        IntStream.range(0, size).forEach(i -> offers.add(new Offer(i, Double.POSITIVE_INFINITY, -1)));
        List<Integer> chosen = new ArrayList<>();
        IntToDoubleFunction gains = improvements.apply(chosen);
        while (chosen.size() < count) {
            Offer best = offers.remove();
            if (best.round == chosen.size()) {
                chosen.add(best.index);
                gains = improvements.apply(chosen);
            } else {
                offers.add(new Offer(best.index, gains.applyAsDouble(best.index), chosen.size()));
            }
        }
        return chosen;
    }

    /** Replaces each chosen point in turn by the best of the points near it, and tells whether that changed any. */
    private static boolean swap(
            double[][] rows,
            double[] reference,
            List<Integer> chosen,
            Function<List<Integer>, IntToDoubleFunction> improvements) {
        boolean changed = false;
        double[] sides = new double[reference.length];
        Arrays.setAll(
                sides,
                j -> reference[j]
                        - Arrays.stream(rows).mapToDouble(row -> row[j]).min().orElseThrow());
        double[] distances = new double[rows.length];
        for (int turn = 0; turn < chosen.size(); turn++) {
            int leaving = chosen.remove(0);
            Arrays.fill(distances, 0);
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < sides.length; j++) {
                    distances[i] += Math.abs(rows[i][j] - rows[leaving][j]) / sides[j];
                }
            }
            IntToDoubleFunction gains = improvements.apply(chosen);
            int best = leaving;
            double most = gains.applyAsDouble(leaving) * (1 + 1e-12);
            int near = Math.min(rows.length, Math.max(LEAST_NEIGHBOURS, 2 * rows.length / (chosen.size() + 1)));
            for (int i : Arrays.copyOf(RadixOrder.of(distances, rows.length), near)) {
                double gain = gains.applyAsDouble(i);
                if (gain > most) {
                    most = gain;
                    best = i;
                }
            }
            chosen.add(best);
            changed |= best != leaving;
        }
        return changed;
    }
}
