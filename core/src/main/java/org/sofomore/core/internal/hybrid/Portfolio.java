package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Shares the evaluations among searchers. This is the bandit that the paper proposes, with searchers as its arms.
 *
 * <p>Each searcher has a floor, which is its least share. The floor rises and falls with the searcher's merit, which is
 * its gain over a long stretch. The remaining evaluations go to the searchers whose recent points have added most to
 * the pool.
 */
final class Portfolio {
    /** A floor follows the searcher's merit down to this factor. Single gains are too noisy to starve a searcher by. */
    private static final double LEAST_MERIT = 0.3;

    // A merit remembers so many evaluations per variable, plus this share of the run.
    // That spans several runs of the explorer.
    private static final double MEMORY = 100;
    private static final double MEMORY_SHARE = 0.02;

    /** One gain counts for at most so many mean ones, since the first in a new region can be larger than all before. */
    private static final double MOST_CREDITED = 100;

    /** A searcher, with its least share of the evaluations and the number per variable before which it gets none. */
    record Arm(Searcher searcher, double floor, double from) {}

    private final Commons commons;
    private final List<Arm> arms;
    private final Bandit bandit;

    /** Each searcher's gains as a multiple of the mean at their time, over a long stretch. */
    private double[] merits;

    /** The last searcher must always be ready: it steps in while no other is. */
    Portfolio(Commons commons, List<Arm> arms) {
        this.commons = commons;
        this.arms = arms;
        bandit = new Bandit(arms.size(), 0);
        merits = Vectors.filled(arms.size(), 1);
    }

    /** The memo is the searcher's, followed by its number. */
    Proposal propose() {
        for (int i = 0; i < arms.size(); i++) {
            Arm arm = arms.get(i);
            boolean ready = commons.spent() >= arm.from && arm.searcher.isReady();
            bandit.setFloor(i, ready ? arm.floor * standing(arm.searcher, merits[i]) : 0);
        }
        int chosen = bandit.pick();
        Proposal proposal = arms.get(chosen).searcher.propose();
        double[] memo = Arrays.copyOf(proposal.memo(), proposal.memo().length + 1);
        memo[memo.length - 1] = chosen;
        return new Proposal(proposal.variables(), memo);
    }

    private static double standing(Searcher searcher, double merit) {
        return Math.max(Math.max(LEAST_MERIT, searcher.promise()), Math.min(searcher.mostMerit(), merit));
    }

    /** Takes in any evaluated point. The memo is empty if it did not propose it. */
    void take(Point point, double[] memo) {
        double gain = commons.pool().add(point, commons.frame());
        commons.findings().take(Outcomes.of(List.of(point)));
        commons.findings().settle();
        int owner = memo.length == 0 ? -1 : (int) memo[memo.length - 1];
        if (owner >= 0) {
            double relative = gain > 0 ? gain / (bandit.meanRate() + gain / MOST_CREDITED) : 0;
            merits[owner] +=
                    (relative - merits[owner]) / (commons.dimension() * (MEMORY + MEMORY_SHARE * commons.spent()));
            bandit.reward(owner, gain);
        }
        for (int i = 0; i < arms.size(); i++) {
            if (i == owner) {
                arms.get(i).searcher.learn(point, memo, gain);
            } else {
                arms.get(i).searcher.see(point, gain);
            }
        }
    }

    /** Frees the searcher that waits for a point, by telling it that the point has failed. */
    void giveUp(Point failed, double[] memo) {
        arms.get((int) memo[memo.length - 1]).searcher.learn(failed, memo, -1);
    }

    /** Lets the searchers start from a pool that they have not seen filled. */
    void catchUp() {
        commons.pool().points().forEach(point -> arms.forEach(arm -> arm.searcher.see(point, 0)));
    }

    void transfer(Store state) {
        commons.pool().transfer(state);
        commons.findings().countFrom(state.of(commons.findings().evaluations()));
        commons.findings().transferReference(state);
        commons.findings().transferArchive(state);
        merits = state.of(merits);
        bandit.transfer(state);
        arms.forEach(arm -> arm.searcher.transfer(state));
    }
}
