package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.GaussianProcess;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The searcher for costly problems. It models every objective and constraint by a Gaussian process. It then proposes
 * the point with the greatest expected gain of hypervolume. That takes up to 0.2 s, so it works on the first
 * evaluations only.
 */
final class BayesianOptimisation implements Searcher<BayesianOptimisation.Expectation> {
    /** A fit takes O(n³) time, which is what limits it to so many evaluations. */
    private static final int MOST_POINTS = 150;

    /** In more variables, or with more outputs, it learns too little for its time. */
    private static final int MOST_VARIABLES = 20;

    private static final int MOST_OUTPUTS = 40;

    /**
     * In more variables the {@link TrustRegion} does better, unless there are constraints, of which that knows nothing.
     */
    private static final int FEW_VARIABLES = 8;

    /** At most so many of its own points are evaluated at a time. The other workers get theirs from other searchers. */
    private static final int MOST_OUT = 4;

    /** It rests while so many points are being evaluated. Its thinking would hold up all those workers. */
    private static final int CROWD = 16;

    /** By so many points the front has its shape, and every second point can go to an end. */
    private static final int ENDS_FROM = 70;

    /** So many points give a first model. */
    private static final int FIRST_POINTS = 6;

    // The candidates for one proposal, and the steps of learning. Both fall beyond a few points, to bound the time.
    private static final int CANDIDATES = 1200;
    private static final int LEARNING_STEPS = 8;
    private static final double FEW = 50;

    // A value is a penalty if it is above this, and so many times the smallest.
    private static final double PENALTY = 1e15;
    private static final double PENALTY_RATIO = 1e9;

    private final Context context;
    private final ToDoubleFunction<double[]> violation;
    private final boolean wanted;
    private final IntSupplier out;
    private final List<Point> points = new ArrayList<>();
    private final List<GaussianProcess> models = new ArrayList<>();

    /** The expected objectives of its points that are out. They count as reached, so that the next goes elsewhere. */
    private final List<double[]> believed = new ArrayList<>();

    /** The objectives that the models expect. */
    record Expectation(double[] numbers) implements Memo {}

    BayesianOptimisation(Context context, ToDoubleFunction<double[]> violation, boolean wanted, IntSupplier out) {
        this.out = out;
        this.context = context;
        this.violation = violation;
        this.wanted = wanted && context.dimension() <= MOST_VARIABLES;
    }

    private boolean isAtWork() {
        return wanted && context.history().evaluations() < MOST_POINTS;
    }

    @Override
    public boolean isReady() {
        return isAtWork()
                && (context.dimension() <= FEW_VARIABLES || !points.stream().allMatch(Point::isFeasible))
                && believed.size() < MOST_OUT
                && out.getAsInt() < CROWD;
    }

    @Override
    public @Nullable Proposal<Expectation> propose() {
        List<Point> valid = points.stream()
                .filter(point -> point.violation < Double.POSITIVE_INFINITY)
                .toList();
        if (!valid.isEmpty() && !canModel(valid)) {
            return null;
        }
        double[] units = context.coordinates()
                .toUnits(context.coordinates().decode(context.coordinates().sample(context.random())));
        double[] expected = Vectors.filled(context.plan().objectives(), Double.MAX_VALUE);
        if (valid.size() >= FIRST_POINTS) {
            if (!fit(valid)) {
                return null;
            }
            int end = end();
            ExpectedImprovement improvement = new ExpectedImprovement(context, models, valid, believed, violation, end);
            int tries = (int) (CANDIDATES * Math.min(1, FEW / points.size()));
            AcquisitionSearch candidates = new AcquisitionSearch(context, improvement, points, tries);
            units = end < 0 ? candidates.bestAnywhere() : candidates.bestAtEnd(end);
            for (int j = 0; j < expected.length; j++) {
                expected[j] = models.get(j).draw(units, new double[1])[0];
            }
        }
        believed.add(expected);
        return context.proposal(units, new Expectation(expected));
    }

    /**
     * The objective whose end the next point is to push, or -1. The ends add little hypervolume, but engineers ask for
     * them.
     */
    private int end() {
        int turn = points.size() - ENDS_FROM;
        return turn >= 0 && turn % 2 == 0 ? turn / 2 % context.plan().objectives() : -1;
    }

    /** An infinite constraint value or a very long list of constraints rules the models out. */
    private boolean canModel(List<Point> valid) {
        int constraints = valid.get(0).constraints.length;
        return context.plan().objectives() + constraints <= MOST_OUTPUTS
                && valid.stream()
                        .allMatch(point ->
                                point.constraints.length == constraints && Vectors.isFinite(point.constraints));
    }

    private static double output(Point point, int index) {
        return index < point.objectives.length
                ? point.objectives[index]
                : point.constraints[index - point.objectives.length];
    }

    /**
     * Fits the models, or returns false if that fails. A failed point and a penalty count as the worst other value.
     */
    private boolean fit(List<Point> valid) {
        int objectives = context.plan().objectives();
        int outputs = objectives + valid.get(0).constraints.length;

        while (models.size() < outputs) {
            models.add(new GaussianProcess(context.dimension()));
        }
        int steps = (int) Math.ceil(LEARNING_STEPS * Math.min(1, Math.pow(FEW / points.size(), 3)));
        return IntStream.range(0, outputs).allMatch(index -> {
            List<Point> data = index < objectives ? points : valid;
            double[] values = valid.stream()
                    .mapToDouble(point -> output(point, index))
                    .sorted()
                    .toArray();
            double least = Arrays.stream(values)
                    .map(Math::abs)
                    .filter(value -> value > 0)
                    .min()
                    .orElse(1);
            double limit = Math.max(PENALTY, PENALTY_RATIO * least);
            double worst =
                    Arrays.stream(values).filter(value -> value < limit).max().orElse(values[0]);
            return models.get(index)
                    .fit(
                            data.stream().map(context::units).toArray(double[][]::new),
                            data.stream()
                                    .mapToDouble(point -> point.violation < Double.POSITIVE_INFINITY
                                            ? Math.min(worst, output(point, index))
                                            : worst)
                                    .toArray(),
                            steps);
        });
    }

    @Override
    public Expectation memo(double[] numbers) {
        return new Expectation(numbers);
    }

    @Override
    public void learn(Point point, Expectation memo, double gain) {
        believed.stream()
                .filter(each -> Arrays.equals(each, memo.numbers))
                .findFirst()
                .ifPresent(believed::remove);
        see(point, gain);
    }

    @Override
    public void see(Point point, double gain) {
        if (isAtWork()) {
            points.add(point);
        } else {
            points.clear();
        }
    }

    @Override
    public void transfer(Store state) {
        Point.transferAll(state, points);
        state.arrays(believed);
        state.list(models, known -> {
            GaussianProcess model = known == null ? new GaussianProcess(context.dimension()) : known;
            model.transfer(state);
            return model;
        });
    }
}
