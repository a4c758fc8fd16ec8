package org.sofomore.problems.internal.fronts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Traces the front of a constrained problem: from each place on the free front outwards, to the first feasible point.
 */
public final class FeasibleFront {
    private static final int PLACES = 2000;
    private static final double STEP = 0.002;
    private static final double FARTHEST = 1.5;

    /** The places round the end of a piece are halved so often, which finds it to about 1e-11. */
    private static final int HALVINGS = 25;

    /** Points that are closer count as one. */
    private static final double RESOLUTION = 1e-6;

    /** Some points of a front are feasible on their own, so rounding must not lose them. */
    private static final double TOLERANCE = 1e-12;

    /** The objectives and constraints at a place, given as shares of the position variables' ranges, and a distance. */
    public interface Ray {
        double[] at(double[] place, double distance);
    }

    private FeasibleFront() {}

    /** Traces a front in three objectives. */
    public static List<double[]> surface(Ray ray) {
        return surface(ray, Intervals.UNIT, Intervals.UNIT);
    }

    /** In three objectives, where only some values of the two position variables can be feasible. */
    public static List<double[]> surface(Ray ray, Intervals first, Intervals second) {
        int side = 150;
        return Samples.thinned(Samples.nonDominated(first.grid(side)
                .boxed()
                .flatMap(x -> second.grid(side).mapToObj(y -> new double[] {x, y}))
                .flatMap(place -> firstFeasible(3, ray, place).stream())
                .toList()));
    }

    /** In two objectives. The isolated places are those of single feasible points, which a grid would miss. */
    public static List<double[]> curve(Ray ray, double... isolated) {
        NavigableMap<Double, Optional<double[]>> traced = new TreeMap<>();
        List<Double> places = DoubleStream.concat(Intervals.UNIT.grid(PLACES + 1), Arrays.stream(isolated))
                .boxed()
                .toList();
        List<double[]> front = List.of();
        for (int round = 0; round <= HALVINGS; round++) {
            places.forEach(place -> traced.put(place, firstFeasible(2, ray, new double[] {place, 0})));
            front = Samples.nonDominated(
                    traced.values().stream().flatMap(Optional::stream).toList());
            places = between(traced, front);
        }
        List<double[]> distinct = new ArrayList<>();
        for (double[] point : front) {
            if (distinct.isEmpty() || MathArrays.distance(point, distinct.get(distinct.size() - 1)) > RESOLUTION) {
                distinct.add(point);
            }
        }
        return Samples.thinned(distinct);
    }

    /** The places to try next: where a piece of the front ends, and where its points are still far apart. */
    private static List<Double> between(NavigableMap<Double, Optional<double[]>> traced, List<double[]> front) {
        // Arrays are equal only to themselves, which is what is needed here.
        Set<double[]> optimal = Collections.newSetFromMap(new IdentityHashMap<>());
        optimal.addAll(front);
        List<Double> places = List.copyOf(traced.keySet());
        List<Optional<double[]>> points = traced.values().stream()
                .map(point -> point.filter(optimal::contains))
                .toList();
        double[] gaps = Samples.vector(
                places.size() - 1,
                i -> points.get(i).isPresent() && points.get(i + 1).isPresent()
                        ? MathArrays.distance(
                                points.get(i).orElseThrow(), points.get(i + 1).orElseThrow())
                        : 0);
        double wanted = Math.max(RESOLUTION, StatUtils.sum(gaps) / (2 * PLACES));
        return IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] > wanted
                        || points.get(i).isPresent() != points.get(i + 1).isPresent())
                .mapToObj(i -> (places.get(i) + places.get(i + 1)) / 2)
                .toList();
    }

    /** A feasible band can be thinner than a step, but it begins where some constraint comes to be met. */
    private static Optional<double[]> firstFeasible(int objectives, Ray ray, double[] place) {
        Predicate<double[]> feasible =
                values -> StatUtils.max(values, objectives, values.length - objectives) <= TOLERANCE;
        double[] before = ray.at(place, 0);
        Optional<double[]> found = Optional.of(before).filter(feasible);
        for (int step = 1; found.isEmpty() && step * STEP <= FARTHEST; step++) {
            double outer = step * STEP;
            double[] after = ray.at(place, outer);
            for (int i = objectives; found.isEmpty() && i < after.length; i++) {
                int constraint = i;
                if (before[i] > TOLERANCE && after[i] <= TOLERANCE) {
                    double met = Intervals.firstWhere(
                            distance -> ray.at(place, distance)[constraint] <= TOLERANCE, outer - STEP, outer);
                    found = Optional.of(ray.at(place, met)).filter(feasible);
                }
            }
            before = after;
        }
        return found.map(values -> Arrays.copyOf(values, objectives));
    }
}
