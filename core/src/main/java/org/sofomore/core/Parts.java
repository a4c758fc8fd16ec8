package org.sofomore.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.parts.Archiving;
import org.sofomore.core.internal.parts.Climber;
import org.sofomore.core.internal.parts.DerivedReference;
import org.sofomore.core.internal.parts.Elite;
import org.sofomore.core.internal.parts.Explorer;
import org.sofomore.core.internal.parts.GivenReference;
import org.sofomore.core.internal.parts.Growth;
import org.sofomore.core.internal.parts.Infill;
import org.sofomore.core.internal.parts.Known;
import org.sofomore.core.internal.parts.Models;
import org.sofomore.core.internal.parts.OnceAtBound;
import org.sofomore.core.internal.parts.Opening;
import org.sofomore.core.internal.parts.Pool;
import org.sofomore.core.internal.parts.Probing;
import org.sofomore.core.internal.parts.Recycling;
import org.sofomore.core.internal.parts.Relocation;
import org.sofomore.core.internal.parts.Reseeding;
import org.sofomore.core.internal.parts.Restarts;
import org.sofomore.core.internal.parts.Scout;
import org.sofomore.core.internal.parts.Selection;
import org.sofomore.core.internal.parts.Shares;
import org.sofomore.core.internal.parts.Waking;

/** The one place that turns settings into the parts of the loop. Their order is that in which they act. */
final class Parts {
    /** The hybrid's searchers, by the names under which they can be left out. */
    static final List<String> SEARCHERS = List.of("kernels", "opening", "infill", "explorer", "climber", "scout");

    // The most points in the pool: enough to show where the front lies, or for the hybrid to choose its result from.
    private static final int POOL = 400;
    private static final int HYBRID_POOL = 1500;
    private static final int HYBRID_POOL_IN_TWO = 10_000;

    private Parts() {}

    static List<Part> of(Settings settings, Team team) {
        Pool pool = new Pool(
                team.fitness, capacity(settings, team.plan.coordinates().dimension()));
        Growth growth = new Growth(team, settings.kernels - settings.firstKernels, settings.hybrid ? 8 : 3);
        Elite elite = new Elite(team, growth::intendedSize);
        Relocation relocation = new Relocation(team, elite);
        List<Part> keepers = List.of(
                new Probing(team, pool),
                new Reseeding(team, pool, 5, relocation::isTrying),
                new Recycling(team, relocation::hasBegun));
        boolean derived = settings.referencePoint.length == 0;
        List<Part> parts = new ArrayList<>();
        BiConsumer<Boolean, Part> add = (wanted, part) -> parts.addAll(wanted ? List.of(part) : List.of());
        add.accept(derived || settings.recycle || settings.hybrid, pool);
        parts.add(
                derived
                        ? new DerivedReference(team, pool, settings.hybrid ? 0.25 : 0.125)
                        : new GivenReference(team.fitness, settings.referencePoint));
        add.accept(
                settings.has(Acceleration.MODELS), new Models(team, settings.hybrid ? 2000 : Double.POSITIVE_INFINITY));
        add.accept(settings.has(Acceleration.ELITE), elite);
        parts.add(new Known(team, settings.startPoints));
        if (settings.hybrid) {
            Collections.addAll(
                    parts,
                    shares(settings, team, pool),
                    new Reseeding(team, pool, 2, () -> false),
                    new Selection(team, pool));
        } else if (settings.recycle) {
            parts.addAll(keepers);
        } else if (settings.recycleAtBound) {
            parts.add(new OnceAtBound(
                    team, Stream.concat(Stream.of(pool), keepers.stream()).toList()));
        }
        parts.add(growth);
        parts.add(
                settings.restart == Restart.NONE
                        ? new Waking(team)
                        : new Restarts(team, settings.restart == Restart.SPLIT));
        add.accept(settings.relocates(), relocation);
        add.accept(settings.archive, new Archiving(Archive.of(new double[settings.objectives])));
        return parts;
    }

    /** In many variables a pool holds fewer points, so that its memory stays bounded. */
    private static int capacity(Settings settings, int variables) {
        return settings.hybrid
                ? Math.max(
                        2 * settings.kernels,
                        Math.min(
                                settings.objectives == 2 ? HYBRID_POOL_IN_TWO : HYBRID_POOL,
                                20_000_000 / Math.max(1, variables)))
                : Math.max(10 * settings.objectives, Math.min(POOL, 100 * POOL / Math.max(1, variables)));
    }

    private static Part shares(Settings settings, Team team, Pool pool) {

        return new Shares(
                team,
                pool,
                List.of(
                        new Shares.Arm(new Opening(team, pool), 0.08, start(settings, "opening", 0)),
                        new Shares.Arm(new Infill(team, pool), 0.05, start(settings, "infill", 7)),
                        new Shares.Arm(new Explorer(team, pool), 0.22, start(settings, "explorer", 80)),
                        new Shares.Arm(new Climber(team, pool), 0.15, start(settings, "climber", 10)),
                        new Shares.Arm(new Scout(team, pool), 0.12, start(settings, "scout", 12))),
                start(settings, "kernels", 25),
                settings.batch);
    }

    /** After how many evaluations per variable a searcher joins in. */
    private static double start(Settings settings, String searcher, double evaluations) {
        return settings.without.contains(searcher) ? Double.POSITIVE_INFINITY : evaluations;
    }

    static <T> Optional<T> find(List<Part> parts, Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
