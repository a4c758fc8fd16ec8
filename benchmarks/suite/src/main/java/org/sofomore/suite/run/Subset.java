package org.sofomore.suite.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sofomore.core.indicator.Front;

/** Cuts a result down to the number of points that a task allows. */
final class Subset {
    private Subset() {}

    /** Picks, again and again, the point with the largest uncrowded hypervolume improvement. */
    static double[][] greedy(List<double[]> points, int size, double[] reference) {
        if (points.size() <= size) {
            return points.toArray(double[][]::new);
        }
        // An improvement can only shrink as points are picked, so a stale one is an upper bound.
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble(Offer::gain).reversed().thenComparingInt(Offer::index));
        IntStream.range(0, points.size()).forEach(i -> offers.add(new Offer(i, Double.POSITIVE_INFINITY, -1)));
        List<double[]> picked = new ArrayList<>();
        Front front = Front.of(new double[0][], reference);
        while (picked.size() < size) {
            Offer best = offers.remove();
            if (best.round == picked.size()) {
                picked.add(points.get(best.index));
                front = Front.of(picked.toArray(double[][]::new), reference);
            } else {
                offers.add(new Offer(best.index, front.uhvi(points.get(best.index)), picked.size()));
            }
        }
        return picked.toArray(double[][]::new);
    }

    private record Offer(int index, double gain, int round) {}
}
