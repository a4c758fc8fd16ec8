package org.sofomore.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.sofomore.core.indicator.Front;
import org.sofomore.core.indicator.Hypervolume;

/**
 * The hypervolume contributions of a set that changes by a few points at a time. Points are known by their arrays.
 *
 * <p>A point that comes takes from each other one the volume that only the two cover. That is the other's contribution
 * within the newcomer's box, which only a few neighbours reach.
 */
final class KeptContributions {
    /** With more changes it is quicker to start anew. */
    private static final int MOST_CHANGES = 6;

    private final List<double[]> points = new ArrayList<>();
    private final IdentityHashMap<double[], Integer> places = new IdentityHashMap<>();
    private double[] values = {};
    private double[] reference = {};

    /** The next call starts anew, and so without the rounding errors of the updates. */
    void forget() {
        reference = new double[0];
    }

    /** The same as {@link Hypervolume#contributions}, up to rounding. */
    double[] of(double[][] front, double[] corner) {
        // In two objectives all contributions take no longer than an update.
        if (corner.length == 2 || front.length < points.size() / 2) {
            return Hypervolume.contributions(front, corner);
        }
        boolean[] stays = new boolean[points.size()];
        List<double[]> coming = new ArrayList<>();
        for (double[] point : front) {
            Integer place = places.get(point);
            if (place == null) {
                coming.add(point);
            } else {
                stays[place] = true;
            }
        }
        if (!Arrays.equals(reference, corner) || 2 * coming.size() + points.size() - front.length > MOST_CHANGES) {
            startAnew(front, corner);
        } else {
            for (int place = stays.length - 1; place >= 0; place--) {
                if (!stays[place]) {
                    remove(place);
                }
            }
            coming.forEach(this::add);
        }
        double[] found = new double[front.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = values[Objects.requireNonNull(places.get(front[i]))];
        }
        return found;
    }

    private void startAnew(double[][] front, double[] corner) {
        reference = corner;
        values = Arrays.copyOf(Hypervolume.contributions(front, corner), front.length + MOST_CHANGES);
        points.clear();
        places.clear();
        for (double[] point : front) {
            places.put(point, points.size());
            points.add(point);
        }
    }

    private void add(double[] point) {
        values = points.size() < values.length ? values : Arrays.copyOf(values, 2 * values.length);
        values[points.size()] = Front.of(share(point, -1), reference).improvement(point);
        places.put(point, points.size());
        points.add(point);
    }

    private void remove(int place) {
        double[] point = points.get(place);
        int last = points.size() - 1;
        points.set(place, points.get(last));
        values[place] = values[last];
        places.put(points.remove(last), place);
        places.remove(point);
        share(point, 1);
    }

    /** Changes the others' values by what they share with a point alone. Returns its neighbours, cut to its box. */
    private double[][] share(double[] point, int sign) {
        double[] reach = reach(point);
        List<double[]> cut = new ArrayList<>();
        int[] origins = new int[points.size()];
        for (int i = 0; i < origins.length; i++) {
            double[] other = points.get(i);
            boolean near = true;
            for (int j = 0; j < reach.length; j++) {
                near &= other[j] <= reach[j];
            }
            if (near) {
                origins[cut.size()] = i;
                double[] inside = new double[point.length];
                Arrays.setAll(inside, j -> Math.max(point[j], other[j]));
                cut.add(inside);
            }
        }
        double[][] neighbours = cut.toArray(double[][]::new);
        double[] shared = Hypervolume.contributions(neighbours, reference);
        for (int k = 0; k < shared.length; k++) {
            values[origins[k]] = Math.max(0, values[origins[k]] + sign * shared[k]);
        }
        return neighbours;
    }

    /** Beyond this value of an objective, two points that are worse only in it cover all of the point's box. */
    private double[] reach(double[] point) {
        double[] first = reference.clone();
        double[] second = reference.clone();
        for (double[] other : points) {
            int worse = 0;
            int axis = 0;
            for (int j = 0; j < point.length; j++) {
                int above = other[j] > point[j] ? 1 : 0;
                worse += above;
                axis += above * j;
            }
            if (worse == 1 && other[axis] < second[axis]) {
                second[axis] = Math.max(first[axis], other[axis]);
                first[axis] = Math.min(first[axis], other[axis]);
            }
        }
        return second;
    }
}
