package org.sofomore.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sofomore.core.internal.loop.Loop;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.parts.Archiving;
import org.sofomore.core.internal.parts.DerivedReference;
import org.sofomore.core.internal.parts.Elite;
import org.sofomore.core.internal.parts.GivenReference;
import org.sofomore.core.internal.parts.Growth;
import org.sofomore.core.internal.parts.Known;
import org.sofomore.core.internal.parts.Pool;
import org.sofomore.core.internal.parts.Recycling;
import org.sofomore.core.internal.parts.Relocation;
import org.sofomore.core.internal.state.Store;

/** The layout of a checkpoint: the settings that it belongs to, then the loop and its parts. */
record SavedState(Settings settings, Loop loop, List<Part> parts) {
    void transfer(Store state) {
        state.expect("number of variables or objectives", settings.space.lower.length, settings.objectives);
        state.expect("lower bounds", settings.space.lower);
        state.expect("upper bounds", settings.space.upper);
        state.expect("start region", settings.space.startLower);
        state.expect("start region", settings.space.startUpper);
        state.expect("reference point", settings.referencePoint);
        state.expect("number of kernels or offspring", settings.kernels, settings.lambda);
        state.expect(
                "archive, recycling or accelerations",
                Stream.of(
                                settings.recycle,
                                settings.archive,
                                settings.has(Acceleration.MODELS),
                                settings.has(Acceleration.ELITE),
                                settings.relocates())
                        .mapToDouble(on -> on ? 1 : 0)
                        .toArray());
        if (state.version() == 1) {
            readFirstVersion(state);
        } else {
            state.expect(
                    "recycling, restarts or parallel form",
                    parts.size(),
                    settings.restart.name().hashCode(),
                    settings.parallel ? 1 : 0);
            state.expect("hybrid settings", settings.hybrid ? settings.batch : 0, settings.without.hashCode());
            state.expect("tolerance", settings.tolerance);
            loop.transfer(state);
        }
    }

    /** Version 1 has the parts that existed then, at fixed places. Later ones start afresh. */
    private void readFirstVersion(Store state) {
        Consumer<Class<? extends Part>> read = type -> Parts.find(parts, type).ifPresent(part -> part.transfer(state));
        loop.team.transferCounts(state);
        read.accept(Growth.class);
        loop.team.transferMembers(state);
        List.of(GivenReference.class, DerivedReference.class).forEach(read);
        loop.turns.transfer(state, loop.team);
        List.of(Recycling.class, Elite.class, Relocation.class, Archiving.class).forEach(read);
        Parts.find(parts, Known.class).ifPresent(Known::forget);
        Parts.find(parts, Pool.class)
                .ifPresent(pool -> Stream.concat(loop.team.incumbents().stream(), loop.front().stream())
                        .forEach(pool::add));
    }
}
