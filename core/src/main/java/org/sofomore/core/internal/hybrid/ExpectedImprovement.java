package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Front;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.GaussianProcess;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;

/**
 * What a point may be expected to gain according to the {@link BayesianOptimisation}'s models, times its chance of
 * being feasible.
 */
final class ExpectedImprovement {
    /** The draws that an expectation is taken over. */
    private static final int DRAWS = 24;

    /** A constraint is tried at even steps over so many standard deviations to each side. */
    private static final double REACH = 3;

    // A derived reference point lies close to the few points found, so the front would not widen.
    // It is moved out by this much in scaled units, and at least to this percentile of all values seen.
    private static final double PUSH = 0.7;
    private static final double PERCENTILE = 75;

    /** Stands for the gain where no draw has one. The distance from a gain then leads the search. */
    private static final double LEAST_GAIN = 1e-9;

    private static final double[] STEPS = IntStream.range(0, DRAWS)
            .mapToDouble(k -> REACH * (2.0 * k / (DRAWS - 1) - 1))
            .toArray();
    private static final double[] DENSITIES =
            Arrays.stream(STEPS).map(z -> StrictMath.exp(-z * z / 2)).toArray();

    private static final double LOG_TOTAL_DENSITY = StrictMath.log(Vectors.sum(DENSITIES));

    private final List<GaussianProcess> models;
    private final ToDoubleFunction<double[]> violation;
    private final Frame frame;
    private final double[][] normals;
    /** The gain of scaled objectives, or minus their distance from one. It is null until a point is feasible. */
    private final @Nullable ToDoubleFunction<double[]> gain;

    /** For each constraint, the value seen that violates it least. Among these, one constraint can be judged alone. */
    private final double[] mildest;

    private final double leastViolation;

    /** The range of each constraint. One that is cut off at 0 is met only there, where no draw would land. */
    private final double[] lowest;

    private final double[] highest;

    /**
     * Prepares the search for one proposal.
     *
     * @param models those of the objectives, then those of the constraints
     * @param believed objectives that count as reached
     * @param end the one objective in which a gain counts, or -1 for the hypervolume
     */
    ExpectedImprovement(
            Context context,
            List<GaussianProcess> models,
            List<Point> valid,
            List<double[]> believed,
            ToDoubleFunction<double[]> violation,
            int end) {
        this.models = models;
        this.violation = violation;
        frame = context.frame();
        normals = new double[context.plan().objectives()][DRAWS];
        for (double[] row : normals) {
            Arrays.setAll(row, k -> context.random().nextGaussian());
        }

        Stream<double[]> reached =
                Stream.concat(context.pool().points().stream().map(point -> point.objectives), believed.stream());
        if (!context.pool().hasFeasible()) {
            gain = null;
        } else if (end >= 0) {
            double best = reached.mapToDouble(objectives -> frame.scaled(objectives)[end])
                    .min()
                    .orElseThrow();
            gain = objectives -> best - objectives[end];
        } else {
            gain = Front.of(
                    reached.map(frame::scaled).toArray(double[][]::new),
                    reference(valid, context.history().derivesReference()))::uhvi;
        }
        mildest = valid.get(0).constraints.clone();
        lowest = new double[mildest.length];
        highest = new double[mildest.length];
        for (int i = 0; i < mildest.length; i++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (Point point : valid) {
                range.accept(point.constraints[i]);
                if (violationWith(i, point.constraints[i]) < violation.applyAsDouble(mildest)) {
                    mildest[i] = point.constraints[i];
                }
            }
            lowest[i] = range.getMin() == 0 ? 0 : Double.NEGATIVE_INFINITY;
            highest[i] = range.getMax() == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        leastViolation = violation.applyAsDouble(mildest);
    }

    private double[] reference(List<Point> valid, boolean derived) {
        double[] reference = frame.scaled(frame.reference());
        double[][] rows = frame.scaled(valid);
        for (int j = 0; derived && j < reference.length; j++) {
            int objective = j;
            double[] seen = Stream.of(rows).mapToDouble(row -> row[objective]).toArray();
            reference[j] = Math.max(reference[j] + PUSH, StatUtils.percentile(seen, PERCENTILE));
        }
        return reference;
    }

    /** The violation if one constraint has this value, and all others their mildest. */
    private double violationWith(int constraint, double value) {
        double[] values = mildest.clone();
        values[constraint] = value;
        return violation.applyAsDouble(values);
    }

    /** The logarithm of the expected improvement. The work stops once the value is sure to be below the record. */
    double of(double[] units, double record) {
        double worth = gain == null ? 0 : logGain(gain, units);
        for (int i = 0; i < mildest.length && worth > record; i++) {
            worth += logChance(i, units);
        }
        return worth;
    }

    private double logGain(ToDoubleFunction<double[]> measure, double[] units) {
        double[][] drawn = new double[normals.length][];
        Arrays.setAll(drawn, j -> models.get(j).draw(units, normals[j]));
        double[] objectives = new double[normals.length];
        double sum = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < DRAWS; k++) {
            for (int j = 0; j < objectives.length; j++) {
                objectives[j] = drawn[j][k];
            }
            double gained = measure.applyAsDouble(frame.scaled(objectives));
            sum += Math.max(0, gained);
            best = Math.max(best, gained);
        }
        return StrictMath.log(LEAST_GAIN + sum / DRAWS) + Math.min(0, best);
    }

    private double logChance(int constraint, double[] units) {
        double[] drawn = models.get(normals.length + constraint).draw(units, STEPS);
        double met = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < DRAWS; k++) {
            double value = Math.max(lowest[constraint], Math.min(highest[constraint], drawn[k]));
            double excess = violationWith(constraint, value) - leastViolation;
            met += excess <= 0 ? DENSITIES[k] : 0;
            nearest = Math.min(nearest, excess);
        }
        // Beyond the reach, the normal distribution's tail goes on.
        double deviations = REACH + 2 * REACH * nearest / (Math.abs(drawn[DRAWS - 1] - drawn[0]) + Double.MIN_NORMAL);
        return (met > 0 ? StrictMath.log(met) : -Math.min(Frame.HUGE, deviations * deviations / 2)) - LOG_TOTAL_DENSITY;
    }
}
