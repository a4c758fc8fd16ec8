package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sofomore.core.internal.loop.Fitness;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * A reference point a little beyond the worst values of the {@link Pool}.
 *
 * <p>The incumbents would not do: they keep their distance from the reference point, and would draw it after them.
 * Penalties and points that are barely non-dominated do not count. The point moves only when it is clearly off, so it
 * comes to rest and the kernels' target stands still.
 */
public final class DerivedReference implements Part {
    /** The share of the front's extent by which the point may be off. It widens whenever the point turns back, which shows that the evidence is noisy. */
    private static final double LEAST_SLACK = 0.05;

    /** A small error must last for so many looks. */
    private static final int PATIENCE = 4;

    private static final double WIDENING = 1.5;
    private static final double MOST_SLACK = 0.4;

    /** A point is barely non-dominated if it leads another by less than this share of what it loses, and by little. */
    private static final double LEAST_TRADE_OFF = 0.005;

    private static final double LITTLE = 0.05;

    /** It is revised whenever the evaluations have grown by this share. */
    private static final double SPACING = 0.03;

    private final Team team;
    private final Pool pool;
    private final Penalties penalties;
    private final double margin;
    private long nextLook;
    private int looksOff;
    private double slack = LEAST_SLACK;

    /** For each objective, the sign of its last move. */
    private double[] directions;

    /** The margin is the share of the front's extent by which the point lies beyond it. */
    public DerivedReference(Team team, Pool pool, double margin) {
        this.margin = margin;
        this.team = team;
        this.pool = pool;
        directions = new double[team.plan.objectives()];
        penalties = new Penalties(team.plan.objectives());
    }

    @Override
    public boolean observe(Outcomes outcomes, int row) {
        if (outcomes.violation(row) == 0) {
            penalties.observe(outcomes.objectives(row));
            if (team.fitness.reference.length == 0) {
                revise();
            }
        }
        return true;
    }

    @Override
    public void afterBatch() {
        if (team.evaluations() >= nextLook && pool.hasFeasible()) {
            nextLook = team.evaluations() + 1 + (long) (SPACING * team.evaluations());
            revise();
        }
    }

    private void revise() {
        Fitness fitness = team.fitness;
        List<double[]> evidence = new ArrayList<>(pool.points().size());
        for (Point point : pool.points()) {
            if (!penalties.includes(point.objectives)) {
                evidence.add(point.objectives);
            }
        }
        if (evidence.isEmpty()) {
            pool.points().forEach(point -> evidence.add(point.objectives));
        }
        double[] ideal = ideal(evidence);
        double[] wanted = new double[ideal.length];
        double[] extents = new double[ideal.length];

        for (int j = 0; j < wanted.length; j++) {
            double worst = worst(evidence, j);

            double extent = worst > ideal[j]
                    ? Math.max(worst - ideal[j], 1e-12 * Math.abs(worst))
                    : fitness.reference.length > 0 ? 1 / fitness.scales[j] : worst == 0 ? 1 : Math.abs(worst);
            extents[j] = Math.min(extent, Double.MAX_VALUE);
            wanted[j] = Math.min(worst + margin * extent, Double.MAX_VALUE);
        }
        if (fitness.reference.length == 0 || isOff(wanted, extents)) {
            fitness.reference = wanted;
            Arrays.setAll(fitness.scales, j -> Math.scalb(1.0, -Math.getExponent(extents[j])));
            fitness.invalidate();
        }
    }

    private boolean isOff(double[] wanted, double[] extents) {
        double[] errors = Vectors.difference(wanted, team.fitness.reference);
        Arrays.setAll(errors, j -> errors[j] / extents[j]);
        double largest = Arrays.stream(errors).map(Math::abs).max().orElseThrow();
        looksOff = largest <= slack ? 0 : looksOff + 1;
        if (looksOff < PATIENCE && largest <= MOST_SLACK) {
            return false;
        }
        looksOff = 0;
        boolean turns = IntStream.range(0, errors.length).anyMatch(j -> errors[j] * directions[j] < -slack);
        Arrays.setAll(directions, j -> Math.abs(errors[j]) > slack ? Math.signum(errors[j]) : directions[j]);
        slack = largest > MOST_SLACK ? LEAST_SLACK : turns ? Math.min(MOST_SLACK, WIDENING * slack) : slack;
        return true;
    }

    private static double[] ideal(List<double[]> points) {
        double[] ideal = points.get(0).clone();
        points.forEach(point -> Arrays.setAll(ideal, j -> Math.min(ideal[j], point[j])));
        return ideal;
    }

    /** The worst value of one objective among the points that have a place of their own on the front. */
    private double worst(List<double[]> points, int objective) {
        List<double[]> falling = new ArrayList<>(points);
        falling.sort(
                Comparator.<double[]>comparingDouble(point -> point[objective]).reversed());
        int witness = 0;
        for (double[] point : falling) {
            int tried = 0;
            while (tried < falling.size() && !outweighs(falling.get(witness), point, objective)) {
                witness = (witness + 1) % falling.size();
                tried++;
            }
            if (tried == falling.size()) {
                return point[objective];
            }
        }
        return falling.get(0)[objective];
    }

    private boolean outweighs(double[] other, double[] point, int objective) {
        double[] scales = team.fitness.scales;
        double allowed = Math.min(LITTLE, LEAST_TRADE_OFF * (point[objective] - other[objective]) * scales[objective]);
        for (int j = 0; j < scales.length; j++) {
            if ((other[j] - point[j]) * scales[j] >= allowed) {
                return false;
            }
        }
        return allowed > 0;
    }

    @Override
    public void transfer(Store state) {
        if (state.version() == 1) {
            state.rows(new double[team.plan.objectives()][0]);
        } else {
            penalties.transfer(state);
            nextLook = state.of(nextLook);
            slack = state.of(slack);
            looksOff = state.of(looksOff);
            directions = state.of(directions);
        }
        team.fitness.reference = state.of(team.fitness.reference);
        team.fitness.scales = state.of(team.fitness.scales);
    }
}
