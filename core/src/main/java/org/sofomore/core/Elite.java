package org.sofomore.core;

import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.indicator.Hypervolume;

/** The best points evaluated, one per kernel, as far as selection by hypervolume contribution finds them. */
final class Elite {
    private final Team team;
    private final List<Evaluation> points = new ArrayList<>();
    /** Whether anything has been evaluated since the last comparison with the incumbents. */
    private boolean stale;

    Elite(Team team) {
        this.team = team;
    }

    void offer(Evaluation point) {
        stale = true;
        points.add(point);
        trim();
    }

    /** Among equals the oldest goes. */
    void trim() {
        while (points.size() > team.intendedSize()) {
            double[] contributions = Hypervolume.contributions(scaled(points), reference());
            int least = 0;
            for (int i = 1; i < contributions.length; i++) {
                least = contributions[i] < contributions[least] ? i : least;
            }
            points.remove(least);
        }
    }

    /** Selection of one point at a time cannot follow kernels that all move together, so it restarts from them. */
    void follow() {
        if (stale && volume(team.incumbents()) > volume()) {
            points.clear();
            team.incumbents().stream().filter(Evaluation::isFeasible).forEach(points::add);
        }
        stale = false;
    }

    /** These points or the incumbents, whichever have more hypervolume. */
    List<Evaluation> best() {
        return volume() > volume(team.incumbents()) ? points : team.incumbents();
    }

    double volume() {
        return volume(points);
    }

    double volume(List<Evaluation> set) {
        return team.fitness.reference.point.length == 0 ? 0 : Hypervolume.of(scaled(set), reference());
    }

    private double[] reference() {
        return team.fitness.scaled(team.fitness.reference.point);
    }

    private double[][] scaled(List<Evaluation> set) {
        return set.stream()
                .filter(Evaluation::isFeasible)
                .map(point -> team.fitness.scaled(point.objectives))
                .toArray(double[][]::new);
    }

    void transfer(State state) {
        state.list(points, known -> Evaluation.transfer(state, known));
        stale = state.of(stale);
    }
}
