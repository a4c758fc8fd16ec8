package org.sofomore.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.parts.Archiving;
import org.sofomore.core.internal.parts.DerivedReference;
import org.sofomore.core.internal.parts.Elite;
import org.sofomore.core.internal.parts.GivenReference;
import org.sofomore.core.internal.parts.Growth;
import org.sofomore.core.internal.parts.Models;
import org.sofomore.core.internal.parts.Recycling;
import org.sofomore.core.internal.parts.Relocation;
import org.sofomore.core.internal.parts.Restarts;
import org.sofomore.core.internal.parts.Waking;

/** The one place that turns settings into the parts of the loop. Their order is that in which they act. */
final class Parts {
    private Parts() {}

    static List<Part> of(Settings settings, Team team) {
        List<Part> parts = new ArrayList<>();
        Growth growth = new Growth(team, settings.kernels - settings.firstKernels);
        Elite elite = new Elite(team, growth::intendedSize);
        parts.add(
                settings.referencePoint.length > 0
                        ? new GivenReference(team.fitness, settings.referencePoint)
                        : new DerivedReference(team));
        if (settings.has(Acceleration.MODELS)) {
            parts.add(new Models(team));
        }
        if (settings.has(Acceleration.ELITE)) {
            parts.add(elite);
        }
        if (settings.recycle) {
            parts.add(new Recycling(team));
        }
        parts.add(growth);
        parts.add(
                settings.restart == Restart.NONE
                        ? new Waking(team)
                        : new Restarts(team, settings.restart == Restart.SPLIT));
        if (settings.relocates()) {
            parts.add(new Relocation(team, elite));
        }
        if (settings.archive) {
            parts.add(new Archiving(Archive.of(new double[settings.objectives])));
        }
        return parts;
    }

    static <T> Optional<T> find(List<Part> parts, Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
