package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Points that the user brings: start points, and suggestions during the run. Each is evaluated exactly as given, and stays
 * in the answer while it is among the best. A suggestion that beats the least contributor gets its kernel.
 */
public final class Known implements Part {
    private final Team team;
    private final List<double[]> wanted;
    private final List<Point> kept = new ArrayList<>();
    private final List<Point> unplaced = new ArrayList<>();

    /** The rows of the batch that it has added. */
    private int firstRow;

    private int endRow;

    public Known(Team team, List<double[]> startPoints) {
        this.team = team;
        wanted = new ArrayList<>(startPoints);
    }

    public void suggest(double[] variables) {
        wanted.add(variables);
    }

    /** For a run whose start points have been evaluated already. */
    public void forget() {
        wanted.clear();
    }

    @Override
    public boolean goesOn() {
        return !wanted.isEmpty();
    }

    @Override
    public void propose(List<double[]> batch) {
        firstRow = batch.size();
        for (double[] variables : wanted) {
            if (batch.stream().noneMatch(other -> Arrays.equals(other, variables))) {
                batch.add(variables);
            }
        }
        endRow = batch.size();
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        if (!wanted.isEmpty()
                && wanted.removeIf(variables -> Arrays.equals(variables, outcomes.evaluation(row).variables))
                && outcomes.violation(row) == 0) {
            kept.add(outcomes.evaluation(row));
            if (row >= firstRow && row < endRow) {
                unplaced.add(outcomes.evaluation(row));
            }
        }
        return !wanted.isEmpty();
    }

    @Override
    public boolean afterRound() {
        for (Point point : unplaced) {
            Member least = team.ranked().get(0);
            if (team.fitness.of(least).applyAsDouble(point.objectives) > Math.max(0, team.fitness.standing(least))) {
                Split.at(point, team);
                team.remove(least);
            }
        }
        if (!unplaced.isEmpty()) {
            List<Point> best = Point.nonDominated(kept);
            kept.clear();
            kept.addAll(best);
        }
        unplaced.clear();
        return false;
    }

    @Override
    public List<Point> answer(List<Point> points) {
        return kept.isEmpty()
                ? points
                : Selection.best(
                        Point.nonDominated(
                                Stream.concat(points.stream(), kept.stream()).toList()),
                        Math.max(points.size(), team.plan.kernels()),
                        team.fitness);
    }

    @Override
    public void transfer(Store state) {
        state.list(wanted, known -> state.of(known == null ? new double[0] : known));
        state.list(kept, known -> Point.transfer(state, known));
        state.list(unplaced, known -> Point.transfer(state, known));
    }
}
