package org.sofomore.core.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.order.Staircase;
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

    /** The points in two objectives. */
    private final Staircase<Point> staircase = new Staircase<>();

    /** The points in any other number of objectives. */
    private final List<Point> list = new ArrayList<>();

    private List<Point> points = list;
    private boolean feasible;

    /** The same points above two objectives; null when it has to be made anew. */
    private @Nullable DominanceIndex dominance;

    private @Nullable Frame indexFrame;
    private int additions;

    public Pool(int capacity) {
        this.capacity = capacity;
    }

    /** In two objectives from left to right. */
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
        return feasible;
    }

    /**
     * Returns the point's gain in the frame's units, or a negative number if the point is not kept. In two objectives
     * the gain is the added hypervolume. In more it is the squared {@linkplain DominanceIndex#margin margin}, which is
     * cheaper.
     */
    public double add(Point point, Frame frame) {
        if (!feasible && point.violation < (points.isEmpty() ? Double.POSITIVE_INFINITY : points.get(0).violation)) {
            refill(List.of(point));
            return NEARER;
        }
        double gain = !point.isFeasible()
                ? REFUSED
                : point.objectives.length == 2 ? addToStaircase(point, frame) : addToList(point, frame);
        if (points.size() > capacity) {
            refill(Thinning.of(List.copyOf(points), points.size() - capacity / 3, frame));
        }
        return gain;
    }

    private void refill(List<Point> kept) {
        points.clear();
        dominance = null;
        feasible = !kept.isEmpty() && kept.get(0).isFeasible();
        points = !kept.isEmpty() && kept.get(0).objectives.length == 2 ? staircase : list;
        for (Point point : kept) {
            if (point.objectives.length == 2) {
                staircase.insert(point.objectives, point, (left, right, bottom, top) -> {});
            } else {
                list.add(point);
            }
        }
    }

    private double addToStaircase(Point point, Frame frame) {
        double[] gain = {0};
        return staircase.insert(
                        point.objectives,
                        point,
                        (left, right, bottom, top) ->
                                gain[0] += frame.side(0, left, right) * frame.side(1, bottom, top))
                ? gain[0]
                : REFUSED;
    }

    private double addToList(Point point, Frame frame) {
        double[] objectives = point.objectives;
        // The index rounds to the range of the points that it was built from, so it is built anew now and then.
        if (dominance == null || !frame.equals(indexFrame) || additions > points.size()) {
            dominance = new DominanceIndex(points, frame);
            indexFrame = frame;
            additions = 0;
        }
        double margin = dominance.margin(objectives, -1);
        if (margin == 0) {
            return REFUSED;
        }
        for (int j = 0; j < objectives.length; j++) {
            margin = Math.min(margin, frame.side(j, objectives[j], Double.POSITIVE_INFINITY));
        }
        for (int i = dominance.nextCovered(objectives, 0); i >= 0; i = dominance.nextCovered(objectives, i)) {
            dominance.remove(i);
            points.set(i, points.get(points.size() - 1));
            points.remove(points.size() - 1);
        }
        dominance.add(objectives);
        additions++;
        points.add(point);
        return margin * margin;
    }

    public void transfer(Store state) {
        List<Point> saved = new ArrayList<>(points);
        Point.transferAll(state, saved);
        if (state.isLoading()) {
            refill(saved);
        }
    }
}
