package org.sofomore.core;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** Brings a run that starts with few kernels up to p, one split per round. */
final class Growth {
    private Growth() {}

    static void apply(Settings settings, Team team, RandomGenerator random) {
        Optional<Member> parent = team.bestContributor(member -> member.stop != null || member.progress.isSettled());
        if (parent.isPresent()) {
            parent.get().progress.reset();
            team.split(parent.get());
            team.grown();
        } else if (team.running().isEmpty()) {
            team.add(settings.coordinates.sample(random), settings.lambda);
            team.grown();
        }
    }
}
