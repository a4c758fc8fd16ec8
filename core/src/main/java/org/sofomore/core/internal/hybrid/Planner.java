package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.GaussianProcess;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * The searcher for costly problems. It models every objective and constraint by a Gaussian process. It then proposes
 * the point with the greatest expected gain of hypervolume. That takes up to 0.2 s, so it works on the first
 * evaluations only.
 */
final class Planner implements Searcher {
    /** A fit takes O(n³) time, which is what limits it to so many evaluations. */
    private static final int MOST_POINTS = 150;

    /** In more variables, or with more outputs, it learns too little for its time. */
    private static final int MOST_VARIABLES = 20;

    private static final int MOST_OUTPUTS = 40;

    /** In more variables the {@link Opening} does better, unless there are constraints, of which that knows nothing. */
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

    private final Commons commons;
    private final ToDoubleFunction<double[]> violation;
    private final boolean wanted;
    private final IntSupplier out;
    private final List<Point> points = new ArrayList<>();
    private final List<GaussianProcess> models = new ArrayList<>();

    /** The expected objectives of its points that are out. They count as reached, so that the next goes elsewhere. */
    private final List<double[]> believed = new ArrayList<>();

    Planner(Commons commons, ToDoubleFunction<double[]> violation, boolean wanted, IntSupplier out) {
        this.out = out;
        this.commons = commons;
        this.violation = violation;
        this.wanted = wanted && commons.dimension() <= MOST_VARIABLES;
    }

    private boolean isAtWork() {
        return wanted && commons.findings().evaluations() < MOST_POINTS;
    }

    @Override
    public boolean isReady() {
        return isAtWork()
                && (commons.dimension() <= FEW_VARIABLES || !points.stream().allMatch(Point::isFeasible))
                && believed.size() < MOST_OUT
                && out.getAsInt() < CROWD;
    }

    /** The memo holds the expected objectives. */
    @Override
    public Proposal propose() {
        List<Point> valid = points.stream()
                .filter(point -> point.violation < Double.POSITIVE_INFINITY)
                .toList();
        double[] units = commons.coordinates()
                .toUnits(commons.coordinates().decode(commons.coordinates().sample(commons.random())));
        double[] expected = Vectors.filled(commons.plan().objectives(), Double.MAX_VALUE);
        if (valid.size() >= FIRST_POINTS && fit(valid)) {
            int end = end();
            Prospect prospect = new Prospect(commons, models, valid, believed, violation, end);
            int tries = (int) (CANDIDATES * Math.min(1, FEW / points.size()));
            Candidates candidates = new Candidates(commons, prospect, points, tries);
            units = end < 0 ? candidates.bestAnywhere() : candidates.bestAtEnd(end);
            for (int j = 0; j < expected.length; j++) {
                expected[j] = models.get(j).draw(units, new double[1])[0];
            }
        }
        believed.add(expected);
        return commons.proposal(units, expected);
    }

    /**
     * The objective whose end the next point is to push, or -1. The ends add little hypervolume, but engineers ask for
     * them.
     */
    private int end() {
        int turn = points.size() - ENDS_FROM;
        return turn >= 0 && turn % 2 == 0 ? turn / 2 % commons.plan().objectives() : -1;
    }

    private static double output(Point point, int index) {
        return index < point.objectives.length
                ? point.objectives[index]
                : point.constraints[index - point.objectives.length];
    }

    /**
     * Fits the models, or returns false if the constraint values do not allow that. A failed point counts as the worst
     * in every objective.
     */
    private boolean fit(List<Point> valid) {
        int objectives = commons.plan().objectives();
        int outputs = objectives + valid.get(0).constraints.length;
        if (outputs > MOST_OUTPUTS
                || !valid.stream()
                        .allMatch(point -> point.constraints.length == outputs - objectives
                                && Vectors.isFinite(point.constraints))) {
            return false;
        }
        while (models.size() < outputs) {
            models.add(new GaussianProcess(commons.dimension()));
        }
        int steps = (int) Math.ceil(LEARNING_STEPS * Math.min(1, Math.pow(FEW / points.size(), 3)));
        return IntStream.range(0, outputs).allMatch(index -> {
            List<Point> data = index < objectives ? points : valid;
            double worst = valid.stream()
                    .mapToDouble(point -> output(point, index))
                    .max()
                    .orElseThrow();
            return models.get(index)
                    .fit(
                            data.stream().map(commons::units).toArray(double[][]::new),
                            data.stream()
                                    .mapToDouble(point ->
                                            point.violation < Double.POSITIVE_INFINITY ? output(point, index) : worst)
                                    .toArray(),
                            steps);
        });
    }

    @Override
    public void learn(Point point, double[] memo, double gain) {
        double[] expected = Arrays.copyOf(memo, commons.plan().objectives());
        believed.stream()
                .filter(each -> Arrays.equals(each, expected))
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
            GaussianProcess model = known == null ? new GaussianProcess(commons.dimension()) : known;
            model.transfer(state);
            return model;
        });
    }
}
