package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.sofomore.core.indicator.Hypervolume;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** The best points evaluated, one per kernel, as far as selection by hypervolume contribution finds them. */
public final class Elite implements Part {
    private final Team team;
    private final IntSupplier size;
    private final List<Point> points = new ArrayList<>();
    /** Whether anything has been evaluated since the last comparison with the incumbents. */
    private boolean stale;

    public Elite(Team team, IntSupplier size) {
        this.size = size;
        this.team = team;
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        if (outcomes.violation(row) == 0) {
            stale = true;
            points.add(outcomes.evaluation(row));
            trim();
        }
        return true;
    }

    /** Among equals the oldest goes. */
    private void trim() {
        while (points.size() > size.getAsInt()) {
            double[] contributions = Hypervolume.contributions(scaled(points), reference());
            int least = 0;
            for (int i = 1; i < contributions.length; i++) {
                least = contributions[i] < contributions[least] ? i : least;
            }
            points.remove(least);
        }
    }

    /** Selection of one point at a time cannot follow kernels that all move together, so it restarts from them. */
    @Override
    public boolean afterRound() {
        if (stale && volume(team.incumbents()) > volume()) {
            points.clear();
            team.incumbents().stream().filter(Point::isFeasible).forEach(points::add);
        }
        stale = false;
        return false;
    }

    /** These points or the incumbents, whichever have more hypervolume. */
    @Override
    public List<Point> answer(List<Point> incumbents) {
        trim();
        return volume() > volume(incumbents) ? points : incumbents;
    }

    double volume() {
        return volume(points);
    }

    double volume(List<Point> set) {
        return team.fitness.reference.length == 0 ? 0 : Hypervolume.of(scaled(set), reference());
    }

    private double[] reference() {
        return team.fitness.scaled(team.fitness.reference);
    }

    private double[][] scaled(List<Point> set) {
        return set.stream()
                .filter(Point::isFeasible)
                .map(point -> team.fitness.scaled(point.objectives))
                .toArray(double[][]::new);
    }

    @Override
    public void transfer(Store state) {
        state.list(points, known -> Point.transfer(state, known));
        stale = state.of(stale);
    }
}
