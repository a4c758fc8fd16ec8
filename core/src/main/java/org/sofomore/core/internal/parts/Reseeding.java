package org.sofomore.core.internal.parts;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** Moves the kernels that contribute least to points of the {@link Pool} that would contribute much more. */
public final class Reseeding implements Part {
    private static final double LEAST_RATIO = 1.5;
    private static final int CANDIDATES = 200;

    private final Team team;
    private final Pool pool;
    private final int roundsBetween;
    private final BooleanSupplier waits;
    private long rounds;

    public Reseeding(Team team, Pool pool, int roundsBetween, BooleanSupplier waits) {
        this.waits = waits;
        this.team = team;
        this.pool = pool;
        this.roundsBetween = roundsBetween;
    }

    @Override
    public boolean afterRound() {
        if ((++rounds % roundsBetween == 0 || team.isAtRest()) && pool.hasFeasible() && !waits.getAsBoolean()) {
            List<Member> ranked = team.ranked();
            int moves = 0;
            while (moves < Math.max(1, ranked.size() / 4.0) && move(ranked.get(moves))) {
                moves++;
            }
        }
        return false;
    }

    private boolean move(Member member) {
        double least = LEAST_RATIO * Math.max(0, team.fitness.standing(member));
        ToDoubleFunction<double[]> uhvi = team.fitness.of(member);

        Point best = null;
        for (Point point : pool.some(CANDIDATES, team.random)) {
            double gain = uhvi.applyAsDouble(point.objectives);
            if (gain > least) {
                least = gain;
                best = point;
            }
        }
        if (best != null) {
            Split.at(best, team);
            team.remove(member);
        }
        return best != null;
    }

    @Override
    public void transfer(Store state) {
        rounds = state.of(rounds);
    }
}
