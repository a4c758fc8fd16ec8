package org.sofomore.core.internal.loop;

import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.internal.state.Store;

/**
 * Algorithm 1 of the paper, cut at the evaluations. The line numbers are the paper's. A kernel's new mean is evaluated
 * with the next batch, and taken in before any offspring of it is ranked.
 */
public final class Loop {
    private final Team team;
    private final Turns turns;
    private List<Member> turn = List.of();

    /** Line 1 has made the team. */
    public Loop(Team team) {
        this.team = team;
        turns = new Turns(team.plan);
    }

    /** Lines 4 and 5: whose turn it is. A kernel that is to make several iterations has several turns. */
    public void nextTurn() {
        turn = team.evaluations == 0 ? List.of() : turns.next(team, team.random);
    }

    /** The variables to evaluate in this turn. */
    public Batch ask() {
        Batch batch = new Batch(team.plan.coordinates(), team.awaitingMean.size() + turn.size() * team.plan.lambda());
        // Lines 2 and 7: the incumbents that are new.
        for (Member member : team.awaitingMean) {
            batch.add(member.mean());
        }
        // Line 6, first half: sample.
        for (Member member : turn) {
            member.ask(team.random, batch, team.fitness);
        }
        return batch;
    }

    /** The first rows are those that were asked for. */
    public void tell(Outcomes outcomes) {
        team.evaluations += outcomes.size();
        // Lines 2 and 7: update the incumbents.
        int row = 0;
        for (Member member : team.awaitingMean) {
            member.acceptMean(outcomes.evaluation(row++), team.fitness);
        }
        team.awaitingMean.clear();
        // Line 6, second half: rank by UHVI, and learn.
        iterate(turn, outcomes, row);
        turn = List.of();
        if (team.plan.parallel()) {
            iterateForFree();
        }
    }

    /**
     * No incumbent moves before all kernels of the turn are ranked: these are the parallel form's postponed updates.
     */
    private void iterate(List<Member> members, Outcomes outcomes, int firstRow) {
        int row = firstRow;
        List<Member> moved = new ArrayList<>(members.size());
        for (Member member : members) {
            if (member.tell(outcomes, row, team.fitness)) {
                moved.add(member);
            }
            row += member.rows();
        }
        for (Member member : moved) {
            if (!member.predictMean(team.fitness)) {
                team.awaitingMean.add(member);
            }
        }
    }

    /** Iterations that an advisor answers for come first, so that the next batch has work from every kernel. */
    private void iterateForFree() {
        for (List<Member> free = team.free(); !free.isEmpty(); free = team.free()) {
            free.forEach(member -> member.ask(team.random, new Batch(team.plan.coordinates(), 0), team.fitness));
            iterate(free, Outcomes.of(List.of()), 0);
        }
    }

    /** Line 8. */
    public boolean isRoundOver() {
        return turns.isRoundOver();
    }

    public void transfer(Store state) {
        turns.transfer(state, team);
        if (state.version() > 2) {
            turn = new ArrayList<>(turn);
            turn.removeIf(member -> member.removed);
            team.transferSelection(state, turn);
        }
    }
}
