package org.sofomore.algorithms;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sofomore.core.indicator.Hypervolume;

/** The second selection criterion of both corrected baselines: what a point is worth within its front. */
final class ContributionFitness {
    private ContributionFitness() {}

    /**
     * The exact hypervolume contribution. Points outside the reference box would all tie at zero, so they get minus
     * their distance to the box instead. While no point is inside, or none is given, a reference point beyond the
     * front's worst values stands in: by distance alone the front would shrink to one point.
     */
    static double[] of(double[][] front, double[] givenReference) {
        return of(front, givenReference, Hypervolume::contributions);
    }

    /** The function gives the contributions of points at a reference point. */
    static double[] of(
            double[][] front, double[] givenReference, BiFunction<double[][], double[], double[]> contributions) {
        double[][] valid = new double[front.length][];
        for (int i = 0; i < valid.length; i++) {
            valid[i] = isValid(front[i])
                    ? front[i]
                    : Arrays.stream(front[i])
                            .map(value -> Double.POSITIVE_INFINITY)
                            .toArray();
        }
        boolean reached = givenReference.length > 0
                && Arrays.stream(valid)
                        .anyMatch(
                                point -> IntStream.range(0, point.length).allMatch(j -> point[j] < givenReference[j]));
        double[] reference = reached ? givenReference : beyond(valid);
        double[] worth = contributions.apply(valid, reference);
        for (int i = 0; i < worth.length; i++) {
            double distance = 0;
            for (int j = 0; j < reference.length; j++) {
                if (valid[i][j] > reference[j]) {
                    distance = Math.hypot(distance, valid[i][j] - reference[j]);
                }
            }
            worth[i] -= distance;
        }
        return worth;
    }

    static boolean isValid(double[] objectives) {
        for (double value : objectives) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    private static double[] beyond(double[][] front) {
        double[] reference = new double[front[0].length];
        for (int j = 0; j < reference.length; j++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double[] point : front) {
                least = point[j] < least ? point[j] : least;
                most = point[j] > most && point[j] < Double.POSITIVE_INFINITY ? point[j] : most;
            }
            reference[j] = least > most
                    ? 0
                    : Math.min(Double.MAX_VALUE, most + (most > least ? most - least : 1 + Math.abs(most)));
        }
        return reference;
    }
}
