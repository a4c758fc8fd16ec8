package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * A reference point a quarter of the front's extent beyond its worst values.
 *
 * <p>The extent covers the incumbents and the best point seen in each objective; the incumbents alone would not do, as
 * they keep their distance from the reference point and would draw it after them. The point moves only when it is off
 * by a tenth of the extent, so it comes to rest and the kernels' target stands still. And it moves inwards only while
 * the incumbents are spread along a front, or it would close in on a set that has collapsed and keep it so.
 */
public final class DerivedReference implements Part {
    private static final double MARGIN = 0.25;
    private static final double SLACK = 0.1;

    /** The best point seen in each objective. */
    private final double[][] extremes;

    private final Team team;

    public DerivedReference(Team team) {
        this.team = team;
        extremes = new double[team.plan.objectives()][0];
    }

    @Override
    public void observe(Outcomes outcomes, int row) {
        if (outcomes.violation(row) != 0) {
            return;
        }
        double[] objectives = outcomes.objectives(row);
        for (int j = 0; j < extremes.length; j++) {
            double[] best = extremes[j];
            if (best.length == 0 || objectives[j] < best[j] || Point.covers(objectives, best)) {
                extremes[j] = objectives.clone();
            }
        }
        if (team.fitness.reference.length == 0) {
            afterRound();
        }
    }

    @Override
    public boolean afterRound() {
        double[] point = team.fitness.reference;
        List<Member> placed = team.members.stream().filter(Member::isPlaced).toList();
        if (extremes[0].length == 0) {
            return false;
        }
        List<double[]> spanning =
                new ArrayList<>(placed.stream().map(member -> member.position).toList());
        Collections.addAll(spanning, extremes);
        double[] wanted = new double[extremes.length];
        double[] extents = new double[extremes.length];

        for (int j = 0; j < wanted.length; j++) {
            double worst = extremes[j][j];
            for (double[] other : spanning) {
                worst = Math.max(worst, other[j]);
            }
            double extent = worst > extremes[j][j]
                    ? Math.max(worst - extremes[j][j], 1e-12 * Math.abs(worst))
                    : worst == 0 ? 1 : Math.abs(worst);
            extents[j] = Math.min(extent, Double.MAX_VALUE);
            wanted[j] = Math.min(worst + MARGIN * extent, Double.MAX_VALUE);
        }
        boolean off = point.length == 0;
        for (int j = 0; j < point.length; j++) {
            if (wanted[j] < point[j] - SLACK * extents[j]
                    && placed.stream().anyMatch(member -> Recycling.isIdle(member, team))) {
                wanted[j] = point[j];
                extents[j] = Math.min((point[j] - extremes[j][j]) / (1 + MARGIN), Double.MAX_VALUE);
            }
            off |= Math.abs(wanted[j] - point[j]) > SLACK * extents[j];
        }
        if (off) {
            team.fitness.reference = wanted;
            team.fitness.invalidate();
            Arrays.setAll(team.fitness.scales, j -> Math.scalb(1.0, -Math.getExponent(extents[j])));
        }
        return false;
    }

    @Override
    public void transfer(Store state) {
        state.rows(extremes);
        team.fitness.reference = state.of(team.fitness.reference);
        team.fitness.scales = state.of(team.fitness.scales);
    }
}
