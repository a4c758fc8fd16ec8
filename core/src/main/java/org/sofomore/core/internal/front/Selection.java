package org.sofomore.core.internal.front;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sofomore.core.indicator.Subset;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;

/** Chooses points by their hypervolume. */
public final class Selection {
    private Selection() {}

    public static List<Point> best(List<Point> points, int count, Frame frame) {
        if (points.size() <= count || !frame.isKnown()) {
            return points.stream().limit(count).toList();
        }
        return Arrays.stream(Subset.best(frame.scaled(points), count, frame.scaled(frame.reference())))
                .mapToObj(points::get)
                .toList();
    }

    /** The best of two sets together. */
    public static List<Point> best(List<Point> some, List<Point> others, int count, Frame frame) {
        return best(
                Point.nonDominated(Stream.concat(some.stream(), others.stream()).toList()), count, frame);
    }
}
