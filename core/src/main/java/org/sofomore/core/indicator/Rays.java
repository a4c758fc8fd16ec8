package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Random rays from the reference point to the far faces of the points' bounding box. If the points dominate the share t
 * of a ray, the mean of tᵐ is the share of the box that they dominate.
 */
final class Rays {
    private final Points points;
    private final double[] sides;

    /** For each objective and ray, the reciprocal of its direction. */
    private final double[][] slopes;

    Rays(Points points, int count, long seed) {
        this.points = points;
        sides = new double[points.reference.length];
        Arrays.setAll(
                sides,
                j -> points.reference[j]
                        - Arrays.stream(points.columns[j], 0, points.size).min().orElse(points.reference[j]));
        slopes = new double[sides.length][count];
        Random random = new Random(seed);
        for (int ray = 0; ray < count; ray++) {
            int face = random.nextInt(sides.length);
            for (int j = 0; j < sides.length; j++) {
                slopes[j][ray] = j == face ? 1 : 1 / (1 - random.nextDouble());
            }
        }
    }

    /** The share of every ray that one point dominates. */
    private void reach(int point, double[] shares) {
        Arrays.fill(shares, 1);
        for (int j = 0; j < sides.length; j++) {
            double side = (points.reference[j] - points.columns[j][point]) / sides[j];
            double[] slope = slopes[j];
            for (int ray = 0; ray < shares.length; ray++) {
                shares[ray] = Math.min(shares[ray], side * slope[ray]);
            }
        }
    }

    private double power(double share) {
        double power = share;
        for (int j = 1; j < sides.length; j++) {
            power *= share;
        }
        return power;
    }

    Hypervolume.Estimate estimate() {
        double[] covered = new double[slopes[0].length];
        if (points.size > 0) {
            ReachTree tree = new ReachTree(points, sides);
            double[] slope = new double[sides.length];
            for (int ray = 0; ray < covered.length; ray++) {
                for (int j = 0; j < slope.length; j++) {
                    slope[j] = slopes[j][ray];
                }
                covered[ray] = power(tree.reach(slope));
            }
        }
        double box = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
        return new Hypervolume.Estimate(
                box * StatUtils.mean(covered), box * Math.sqrt(StatUtils.variance(covered) / covered.length));
    }

    private record Offer(int point, double gain, int round) {}

    /**
     * Chooses points by their estimated improvement. That can only shrink as points are chosen, so a stale one is an
     * upper bound.
     */
    List<Integer> greedy(int count) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble(Offer::gain).reversed().thenComparingInt(Offer::point));
        IntStream.range(0, points.size).forEach(i -> offers.add(new Offer(i, Double.POSITIVE_INFINITY, -1)));
        List<Integer> chosen = new ArrayList<>();
        double[] covered = new double[slopes[0].length];
        double[] shares = new double[covered.length];
        while (chosen.size() < count) {
            Offer best = offers.remove();
            reach(best.point, shares);
            if (best.round == chosen.size()) {
                chosen.add(best.point);
                Arrays.setAll(covered, ray -> Math.max(covered[ray], shares[ray]));
            } else {
                offers.add(new Offer(best.point, gain(shares, covered), chosen.size()));
            }
        }
        return chosen;
    }

    private double gain(double[] shares, double[] covered) {
        double gain = 0;
        for (int ray = 0; ray < covered.length; ray++) {
            if (shares[ray] > covered[ray]) {
                gain += power(shares[ray]) - power(covered[ray]);
            }
        }
        return gain;
    }
}
