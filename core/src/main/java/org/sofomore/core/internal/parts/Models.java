package org.sofomore.core.internal.parts;

import java.util.List;
import java.util.Optional;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.kernel.Optimiser;
import org.sofomore.core.internal.loop.Advisor;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;

/**
 * Gives each CMA-ES kernel a {@link Surrogate}.
 *
 * @param thriftyFrom the evaluations per variable from which on it spends evaluations to save time: a run that can
 *     afford so many has cheap ones
 */
public record Models(Team team, double thriftyFrom) implements Part {
    /** Above this there are no models: a fit takes O(n³). */
    static final int MAX_DIMENSION = 200;

    @Override
    public Optional<Advisor> advise(Optimiser kernel) {
        int dimension = team.plan.coordinates().dimension();
        return dimension <= MAX_DIMENSION && kernel instanceof Cma es
                ? Optional.of(new Surrogate(
                        es, dimension, team.plan.objectives(), () -> team.evaluations() >= thriftyFrom * dimension))
                : Optional.empty();
    }

    /** In the parallel form every kernel uses up its model's credit, so that the next batch has work for all of them. */
    @Override
    public void afterBatch() {
        while (team.plan.parallel()) {
            List<Member> free = team.members.stream()
                    .filter(member -> member.advisor instanceof Surrogate models && models.isFree())
                    .toList();
            if (free.isEmpty()) {
                return;
            }
            free.forEach(member -> member.ask(team.random, List.of(), team.fitness));
            team.iterate(free, Outcomes.none(team.plan), 0);
        }
    }
}
