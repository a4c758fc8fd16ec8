package org.sofomore.core.internal.placement;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.sofomore.core.internal.front.Elite;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.RunState;
import org.sofomore.core.internal.state.Store;

/**
 * Gets a converged set out of a local optimum, such as too many points on one knee of the front or a kernel stuck
 * behind it: a kernel that contributes little is moved next to one that contributes much. The {@link Elite} keeps the
 * best set meanwhile, so a move that fails costs evaluations only.
 */
final class Relocation {
    private static final int MAX_FAILURES = 8;
    /** The hypervolume is looked at in steps of this share of the evaluations before the first move. */
    private static final double WINDOW = 0.15;
    /** Changes in hypervolume, relative to a typical contribution, that count as none and as a success. */
    private static final double STILL = 1e-12;

    private static final double SUCCESS = 1e-6;
    /** A move is given up when a step closes less than this share of the way back to the record. */
    private static final double HOPELESS = 0.2;

    /** The donor is to go, and a new kernel to start beside the host. */
    record Move(Member donor, Member host) {}

    private long window;
    private long nextLook;
    private double lastVolume;
    private double recordAtMove;
    /** The moves since the record last improved. */
    private int failures;

    /** The record is the hypervolume of the best set so far. */
    Optional<Move> advise(RunState run, DoubleSupplier best) {
        long evaluations = run.evaluations();
        boolean stopped = run.running().isEmpty();
        if ((evaluations < nextLook && !stopped) || run.members().size() < 2) {
            return Optional.empty();
        }
        double volume = Elite.volume(run.incumbents(), run.fitness.frame());
        double record = best.getAsDouble();
        List<Member> ranked = run.ranked();
        double typical = Math.max(0, run.fitness.standing(ranked.get(ranked.size() / 2)));
        if (record > recordAtMove + SUCCESS * typical) {
            failures = 0;
        }
        if (recordAtMove == 0) {
            window = Math.max(10L * ranked.size(), (long) (WINDOW * evaluations));
        }
        double change = Math.abs(volume - lastVolume);
        boolean still = change <= Math.max(STILL * typical, Math.ulp(volume));
        boolean over = stopped || still || (failures > 0 && change < HOPELESS * (record - volume));
        lastVolume = volume;
        nextLook = evaluations + window;
        if (!(over && failures < MAX_FAILURES && record > 0)) {
            return Optional.empty();
        }
        Move move = move(ranked, run.random);
        recordAtMove = record;
        failures++;
        return run.fitness.standing(move.host) > 0 ? Optional.of(move) : Optional.empty();
    }

    /** Whether it has made a move that has not yet paid. The gap that such a move leaves must stay open. */
    boolean isTrying() {
        return failures > 0;
    }

    /** The first moves are the obvious ones, from the least contributor to the greatest; later ones are random. */
    private Move move(List<Member> ranked, RandomGenerator random) {
        int half = ranked.size() / 2;
        Member donor = ranked.get(failures < MAX_FAILURES / 2 ? 0 : (int) (random.nextDouble() * half));
        Member host = ranked.get(ranked.size() - 1 - (failures == 0 ? 0 : (int) (random.nextDouble() * half)));
        return new Move(donor, host);
    }

    void transfer(Store state) {
        window = state.of(window);
        nextLook = state.of(nextLook);
        lastVolume = state.of(lastVolume);
        recordAtMove = state.of(recordAtMove);
        failures = state.of(failures);
    }
}
