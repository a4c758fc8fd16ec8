package org.sofomore.core.internal.parts;

import java.util.Optional;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.state.Store;

/** Brings a run that starts with few kernels up to p, one split per round. Until then the later parts wait. */
public final class Growth implements Part {
    private final Team team;
    private final int patience;
    private int missing;

    /** A kernel is split when it has been settled for as many iterations as the patience says. */
    public Growth(Team team, int missing, int patience) {
        this.patience = patience;
        this.team = team;
        this.missing = missing;
    }

    /** The number of kernels when it is done. */
    public int intendedSize() {
        return team.members.size() + missing;
    }

    @Override
    public boolean afterRound() {

        if (missing == 0) {
            return false;
        }
        Optional<Member> parent =
                Split.bestContributor(team, member -> member.stop != null || member.progress.settledFor() >= patience);
        if (parent.isPresent()) {
            parent.get().progress.reset();
            Split.of(parent.get(), team);
            missing--;
        } else if (team.running().isEmpty()) {
            team.add(team.plan.coordinates().sample(team.random), team.plan.lambda());
            missing--;
        }
        return true;
    }

    @Override
    public void transfer(Store state) {
        missing = state.of(missing);
    }
}
