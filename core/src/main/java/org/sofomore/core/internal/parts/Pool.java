package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofomore.core.internal.loop.Fitness;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The best points that anything has found, up to a capacity: the non-dominated feasible ones, or while there is none the
 * least infeasible. It is the evidence, from outside the incumbents, of where the front lies.
 */
public final class Pool implements Part {
    private final Fitness fitness;
    private final int capacity;

    /** In two objectives from left to right. */
    private final List<Point> points = new ArrayList<>();

    private double gain;
    private boolean entered;

    public Pool(Fitness fitness, int capacity) {
        this.fitness = fitness;
        this.capacity = capacity;
    }

    List<Point> points() {
        return points;
    }

    /** At most so many of the points, taken evenly. */
    List<Point> some(int count, Generator random) {
        int stride = 1 + (points.size() - 1) / count;
        return IntStream.iterate(random.below(stride), i -> i < points.size(), i -> i + stride)
                .mapToObj(points::get)
                .toList();
    }

    boolean hasFeasible() {
        return !points.isEmpty() && points.get(0).isFeasible();
    }

    /** Whether the last evaluation was kept. */
    boolean entered() {
        return entered;
    }

    /** What the last evaluation added, in the fitness's units: the hypervolume, or above two objectives a cheap stand-in. */
    double gain() {
        return gain;
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        add(outcomes.objectives(row), outcomes.violation(row), () -> outcomes.evaluation(row));
        return true;
    }

    public void add(Point point) {
        add(point.objectives, point.violation, () -> point);
    }

    private void add(double[] objectives, double violation, Supplier<Point> point) {
        gain = 0;
        double least = points.isEmpty() ? Double.POSITIVE_INFINITY : points.get(0).violation;
        if (violation < least) {
            points.clear();
            points.add(point.get());
            entered = true;
            gain = 0.01;
        } else {
            entered = violation == 0
                    && (objectives.length == 2 ? addToStaircase(objectives, point) : addToList(objectives, point));
        }
        if (points.size() > capacity) {
            List<Point> kept = Thinning.pass(points, capacity / 3, known -> fitness.scaled(known.objectives));
            points.clear();
            points.addAll(kept);
        }
    }

    private boolean addToStaircase(double[] objectives, Supplier<Point> point) {
        int from = 0;
        for (int end = points.size(); from < end; ) {
            int middle = (from + end) >>> 1;
            if (at(middle, 0) < objectives[0]) {
                from = middle + 1;
            } else {
                end = middle;
            }
        }
        double top = from > 0 ? at(from - 1, 1) : Double.POSITIVE_INFINITY;
        if (top <= objectives[1] || (from < points.size() && Point.covers(points.get(from).objectives, objectives))) {
            return false;
        }
        double left = objectives[0];
        int to = from;
        for (; to < points.size() && at(to, 1) >= objectives[1]; to++) {
            gain += side(0, left, at(to, 0)) * side(1, objectives[1], top);
            left = at(to, 0);
            top = at(to, 1);
        }
        gain += side(0, left, to < points.size() ? at(to, 0) : Double.POSITIVE_INFINITY) * side(1, objectives[1], top);

        if (to > from) {
            points.set(from, point.get());
        } else {
            points.add(from, point.get());
        }
        if (to > from + 1) {
            points.subList(from + 1, to).clear();
        }
        return true;
    }

    private boolean addToList(double[] objectives, Supplier<Point> point) {
        double[] scales = fitness.scales;
        double margin = Double.POSITIVE_INFINITY;
        boolean beats = false;
        for (int i = points.size() - 1; i >= 0; i--) {
            double[] other = points.get(i).objectives;
            double lead = 0;
            boolean covers = true;
            for (int j = 0; j < other.length; j++) {
                double ahead = (other[j] - objectives[j]) * scales[j];
                lead = ahead > lead ? ahead : lead;
                covers &= ahead >= 0;
            }
            if (lead == 0) {
                return false;
            }
            margin = lead < margin ? lead : margin;
            beats |= covers;
        }
        for (int j = 0; j < objectives.length; j++) {
            margin = Math.min(margin, side(j, objectives[j], Double.POSITIVE_INFINITY));
        }
        gain = margin * margin;
        if (beats) {
            points.removeIf(other -> Point.covers(objectives, other.objectives));
        }
        return points.add(point.get());
    }

    private double at(int index, int objective) {
        return points.get(index).objectives[objective];
    }

    /** The part of an interval that is inside the reference point, in the fitness's units and at most 1. */
    double side(int objective, double from, double to) {
        return fitness.reference.length == 0
                ? 0
                : Math.max(
                        0,
                        Math.min(1, (Math.min(to, fitness.reference[objective]) - from) * fitness.scales[objective]));
    }

    @Override
    public void transfer(Store state) {
        state.list(points, known -> Point.transfer(state, known));
    }
}
