package org.sofomore.core.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.sofomore.core.internal.space.Point;

/**
 * Makes a result show the whole range of the front that was found. The hypervolume alone drops flat ends and distant
 * branches.
 *
 * <p>The point that is farthest from the result joins it, for as long as one is clearly apart or clearly better in an
 * objective. It takes the place of the most crowded point.
 */
final class Coverage {
    // A point is apart if some objective differs by this share of its range, and by so many spacings of an even result.
    // The best hypervolume leaves about one spacing free at the ends, which is no reason to give up a converged point.
    private static final double APART = 0.05;
    private static final double SPACINGS = 1.5;

    /** The ends add next to no hypervolume, so a result has room for them if it has so many points for each. */
    private static final int ROOM = 5;

    private Coverage() {}

    static List<Point> completed(List<Point> chosen, List<Point> front, int size) {
        if (front.isEmpty() || chosen.isEmpty()) {
            return chosen;
        }
        double[] scales = inverseRanges(front);
        double spacing = spacing(size, scales.length);
        double apart = Math.max(APART, SPACINGS * spacing);
        List<Point> result = chosen;
        List<Point> missing = front;
        for (int round = 0; round < size; round++) {
            List<Point> shown = result;
            missing = missing.stream()
                    .filter(point -> shown.stream().noneMatch(other -> isWithin(apart, point, other, scales)))
                    .toList();
            List<Point> ends = ahead(front, shown, spacing / 2, scales);
            if (ends.isEmpty() && missing.isEmpty()) {
                break;
            }
            Point farthest = Collections.max(
                    ends.isEmpty() ? missing : ends, Comparator.comparingDouble(point -> gap(point, shown, scales)));
            List<Point> more = Point.nonDominated(
                    Stream.concat(shown.stream(), Stream.of(farthest)).toList());
            if (more.size() <= Math.max(size, chosen.size())) {
                result = more;
                continue;
            }
            // A point that is merely far away must fill a wider gap than it opens.
            double widest = ends.isEmpty() ? gap(farthest, shown, scales) / 2 : Double.POSITIVE_INFINITY;
            List<Point> leaders = leaders(more);
            Optional<Point> crowded = more.stream()
                    .filter(point -> !leaders.contains(point))
                    .min(Comparator.comparingDouble(point -> gap(point, more, scales)))
                    .filter(point -> gap(point, more, scales) < widest);
            if (crowded.isEmpty()) {
                break;
            }
            result = more.stream().filter(point -> point != crowded.get()).toList();
        }
        return result;
    }

    /** The chosen points, of which the most crowded give way to the best of all points in each objective. */
    static List<Point> withEnds(List<Point> chosen, List<Point> all, int size) {
        if (all.isEmpty() || size < ROOM * all.get(0).objectives.length) {
            return chosen;
        }
        List<Point> result = new ArrayList<>(Point.nonDominated(
                Stream.concat(chosen.stream(), leaders(all).stream()).toList()));
        double[] scales = inverseRanges(chosen);
        List<Point> leaders = leaders(result);
        while (result.size() > Math.max(size, chosen.size())) {
            result.remove(result.stream()
                    .filter(point -> !leaders.contains(point))
                    .min(Comparator.comparingDouble(point -> gap(point, result, scales)))
                    .orElseThrow());
        }
        return result;
    }

    /** The best point in each objective. */
    private static List<Point> leaders(List<Point> points) {
        return IntStream.range(0, points.get(0).objectives.length)
                .mapToObj(j -> Collections.min(points, Comparator.comparingDouble(point -> point.objectives[j])))
                .toList();
    }

    /** The points that lead all of the result in some objective, by more than a share of its range. */
    private static List<Point> ahead(List<Point> points, List<Point> result, double lead, double[] scales) {
        List<Point> leaders = leaders(result);
        return points.stream()
                .filter(point -> IntStream.range(0, scales.length)
                        .anyMatch(j -> (leaders.get(j).objectives[j] - point.objectives[j]) * scales[j] > lead))
                .toList();
    }

    static double[] inverseRanges(List<Point> points) {
        double[] least = points.get(0).objectives.clone();
        double[] most = least.clone();
        for (Point point : points) {
            for (int j = 0; j < least.length; j++) {
                least[j] = Math.min(least[j], point.objectives[j]);
                most[j] = Math.max(most[j], point.objectives[j]);
            }
        }
        Arrays.setAll(most, j -> most[j] - least[j] > Double.MIN_NORMAL ? 1 / (most[j] - least[j]) : 0);
        return most;
    }

    /** The distance between so many points of a simplex lattice, as a share of the range. */
    private static double spacing(int size, int objectives) {
        double cells = size * CombinatoricsUtils.factorialDouble(objectives - 1);
        return 1 / Math.max(1, StrictMath.pow(cells, 1.0 / (objectives - 1)) - objectives / 2.0);
    }

    private static boolean isWithin(double limit, Point a, Point b, double[] scales) {
        for (int j = 0; j < scales.length; j++) {
            if (Math.abs(a.objectives[j] - b.objectives[j]) * scales[j] > limit) {
                return false;
            }
        }
        return true;
    }

    /** The distance from a point to the nearest other one. */
    private static double gap(Point point, List<Point> others, double[] scales) {
        double least = Double.POSITIVE_INFINITY;
        for (Point other : others) {
            double sum = 0;
            for (int j = 0; j < scales.length; j++) {
                sum += Math.abs(point.objectives[j] - other.objectives[j]) * scales[j];
            }
            least = other != point && sum < least ? sum : least;
        }
        return least;
    }
}
