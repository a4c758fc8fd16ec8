package org.sofomore.core;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** Brings a run that starts with few kernels up to p, one split per round. */
final class Growth {
    /** Fewer kernels would travel to the front more cheaply, but find fewer basins of a multimodal problem. */
    private static final int SPARE_KERNELS = 3;

    private Growth() {}

    static int firstKernels(Settings settings) {
        int few = settings.has(Acceleration.SPLITTING)
                ? Math.min(settings.kernels, settings.objectives + SPARE_KERNELS)
                : settings.kernels;
        return Math.max(few, settings.startPoints.size());
    }

    static void apply(Settings settings, Team team, RandomGenerator random) {
        Optional<Member> parent = team.bestContributor(member -> member.stop != null || member.progress.isSettled());
        if (parent.isPresent()) {
            parent.get().progress.reset();
            team.split(parent.get());
        } else if (team.running().isEmpty()) {
            team.add(settings.coordinates.sample(random), settings.lambda);
        }
    }
}
