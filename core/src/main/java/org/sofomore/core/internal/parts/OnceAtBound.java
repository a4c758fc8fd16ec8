package org.sofomore.core.internal.parts;

import java.util.List;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Holds other parts back until an incumbent inside the reference point has come to a bound. There an objective has a
 * floor, on which kernels gather. The paper's problems have no bounds, so its runs are left alone.
 */
public final class OnceAtBound implements Part {
    private final Team team;
    private final List<Part> parts;
    private List<Part> active = List.of();

    public OnceAtBound(Team team, List<Part> parts) {
        this.team = team;
        this.parts = parts;
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        for (int i = 0; i < active.size(); i++) {
            active.get(i).observe(outcomes, row);
        }
        return !active.isEmpty();
    }

    @Override
    public void propose(List<double[]> batch) {
        for (int i = 0; i < active.size(); i++) {
            active.get(i).propose(batch);
        }
    }

    @Override
    public boolean afterRound() {
        for (int i = 0; active.isEmpty() && i < team.members.size(); i++) {
            if (team.members.get(i).incumbent().filter(this::isAtBound).isPresent()) {
                active = parts;
            }
        }
        return active.stream().anyMatch(Part::afterRound);
    }

    private boolean isAtBound(Point point) {
        return point.isFeasible()
                && Point.covers(point.objectives, team.fitness.reference)
                && team.plan.coordinates().touchesBound(point.variables);
    }

    @Override
    public void transfer(Store state) {
        active = state.of(!active.isEmpty()) ? parts : List.of();
        active.forEach(part -> part.transfer(state));
    }
}
