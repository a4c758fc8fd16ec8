package org.sofomore.core.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The best points that a run has evaluated, up to a capacity. These are the feasible non-dominated points. Until one is
 * feasible, the pool holds the least infeasible point.
 */
public final class Pool {
    /** The gain of a step towards feasibility, which has no hypervolume: about that of an early point of the front. */
    private static final double NEARER = 0.01;

    private static final double REFUSED = -1;
    private final int capacity;

    /** In two objectives from left to right. */
    private final List<Point> points = new ArrayList<>();

    /** The same points above two objectives; null when it has to be made anew. */
    private @Nullable Cloud cloud;

    private @Nullable Frame cloudFrame;
    private int additions;

    public Pool(int capacity) {
        this.capacity = capacity;
    }

    public List<Point> points() {
        return points;
    }

    /** At most so many of the points, taken evenly. */
    public List<Point> some(int count, Generator random) {
        int stride = 1 + (points.size() - 1) / count;
        return IntStream.iterate(random.below(stride), i -> i < points.size(), i -> i + stride)
                .mapToObj(points::get)
                .toList();
    }

    public boolean hasFeasible() {
        return !points.isEmpty() && points.get(0).isFeasible();
    }

    /**
     * Returns the point's gain in the frame's units, or a negative number if the point is not kept. In two objectives
     * the gain is the added hypervolume. In more it is the squared {@linkplain Cloud#margin margin}, which is cheaper.
     */
    public double add(Point point, Frame frame) {
        if (point.violation < (points.isEmpty() ? Double.POSITIVE_INFINITY : points.get(0).violation)) {
            points.clear();
            points.add(point);
            cloud = null;
            return NEARER;
        }
        double gain = !point.isFeasible()
                ? REFUSED
                : point.objectives.length == 2 ? addToStaircase(point, frame) : addToList(point, frame);
        if (points.size() > capacity) {
            List<Point> kept = Thinning.of(points, points.size() - capacity / 3, frame);
            points.clear();
            points.addAll(kept);
            cloud = null;
        }
        return gain;
    }

    private double addToStaircase(Point point, Frame frame) {
        double[] objectives = point.objectives;
        double gain = 0;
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
            return REFUSED;
        }
        double left = objectives[0];
        int to = from;
        for (; to < points.size() && at(to, 1) >= objectives[1]; to++) {
            gain += frame.side(0, left, at(to, 0)) * frame.side(1, objectives[1], top);
            left = at(to, 0);
            top = at(to, 1);
        }
        gain += frame.side(0, left, to < points.size() ? at(to, 0) : Double.POSITIVE_INFINITY)
                * frame.side(1, objectives[1], top);
        if (to > from) {
            points.set(from, point);
            points.subList(from + 1, to).clear();
        } else {
            points.add(from, point);
        }
        return gain;
    }

    private double addToList(Point point, Frame frame) {
        double[] objectives = point.objectives;
        // The cloud's rounding goes stale as the points are replaced.
        if (cloud == null || !frame.equals(cloudFrame) || additions > points.size()) {
            cloud = new Cloud(points, frame);
            cloudFrame = frame;
            additions = 0;
        }
        double margin = cloud.margin(objectives, -1);
        if (margin == 0) {
            return REFUSED;
        }
        for (int j = 0; j < objectives.length; j++) {
            margin = Math.min(margin, frame.side(j, objectives[j], Double.POSITIVE_INFINITY));
        }
        for (int i = cloud.nextCovered(objectives, 0); i >= 0; i = cloud.nextCovered(objectives, i)) {
            cloud.remove(i);
            points.set(i, points.get(points.size() - 1));
            points.remove(points.size() - 1);
        }
        cloud.add(objectives);
        additions++;
        points.add(point);
        return margin * margin;
    }

    private double at(int index, int objective) {
        return points.get(index).objectives[objective];
    }

    public void transfer(Store state) {
        Point.transferAll(state, points);
        cloud = null;
    }
}
