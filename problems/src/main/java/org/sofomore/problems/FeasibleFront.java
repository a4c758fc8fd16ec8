package org.sofomore.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.core.indicator.Archive;

/**
 * Traces the front of a constrained problem: from each place on the free front outwards, to the first feasible point.
 */
final class FeasibleFront {
    private static final int PLACES = 4000;
    private static final int PLACES_PER_AXIS = 70;
    private static final double STEP = 0.002;
    private static final double FARTHEST = 1.5;

    /** Some points of a front are feasible on their own, so rounding must not lose them. */
    private static final double TOLERANCE = 1e-12;

    /** The objectives and constraints at a place, given as shares of the position variables' ranges, and a distance. */
    interface Ray {
        double[] at(double[] place, double distance);
    }

    private FeasibleFront() {}

    /** The isolated places are those of single feasible points, which a grid would miss. */
    static List<double[]> of(int objectives, Ray ray, double... isolated) {
        int last = objectives == 2 ? PLACES : PLACES_PER_AXIS;
        Stream<double[]> grid = IntStream.range(0, objectives == 2 ? last + 1 : (last + 1) * (last + 1))
                .mapToObj(i ->
                        new double[] {i % (last + 1) / (double) last, Math.floorDiv(i, last + 1) / (double) last});
        Archive<double[]> front = Archive.of(new double[objectives]);
        Stream.concat(Arrays.stream(isolated).mapToObj(place -> new double[] {place, 0}), grid)
                .flatMap(place -> firstFeasible(objectives, ray, place).stream())
                .forEach(point -> front.add(point, point));
        return front.values();
    }

    private static Optional<double[]> firstFeasible(int objectives, Ray ray, double[] place) {
        DoublePredicate feasible = distance ->
                Arrays.stream(ray.at(place, distance)).skip(objectives).allMatch(value -> value <= TOLERANCE);
        double outer = 0;
        while (!feasible.test(outer)) {
            outer += STEP;
            if (outer > FARTHEST) {
                return Optional.empty();
            }
        }
        for (double inner = Math.max(0, outer - STEP); outer - inner > TOLERANCE; ) {
            double middle = (inner + outer) / 2;
            if (feasible.test(middle)) {
                outer = middle;
            } else {
                inner = middle;
            }
        }
        return Optional.of(Arrays.copyOf(ray.at(place, outer), objectives));
    }
}
