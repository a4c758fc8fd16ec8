package org.sofomore.core.internal.loop;

import java.util.List;
import org.sofomore.core.internal.space.Point;

/** The values of one batch, in the order in which its points were asked for. */
public interface Outcomes {
    int size();

    /** May be the caller's own array: copy it to keep it. */
    double[] objectives(int row);

    /** 0 for a feasible point, infinite for one without valid values. */
    double violation(int row);

    Point evaluation(int row);

    static Outcomes of(List<Point> points) {
        return new Outcomes() {
            @Override
            public int size() {
                return points.size();
            }

            @Override
            public double[] objectives(int row) {
                return points.get(row).objectives;
            }

            @Override
            public double violation(int row) {
                return points.get(row).violation;
            }

            @Override
            public Point evaluation(int row) {
                return points.get(row);
            }
        };
    }
}
