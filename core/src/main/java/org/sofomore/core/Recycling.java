package org.sofomore.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Replaces idle kernels by splitting busy ones. It is not in the paper, whose problems do not need it.
 *
 * <p>The nearest non-dominated point to a dominated kernel often lies in the sliver beyond the front's end. Where an
 * objective has a floor, as on the ZDT problems, kernels gather there and gain nothing for the rest of the run.
 */
final class Recycling {
    private static final int ROUNDS_BETWEEN = 10;
    /** After this many replacements per kernel the set is left to converge. */
    private static final int MAX_PER_KERNEL = 5;

    private final Team team;
    private long rounds;
    private long replaced;

    Recycling(Team team) {
        this.team = team;
    }

    /** Replaces the worse half of the idle kernels, each from another parent. */
    void apply() {
        if (++rounds % ROUNDS_BETWEEN != 0 || replaced >= (long) MAX_PER_KERNEL * team.members.size()) {
            return;
        }
        Map<Boolean, List<Member>> byIdleness = team.ranked().stream()
                .filter(Member::isPlaced)
                .collect(Collectors.partitioningBy(team.fitness::isIdle));
        List<Member> idle = Objects.requireNonNull(byIdleness.get(true));
        List<Member> busy = Objects.requireNonNull(byIdleness.get(false)).stream()
                .filter(member -> team.fitness.standing(member) > 0)
                .toList();
        for (int i = 0; i < Math.min((idle.size() + 1) / 2, busy.size()); i++) {
            team.remove(idle.get(i));
            team.split(busy.get(busy.size() - 1 - i));
            replaced++;
        }
    }

    void transfer(State state) {
        rounds = state.of(rounds);
        replaced = state.of(replaced);
    }
}
