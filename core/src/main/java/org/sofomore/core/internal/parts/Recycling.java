package org.sofomore.core.internal.parts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.state.Store;

/**
 * Replaces idle kernels by splitting busy ones. It is not in the paper, whose problems do not need it.
 *
 * <p>The nearest non-dominated point to a dominated kernel often lies in the sliver beyond the front's end. Where an
 * objective has a floor, as on the ZDT problems, kernels gather there and gain nothing for the rest of the run.
 */
public final class Recycling implements Part {
    private static final int ROUNDS_BETWEEN = 10;
    /** After this many replacements per kernel the set is left to converge. */
    private static final int MAX_PER_KERNEL = 5;

    private static final double LEAST_TRADE_OFF = 0.01;

    private final Team team;
    private final BooleanSupplier waits;
    private long rounds;
    private long replaced;

    public Recycling(Team team, BooleanSupplier waits) {
        this.waits = waits;
        this.team = team;
    }

    /** Replaces the worse half of the idle kernels, each from another parent. */
    @Override
    public boolean afterRound() {
        if (++rounds % ROUNDS_BETWEEN != 0
                || replaced >= (long) MAX_PER_KERNEL * team.members.size()
                || waits.getAsBoolean()) {
            return false;
        }
        Map<Boolean, List<Member>> byIdleness = team.ranked().stream()
                .filter(Member::isPlaced)
                .collect(Collectors.partitioningBy(member -> isIdle(member, team)));
        List<Member> idle = Objects.requireNonNull(byIdleness.get(true));
        List<Member> busy = Objects.requireNonNull(byIdleness.get(false)).stream()
                .filter(member -> team.fitness.standing(member) > 0)
                .toList();
        for (int i = 0; i < Math.min((idle.size() + 1) / 2, busy.size()); i++) {
            team.remove(idle.get(i));
            Split.of(busy.get(busy.size() - 1 - i), team);
            replaced++;
        }
        return false;
    }

    /** Whether a placed member is dominated, or gains a hundred times less on some other member than it loses. */
    static boolean isIdle(Member member, Team team) {
        double[] scales = team.fitness.scales;
        for (Member other : team.members) {
            double gain = 0;
            double loss = 0;
            for (int j = 0; j < other.position.length; j++) {
                double lead = (other.position[j] - member.position[j]) * scales[j];
                gain = Math.max(gain, lead);
                loss = Math.max(loss, -lead);
            }
            if (other != member && other.isPlaced() && gain <= LEAST_TRADE_OFF * loss) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void transfer(Store state) {
        rounds = state.of(rounds);
        replaced = state.of(replaced);
    }
}
