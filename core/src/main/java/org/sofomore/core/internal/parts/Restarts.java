package org.sofomore.core.internal.parts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;

/** Keeps p kernels running: for each that stops, one is split off or starts at random with more offspring. */
public record Restarts(Team team, boolean bySplitting) implements Part {
    private static final int MAX_DOUBLINGS = 5;

    @Override
    public boolean afterRound() {
        int missing = team.plan.kernels() - team.running().size();
        if (missing > 0) {
            Set<Point> front = Set.copyOf(Point.nonDominated(team.incumbents()));
            List.copyOf(team.members).stream()
                    .filter(member -> member.stop != null
                            && member.incumbent().filter(front::contains).isEmpty())
                    .forEach(team::remove);
            for (int i = 0; i < missing; i++) {
                replace();
            }
        }
        return false;
    }

    private void replace() {
        Optional<Member> parent = Split.bestContributor(team, member -> bySplitting);
        if (parent.isPresent()) {
            Split.of(parent.get(), team);
        } else {
            int doublings = Math.min(MAX_DOUBLINGS, team.created() / team.plan.kernels());
            team.add(team.plan.coordinates().sample(team.random), team.plan.lambda() << doublings);
        }
    }
}
