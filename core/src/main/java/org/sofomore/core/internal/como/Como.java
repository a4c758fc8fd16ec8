package org.sofomore.core.internal.como;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.front.Elite;
import org.sofomore.core.internal.front.Findings;
import org.sofomore.core.internal.front.Pool;
import org.sofomore.core.internal.front.Selection;
import org.sofomore.core.internal.loop.Batch;
import org.sofomore.core.internal.loop.Loop;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.placement.Placement;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** COMO-CMA-ES and Fast-COMO-CMA-ES: Algorithm 1, and between its rounds what we add to the paper. */
public final class Como implements Search {
    /** From when a pool is kept, probes are sent and kernels move to better points. */
    public enum Keeping {
        NEVER,
        /** The pool alone, for deriving the reference point. */
        POOL_ONLY,
        /** At a bound an objective has a floor, on which kernels gather. The paper's problems have no bounds. */
        AT_BOUND,
        ALWAYS
    }

    private final Team team;
    private final Loop loop;
    private final Placement placement;
    private final Findings findings;
    private final Keeping keeping;
    private final Probing probing;
    private final Known known;
    private final @Nullable Elite elite;
    private final Pool noPool = new Pool(0);
    private boolean keeps;

    public Como(
            Team team,
            Placement.Rules rules,
            List<double[]> starts,
            Findings findings,
            Keeping keeping,
            boolean elitist) {
        this.team = team;
        this.findings = findings;
        this.keeping = keeping;
        keeps = keeping == Keeping.ALWAYS;
        loop = new Loop(team);
        placement = new Placement(team, rules, starts);
        probing = new Probing(team.plan, findings, team.random);
        known = new Known(starts);
        elite = elitist ? new Elite() : null;

        team.fitness.aim(findings.frame());
    }

    /** Line 3 of Algorithm 1. */
    @Override
    public boolean isStopped() {
        return team.isAtRest() && !known.isWaiting();
    }

    @Override
    public Batch ask() {
        while (true) {
            if (isStopped()) {
                team.members().forEach(Member::resume);
            }
            loop.nextTurn();
            Batch batch = loop.ask();
            known.propose(batch);
            if (keeps) {
                probing.propose(batch);
            }
            if (!batch.isEmpty()) {
                return batch;
            }
            tell(Outcomes.of(List.of()));
        }
    }

    @Override
    public void tell(Outcomes outcomes) {
        for (int row = 0; (keeps || keeping == Keeping.POOL_ONLY) && row < outcomes.size(); row++) {
            Point point = outcomes.evaluation(row);
            probing.learn(row, point, findings.pool.add(point, findings.frame()) >= 0);
        }
        findings.take(outcomes);
        team.fitness.aim(findings.frame());
        known.take(outcomes, team.plan.kernels(), findings.frame());
        if (elite != null) {
            elite.take(outcomes, placement.intendedSize(), findings.frame());
        }
        loop.tell(outcomes);
        if (loop.isRoundOver()) {
            afterRound();
        }
    }

    private void afterRound() {
        findings.settle();
        team.fitness.aim(findings.frame());
        if (elite != null) {
            elite.follow(team::incumbents, findings.frame());
        }
        known.takeUnplaced(placement::offer);
        keeps = keeps || (keeping == Keeping.AT_BOUND && team.members().stream().anyMatch(this::isAtBound));
        placement.afterRound(keeps ? findings.pool : noPool, () -> elite == null ? 0 : elite.volume(findings.frame()));
    }

    private boolean isAtBound(Member member) {
        return member.isAtBound()
                && Point.covers(
                        member.incumbent().orElseThrow().objectives,
                        findings.frame().reference());
    }

    /** Line 9 of Algorithm 1. */
    @Override
    public List<Point> front() {
        Frame frame = findings.frame();
        List<Point> points =
                elite == null ? team.incumbents() : elite.or(team.incumbents(), placement.intendedSize(), frame);
        int size = Math.max(points.size(), team.plan.kernels());
        return findings.completed(Selection.best(points, known.kept(), size, frame), placement.intendedSize());
    }

    @Override
    public Findings findings() {
        return findings;
    }

    @Override
    public List<Member> members() {
        return team.members();
    }

    @Override
    public Placement placement() {
        return placement;
    }

    @Override
    public void suggest(double[] variables) {
        known.suggest(variables);
    }

    @Override
    public void transfer(Store state) {
        team.transferCounts(state);
        findings.countFrom(team.evaluations());
        if (state.version() == 1) {
            readFirstVersion(state);
        } else {
            transferLaterVersions(state);
        }
        team.fitness.aim(findings.frame());
    }

    private void transferLaterVersions(Store state) {
        team.transferMembers(state);
        loop.transfer(state);
        if (keeping == Keeping.ALWAYS || keeping == Keeping.POOL_ONLY) {
            findings.pool.transfer(state);
        }
        findings.transferReference(state);
        if (elite != null) {
            elite.transfer(state);
        }
        known.transfer(state);
        if (keeping == Keeping.AT_BOUND) {
            keeps = state.of(keeps);
            if (keeps) {
                findings.pool.transfer(state);
            }
        }
        if (keeps) {
            probing.transfer(state);
        }
        if (keeps || state.version() > 2) {
            placement.transferRounds(state);
        }
        placement.transferGrowth(state);
        placement.transferRelocation(state);
        findings.transferArchive(state);
    }

    /** It had no pool, and no points from the user but the first kernels'. */
    private void readFirstVersion(Store state) {
        placement.transferGrowth(state);
        team.transferMembers(state);
        findings.transferReference(state);
        loop.transfer(state);
        if (keeps) {
            placement.transferRounds(state);
        }
        if (elite != null) {
            elite.transfer(state);
        }
        placement.transferRelocation(state);
        findings.transferArchive(state);
        known.forget();
        if (keeps || keeping == Keeping.POOL_ONLY) {
            Stream.concat(team.incumbents().stream(), front().stream())
                    .forEach(point -> findings.pool.add(point, findings.frame()));
        }
    }
}
