package org.sofomore.core.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.sofomore.core.internal.state.Store;

/** Hands out the kernels of a round: one at a time, or in the parallel form all that are due. */
final class Turns {
    private final Plan plan;
    /** The rest of the round, last turn first. */
    private final List<Member> due = new ArrayList<>();

    Turns(Plan plan) {
        this.plan = plan;
    }

    /** Skips the turns of kernels that have stopped, and tells whether none is left. */
    boolean isRoundOver() {
        while (!due.isEmpty() && !due.get(due.size() - 1).isRunning()) {
            due.remove(due.size() - 1);
        }
        return due.isEmpty();
    }

    List<Member> next(RunState run, RandomGenerator random) {
        if (isRoundOver()) {
            plan(run.running(), random);
        }
        if (!plan.parallel() && !due.isEmpty()) {
            return List.of(due.remove(due.size() - 1));
        }
        // A kernel that has several turns in this round takes the later ones in later batches.
        Set<Member> batch = new LinkedHashSet<>();
        due.removeIf(member -> !member.isRunning() || batch.add(member));
        return List.copyOf(batch);
    }

    private void plan(List<Member> running, RandomGenerator random) {
        if (running.isEmpty()) {
            return;
        }
        double[] gains = new double[running.size()];
        Arrays.setAll(gains, i -> running.get(i).progress.gain());
        int[] round = plan.schedule().apply(gains, random);
        if (round.length == 0) {
            throw new IllegalStateException("A schedule must give at least one kernel a turn");
        }
        for (int i = round.length - 1; i >= 0; i--) {
            due.add(running.get(round[i]));
        }
    }

    void transfer(Store state, RunState run) {
        due.removeIf(member -> member.removed);
        run.transferSelection(state, due);
    }
}
