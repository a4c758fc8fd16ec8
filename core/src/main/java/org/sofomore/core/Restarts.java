package org.sofomore.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Decides, between rounds, what becomes of the kernels that have stopped. */
final class Restarts {
    /** The relative change in its fitness at which a stopped kernel notices that its neighbours have moved. */
    private static final double DISTURBANCE = 1e-5;

    private static final int MAX_DOUBLINGS = 5;

    private Restarts() {}

    static void apply(Settings settings, Team team, RandomGenerator random) {
        List<Member> stopped =
                team.members.stream().filter(member -> member.stop != null).toList();
        if (settings.restart == Restart.NONE) {
            for (Member member : stopped) {
                if (member.isPlaced()
                        && Math.abs(team.fitness.standing(member) - member.standing)
                                > DISTURBANCE * Math.abs(member.standing)) {
                    member.resume();
                }
            }
            return;
        }
        int missing = settings.kernels - (team.members.size() - stopped.size());
        if (missing > 0) {
            dropDominated(team, stopped);
            for (int i = 0; i < missing; i++) {
                replace(settings, team, random);
            }
        }
    }

    private static void dropDominated(Team team, List<Member> stopped) {
        Set<Evaluation> front = Set.copyOf(Evaluation.nonDominated(team.incumbents()));
        stopped.stream()
                .filter(member -> member.incumbent().filter(front::contains).isEmpty())
                .forEach(team::remove);
    }

    private static void replace(Settings settings, Team team, RandomGenerator random) {
        Optional<Member> parent =
                settings.restart == Restart.SPLIT ? team.bestContributor(member -> true) : Optional.empty();
        if (parent.isPresent()) {
            team.split(parent.get());
        } else {
            int doublings = Math.min(MAX_DOUBLINGS, team.created() / settings.kernels);
            team.add(settings.coordinates.sample(random), settings.lambda << doublings);
        }
    }
}
