package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sofomore.core.internal.kernel.DiagonalCovariance;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The first evaluations: the centre of the start region, two points on each axis, and then trust-region steps on
 * weighted sums, as in HMO-CMA-ES (Loshchilov and Glasmachers 2016). There is a track for the even sum and one towards
 * each objective. They share one {@link Model}, so each evaluation teaches them all.
 */
public final class Opening implements Searcher {
    private static final double FIRST_RADIUS = 0.2;
    private static final double LEAST_RADIUS = 1e-5;
    private static final double SHRINKING = 0.8;

    /** In evaluations per variable: until when the even sum has all steps, until when weights are fixed, and when the opening ends. */
    private static final double EVEN_UNTIL = 4;

    private static final double FIXED_UNTIL = 10;
    private static final double END = 300;

    /** The weight of the other objectives on a track towards one. */
    private static final double SIDE_WEIGHT = 0.1;

    /** It remembers so many times the points of a fit. */
    private static final int HISTORY = 10;

    private final Team team;
    private final Pool pool;
    private final Coordinates coordinates;
    private final int dimension;
    private final int memory;
    private final Model model;
    private final List<Sample> history = new ArrayList<>();
    private final List<Trial> trials = new ArrayList<>();
    private double[] radii;
    private int designed;
    private int steps;

    private record Trial(int track, double[] weights, double before, double promised, double length) {}

    public Opening(Team team, Pool pool) {
        this.team = team;
        this.pool = pool;
        coordinates = team.plan.coordinates();
        dimension = coordinates.dimension();
        memory = 4 * dimension + 4;

        model = new Model(dimension, team.plan.objectives(), dimension > Surrogate.MAX_FULL_DIMENSION);
        radii = new double[team.plan.objectives() + 1];
        Arrays.fill(radii, FIRST_RADIUS);
    }

    @Override
    public boolean isReady() {
        return dimension <= Models.MAX_DIMENSION
                && team.evaluations() < END * dimension
                && (designed <= 2 * dimension
                        || (history.size() > dimension
                                && Arrays.stream(radii).anyMatch(radius -> radius > LEAST_RADIUS)));
    }

    @Override
    public void propose(List<double[]> batch, int wanted) {
        trials.clear();
        if (designed <= 2 * dimension) {
            for (int left = wanted; left > 0 && designed <= 2 * dimension; left--, designed++) {
                double[] units = new double[dimension];
                Arrays.fill(units, 0.5);
                if (designed > 0) {
                    units[(designed - 1) / 2] += designed % 2 == 0 ? -FIRST_RADIUS : FIRST_RADIUS;
                }
                batch.add(coordinates.fromUnits(units));
            }
            return;
        }
        boolean even = wanted == 1 && team.evaluations() < EVEN_UNTIL * dimension && radii[0] > LEAST_RADIUS;
        for (int tried = 0; tried < radii.length && trials.size() < wanted; tried++) {
            int track = even ? 0 : steps++ % radii.length;
            if (radii[track] > LEAST_RADIUS) {
                batch.add(coordinates.fromUnits(step(track)));
            }
        }
    }

    private double[] step(int track) {
        double[] weights = weights(track);

        Sample best = Collections.min(
                history, Comparator.comparingDouble(sample -> Vectors.dot(weights, sample.objectives())));
        model.moveTo(best);
        double[] distances = history.stream()
                .mapToDouble(sample -> Vectors.length(Vectors.difference(sample.point(), best.point())))
                .toArray();
        model.fit(
                Arrays.stream(Vectors.order(distances))
                        .limit(memory)
                        .mapToObj(history::get)
                        .toList(),
                new DiagonalCovariance(dimension));
        double[] step = TrustStep.of(model, weights, radii[track], coordinates);
        if (!(Vectors.length(step) > 0.05 * radii[track])) {
            // The model sees its minimum here, so it needs to learn more nearby.
            radii[track] *= 0.5;
            Arrays.setAll(step, i -> radii[track] * team.random.nextGaussian() / Math.sqrt(dimension));
        }
        double[] next = new double[dimension];
        Arrays.setAll(next, i -> coordinates.inside(i, best.point()[i] + step[i]));
        double before = Vectors.dot(weights, best.objectives());
        trials.add(new Trial(
                track, weights, before, before - Vectors.dot(weights, model.predict(next)), Vectors.length(step)));
        return next;
    }

    /** In units of the front's extent, or of the first points' while there is hardly a front. */
    private double[] weights(int track) {
        boolean spread = pool.points().size() > 1 && team.evaluations() >= EVEN_UNTIL * dimension;
        List<double[]> points = spread
                ? pool.points().stream().map(point -> point.objectives).toList()
                : history.stream()
                        .limit(2L * dimension + 1)
                        .map(Sample::objectives)
                        .toList();
        double[] weights = new double[radii.length - 1];
        for (int j = 0; j < weights.length; j++) {
            int objective = j;
            double[] sorted = points.stream()
                    .mapToDouble(point -> point[objective])
                    .sorted()
                    .toArray();
            double extent =
                    sorted[spread ? sorted.length - 1 : sorted.length * 3 / 4] - sorted[spread ? 0 : sorted.length / 4];
            extent = extent > 0 ? extent : sorted[sorted.length - 1] - sorted[0];
            weights[j] = (track == 0 || track == j + 1
                            ? 1
                            : team.evaluations() <= FIXED_UNTIL * dimension
                                    ? SIDE_WEIGHT
                                    : team.random.logUniform(SIDE_WEIGHT * SIDE_WEIGHT, 1))
                    / (extent > Double.MIN_NORMAL ? extent : 1);
        }
        return weights;
    }

    @Override
    public void observe(Point point, int place) {
        if (team.evaluations() >= END * dimension || dimension > Models.MAX_DIMENSION) {
            history.clear();
            return;
        }
        if (point.isFeasible() && (place >= 0 || pool.entered())) {
            history.add(new Sample(coordinates.toUnits(point.variables), point.objectives));
        }
        if (history.size() > HISTORY * memory) {
            history.remove(0);
        }
        if (place >= 0 && place < trials.size()) {
            Trial trial = trials.get(place);
            double gained = point.isFeasible() ? trial.before - Vectors.dot(trial.weights, point.objectives) : 0;
            double radius = radii[trial.track];
            radii[trial.track] = gained <= 0.1 * Math.abs(trial.promised)
                    ? SHRINKING * radius
                    : gained > 0.7 * trial.promised ? Math.min(1, Math.max(radius, 2 * trial.length)) : radius;
        }
    }

    @Override
    public void transfer(Store state) {
        model.transfer(state);
        state.list(history, known -> Sample.transfer(state, known));
        radii = state.of(radii);
        designed = state.of(designed);
        steps = state.of(steps);
    }
}
