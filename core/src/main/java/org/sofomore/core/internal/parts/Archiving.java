package org.sofomore.core.internal.parts;

import java.util.List;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** Keeps all feasible non-dominated points. */
public record Archiving(Archive<Point> archive) implements Part {
    @Override
    public boolean observe(Outcomes outcomes, int row) {
        if (outcomes.violation(row) == 0) {
            archive.add(outcomes.objectives(row), outcomes.evaluation(row));
        }
        return true;
    }

    @Override
    public void transfer(Store state) {
        List<Point> points = archive.values();
        state.list(points, known -> Point.transfer(state, known));
        if (state.isLoading()) {
            points.forEach(point -> archive.add(point.objectives, point));
        }
    }
}
