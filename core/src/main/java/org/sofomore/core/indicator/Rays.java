package org.sofomore.core.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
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
    private double[] reach(int point, double[] shares) {
        Arrays.fill(shares, 1);
        for (int j = 0; j < sides.length; j++) {
            double side = (points.reference[j] - points.columns[j][point]) / sides[j];
            double[] slope = slopes[j];
            for (int ray = 0; ray < shares.length; ray++) {
                shares[ray] = Math.min(shares[ray], side * slope[ray]);
            }
        }
        return shares;
    }

    private void cover(int point, double[] covered, double[] scratch) {
        reach(point, scratch);
        for (int ray = 0; ray < covered.length; ray++) {
            covered[ray] = Math.max(covered[ray], scratch[ray]);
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

    /** Adds the last chosen point to what is covered, and gives each point's improvement in arbitrary units. */
    IntToDoubleFunction improvements(List<Integer> chosen, double[] covered) {
        double[] scratch = new double[covered.length];
        if (!chosen.isEmpty()) {
            cover(chosen.get(chosen.size() - 1), covered, scratch);
        }
        return point -> {
            reach(point, scratch);
            double gain = 0;
            for (int ray = 0; ray < covered.length; ray++) {
                if (scratch[ray] > covered[ray]) {
                    gain += power(scratch[ray]) - power(covered[ray]);
                }
            }
            return gain;
        };
    }
}
