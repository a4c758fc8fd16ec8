package org.sofomore.core.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Algorithm 1 of the paper, cut at the evaluations into {@link #ask} and {@link #tell}. The line numbers are the
 * paper's. A kernel's new mean is evaluated with the next batch, and taken in before any offspring of it is ranked.
 */
public final class Loop {
    public final Team team;
    public final Turns turns;
    private final Part[] parts;

    /** The variables that have been asked for and not yet told. */
    private final List<double[]> batch = new ArrayList<>();

    private List<Member> turn = List.of();
    private boolean held;

    /** Line 1: the first kernels start at the given variables, and the rest at random. */
    public Loop(Team team, List<Part> parts, int kernels, List<double[]> starts) {
        this.team = team;
        this.parts = parts.toArray(Part[]::new);
        turns = new Turns(team.plan);
        team.takeAdvisorsFrom(parts);
        Coordinates coordinates = team.plan.coordinates();
        for (int i = 0; i < kernels; i++) {
            double[] start = i < starts.size() ? starts.get(i) : new double[0];
            team.add(start.length > 0 ? coordinates.encode(start) : coordinates.sample(team.random), team.plan.lambda())
                    .start = start;
        }
    }

    /** Line 3: the stopping criterion. */
    public boolean isStopped() {
        return batch.isEmpty() && team.isAtRest() && Stream.of(parts).noneMatch(Part::goesOn);
    }

    public List<double[]> ask() {
        while (batch.isEmpty()) {
            if (isStopped()) {
                team.members.forEach(Member::resume);
            }
            held = false;
            for (Part part : parts) {
                held |= part.holdsKernels();
            }
            if (!held) {
                askKernels();
            }
            for (Part part : parts) {
                part.propose(batch);
            }
            if (batch.isEmpty()) {
                tell(Outcomes.none(team.plan));
            }
        }
        return batch;
    }

    private void askKernels() {
        // Lines 2 and 7: the incumbents that are new.
        for (Member member : team.awaitingMean) {
            batch.add(member.mean());
        }
        // Lines 4 and 5: whose turn it is. A kernel that is to make several iterations has several turns.
        turn = team.evaluations == 0 ? List.of() : turns.next(team, team.random);
        // Line 6, first half: sample.
        for (Member member : turn) {
            member.ask(team.random, batch, team.fitness);
        }
    }

    public List<double[]> asked() {
        return batch;
    }

    public void tell(Outcomes outcomes) {
        team.evaluations += outcomes.size();
        outcomes.showTo(parts);
        if (!held) {
            tellKernels(outcomes);
        }
        batch.clear();
        for (Part part : parts) {
            part.afterBatch();
        }
        boolean open = !held && turns.isRoundOver();
        for (int i = 0; open && i < parts.length; i++) {
            open = !parts[i].afterRound();
        }
    }

    private void tellKernels(Outcomes outcomes) {
        // Lines 2 and 7: update the incumbents.
        int row = 0;
        for (Member member : team.awaitingMean) {
            member.acceptMean(outcomes.evaluation(row++), team.fitness);
        }
        team.awaitingMean.clear();
        // Line 6, second half: rank by UHVI, and learn.
        team.iterate(turn, outcomes, row);
    }

    /** Line 9. */
    public List<Point> front() {
        List<Point> points = team.incumbents();
        for (Part part : parts) {
            points = part.answer(points);
        }
        return Point.nonDominated(points);
    }

    public void transfer(Store state) {
        team.transferCounts(state);
        team.transferMembers(state);
        turns.transfer(state, team);
        for (Part part : parts) {
            part.transfer(state);
        }
    }
}
