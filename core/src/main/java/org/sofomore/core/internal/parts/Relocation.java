package org.sofomore.core.internal.parts;

import java.util.List;
import java.util.random.RandomGenerator;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.state.Store;

/**
 * Gets a converged set out of a local optimum, such as too many points on one knee of the front or a kernel stuck
 * behind it: a kernel that contributes little is moved next to one that contributes much. The {@link Elite} keeps the
 * best set meanwhile, so a move that fails costs evaluations only.
 */
public final class Relocation implements Part {
    private static final int MAX_FAILURES = 8;
    /** The hypervolume is looked at in steps of this share of the evaluations before the first move. */
    private static final double WINDOW = 0.15;
    /** Changes in hypervolume, relative to a typical contribution, that count as none and as a success. */
    private static final double STILL = 1e-12;

    private static final double SUCCESS = 1e-6;
    /** A move is given up when a step closes less than this share of the way back to the record. */
    private static final double HOPELESS = 0.2;

    private final Team team;
    private final Elite elite;
    private long window;
    private long nextLook;
    private double lastVolume;
    private double recordAtMove;
    /** The moves since the record last improved. */
    private int failures;

    public Relocation(Team team, Elite elite) {
        this.team = team;
        this.elite = elite;
    }

    @Override
    public boolean afterRound() {
        long evaluations = team.evaluations();
        boolean stopped = team.running().isEmpty();
        if ((evaluations < nextLook && !stopped) || team.members.size() < 2) {
            return false;
        }
        double volume = elite.volume(team.incumbents());
        double record = elite.volume();
        List<Member> ranked = team.ranked();
        double typical = Math.max(0, team.fitness.standing(ranked.get(ranked.size() / 2)));
        if (record > recordAtMove + SUCCESS * typical) {
            failures = 0;
        }
        if (recordAtMove == 0) {
            window = Math.max(10L * ranked.size(), (long) (WINDOW * evaluations));
        }
        double change = Math.abs(volume - lastVolume);
        boolean still = change <= Math.max(STILL * typical, Math.ulp(volume));
        boolean over = stopped || still || (failures > 0 && change < HOPELESS * (record - volume));
        if (over && failures < MAX_FAILURES && record > 0) {
            move(ranked, team.random);
            recordAtMove = record;
            failures++;
        }
        lastVolume = volume;
        nextLook = evaluations + window;
        return false;
    }

    /** From its first move on it looks after idle kernels itself, and may find that an extreme trade-off pays. */
    public boolean hasBegun() {
        return recordAtMove > 0;
    }

    /** Whether it has made a move that has not yet paid. The gap that such a move leaves must stay open. */
    public boolean isTrying() {
        return failures > 0;
    }

    /** The first moves are the obvious ones, from the least contributor to the greatest; later ones are random. */
    private void move(List<Member> ranked, RandomGenerator random) {
        int half = ranked.size() / 2;
        Member donor = ranked.get(failures < MAX_FAILURES / 2 ? 0 : (int) (random.nextDouble() * half));
        Member host = ranked.get(ranked.size() - 1 - (failures == 0 ? 0 : (int) (random.nextDouble() * half)));
        if (team.fitness.standing(host) > 0) {
            team.remove(donor);
            Split.of(host, team);
        }
    }

    @Override
    public void transfer(Store state) {
        window = state.of(window);
        nextLook = state.of(nextLook);
        lastVolume = state.of(lastVolume);
        recordAtMove = state.of(recordAtMove);
        failures = state.of(failures);
    }
}
