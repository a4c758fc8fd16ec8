package org.sofomore.core.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** The best points evaluated, one per kernel, as far as selection by hypervolume contribution finds them. */
public final class Elite {
    private final List<Point> points = new ArrayList<>();

    /** Whether anything has been evaluated since the last comparison with the incumbents. */
    private boolean stale;

    public void take(Outcomes outcomes, int size, Frame frame) {
        for (int row = 0; row < outcomes.size(); row++) {
            if (outcomes.violation(row) == 0) {
                stale = true;
                points.add(outcomes.evaluation(row));
                trim(size, frame);
            }
        }
    }

    /** Among equals the oldest goes. */
    private void trim(int size, Frame frame) {
        while (points.size() > size) {
            double[] contributions = Hypervolume.contributions(frame.scaled(points), frame.scaled(frame.reference()));
            int least = 0;
            for (int i = 1; i < contributions.length; i++) {
                least = contributions[i] < contributions[least] ? i : least;
            }
            points.remove(least);
        }
    }

    /** Selection of one point at a time cannot follow kernels that all move together, so it restarts from them. */
    public void follow(Supplier<List<Point>> incumbents, Frame frame) {
        if (stale && volume(incumbents.get(), frame) > volume(frame)) {
            points.clear();
            incumbents.get().stream().filter(Point::isFeasible).forEach(points::add);
        }
        stale = false;
    }

    /** These points or the incumbents, whichever have more hypervolume. */
    public List<Point> or(List<Point> incumbents, int size, Frame frame) {
        trim(size, frame);
        return volume(frame) > volume(incumbents, frame) ? points : incumbents;
    }

    public double volume(Frame frame) {
        return volume(points, frame);
    }

    public static double volume(List<Point> set, Frame frame) {
        return frame.isKnown()
                ? Hypervolume.of(
                        frame.scaled(set.stream().filter(Point::isFeasible).toList()), frame.scaled(frame.reference()))
                : 0;
    }

    public void transfer(Store state) {
        Point.transferAll(state, points);
        stale = state.of(stale);
    }
}
