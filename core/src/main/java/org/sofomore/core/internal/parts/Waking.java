package org.sofomore.core.internal.parts;

import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;

/** Lets a kernel that has stopped go on when its neighbours move. */
public record Waking(Team team) implements Part {
    /** The relative change in its fitness that a stopped kernel notices. */
    private static final double DISTURBANCE = 1e-5;

    @Override
    public boolean afterRound() {
        for (Member member : team.members) {
            if (member.stop != null
                    && member.isPlaced()
                    && Math.abs(team.fitness.standing(member) - member.standing)
                            > DISTURBANCE * Math.abs(member.standing)) {
                member.resume();
            }
        }
        return false;
    }
}
