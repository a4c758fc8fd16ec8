package org.sofomore.core.internal.parts;

import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The bandit that the paper proposes, with the kernels as one arm and other searchers as the rest. Each gets a floor,
 * and beyond that evaluations in proportion to what its recent ones have added to the {@link Pool}.
 */
public final class Shares implements Part {
    private static final int KERNELS = 0;

    /** Kernels gain late, when they have learnt. So their floor stands for this many evaluations per variable. */
    private static final double KERNELS_FAVOURED = 2000;

    private static final double KERNEL_FLOOR = 0.45;

    /** The kernels' first step size, as a share of the usual one. */
    private static final double FIRST_STEP = 0.25;

    // How far a floor follows the arm's merit, its memory in evaluations per variable, and the most that one gain
    // counts.
    private static final double LEAST_MERIT = 0.3;
    private static final double MOST_MERIT = 5;
    private static final double MERIT_MEMORY = 100;
    private static final double MOST_CREDITED = 100;

    /** A searcher, with its least share of the evaluations and the number per variable before which it gets none. */
    public record Arm(Searcher searcher, double floor, double from) {}

    private final Team team;
    private final Pool pool;
    private final List<Arm> arms;
    private final int width;
    private final double kernelsFrom;
    private final Bandit bandit;
    private final double[] floors;

    /** The rows of the batch that each arm has asked for. */
    private final int[] first;

    private final int[] end;

    /** Each arm's gains as a multiple of the mean at their time, over a long stretch. They scale the searchers' floors. */
    private double[] merits;

    private boolean started;
    private boolean held;

    /** Batches are filled up to a multiple of the width. */
    public Shares(Team team, Pool pool, List<Arm> arms, double kernelsFrom, int width) {
        this.team = team;
        this.pool = pool;
        this.arms = arms;
        this.kernelsFrom = kernelsFrom;
        this.width = width;
        bandit = new Bandit(arms.size() + 1);
        floors = new double[arms.size() + 1];
        merits = new double[floors.length];
        Arrays.fill(merits, 1);
        first = new int[floors.length];
        end = new int[floors.length];
    }

    @Override
    public boolean holdsKernels() {
        double spent = team.evaluations() / (double) team.plan.coordinates().dimension();
        floors[KERNELS] = spent < kernelsFrom || team.isAtRest()
                ? 0
                : KERNEL_FLOOR
                        * Math.min(1, Math.max(KERNELS_FAVOURED / spent, Math.max(LEAST_MERIT, merits[KERNELS])));
        for (int i = 0; i < arms.size(); i++) {
            Arm arm = arms.get(i);
            floors[i + 1] = spent >= arm.from && arm.searcher.isReady()
                    ? arm.floor
                            * Math.max(
                                    Math.max(LEAST_MERIT, arm.searcher.promise()), Math.min(MOST_MERIT, merits[i + 1]))
                    : 0;
        }
        held = bandit.choose(floors) != KERNELS;
        if (!held && !started) {
            started = true;
            startKernels();
        }
        return held;
    }

    /** The kernels begin at the best points found so far. */
    private void startKernels() {
        if (pool.hasFeasible()) {
            List<Member> waiting = List.copyOf(team.members);
            List<Point> best = Selection.best(pool.points(), waiting.size(), team.fitness);
            for (int i = 0; i < best.size(); i++) {
                team.remove(waiting.get(i));
                team.add(
                        team.plan.coordinates().encode(best.get(i).variables),
                        FIRST_STEP * team.plan.sigma(),
                        team.plan.lambda());
            }
        }
    }

    @Override
    public void propose(List<double[]> batch) {
        Arrays.fill(end, 0);
        if (!held) {
            end[KERNELS] = batch.size();
            bandit.charge(KERNELS, batch.size(), floors);
        }
        double[] open = floors.clone();
        open[KERNELS] = 0;
        while (batch.size() % width != 0 || (held && batch.isEmpty())) {
            int arm = bandit.choose(open);

            // With nothing else ready, the last searcher steps in. It always fills the batch.
            arm = arm < 0 ? arms.size() : arm;
            open[arm] = 0;
            first[arm] = batch.size();
            arms.get(arm - 1).searcher.propose(batch, width - batch.size() % width);
            end[arm] = batch.size();
            bandit.charge(arm, end[arm] - first[arm], floors);
        }
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        for (int arm = 0; arm < floors.length; arm++) {
            boolean own = row >= first[arm] && row < end[arm];
            if (own) {
                double relative = pool.gain() > 0 ? pool.gain() / (bandit.meanRate() + pool.gain() / MOST_CREDITED) : 0;
                merits[arm] += (relative - merits[arm])
                        / (MERIT_MEMORY * team.plan.coordinates().dimension() + 0.02 * team.evaluations());
                bandit.reward(arm, pool.gain());
            }
            if (arm != KERNELS) {
                arms.get(arm - 1).searcher.observe(outcomes.evaluation(row), own ? row - first[arm] : -1);
            }
        }
        return true;
    }

    @Override
    public boolean goesOn() {
        return true;
    }

    @Override
    public void transfer(Store state) {
        started = state.of(started);
        merits = state.of(merits);
        bandit.transfer(state);
        arms.forEach(arm -> arm.searcher.transfer(state));
    }
}
