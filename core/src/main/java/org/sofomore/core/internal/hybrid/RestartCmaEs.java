package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.KernelStart;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.Model;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Looks for better basins with fresh runs of CMA-ES. A cycle has one run on each objective, and one on a random
 * weighted sum. The number of offspring doubles after each cycle, and after each run that finds a better basin.
 */
final class RestartCmaEs implements Searcher<RestartCmaEs.Row> {
    /** With more offspring, a run would not end within any usual budget. */
    private static final int MOST_DOUBLINGS = 6;

    /** The weight of the other objectives in a run on one, in even and in odd cycles. */
    private static final List<Double> SIDE_WEIGHTS = List.of(0.01, 0.2);

    // It only has to find a basin, so a run ends when its offspring differ by this share of what they did at first.
    // The two limits are shares of the front's extent.
    private static final double TOLERANCE = 0.003;
    private static final double LEAST_TOLERANCE = 1e-3;
    private static final double MOST_TOLERANCE = 0.03;

    /** The front may have shrunk to a sliver, so the tolerance is at least this share of the first spread. */
    private static final double FINEST = 2e-4;

    // A run that is still going after so many iterations is stuck on a ridge or in noise.
    private static final int ITERATIONS = 100;
    private static final int ITERATIONS_PER_VARIABLE = 10;

    /** A run has ended in another basin if it is off the record by so many times its own spread. */
    private static final double APART = 5;

    /** The promise follows the last three runs or so. */
    private static final double PROMISE_RATE = 0.3;

    /** The promise after a run has found a better basin. The other searchers are then stuck in a worse one. */
    private static final double PROMISE_AFTER_SUCCESS = 10;

    /** In a random sum no objective has less than this share of another's weight. The ends have runs of their own. */
    private static final double LEAST_WEIGHT = 1.0 / 3;

    private final Context context;
    private final Coordinates coordinates;
    private @Nullable Cma kernel;
    private double[] weights = {};
    private double[][] offspring = {};
    private double[] costs = {};

    /** Samples the offspring, so that a checkpoint need not hold them. */
    private long seed;

    private int handedOut;
    private int returned;
    private double firstSpread;

    private int runs;
    private int iterations;

    /** The least cost in the pool when the run began. */
    private double record;

    /** Stays near 1 while runs end elsewhere than at the record, which shows that there are several basins. */
    private double promise = 1;

    /** The place among the offspring. */
    record Row(int index) implements Memo {
        @Override
        public double[] numbers() {
            return new double[] {index};
        }
    }

    RestartCmaEs(Context context) {
        this.context = context;
        coordinates = context.coordinates();
    }

    @Override
    public boolean isReady() {
        return context.pool().hasFeasible() && (handedOut == 0 || handedOut < offspring.length);
    }

    /** A restart gains nothing until it finds a better basin, so its gains alone would starve it where it is needed. */
    @Override
    public double promise() {
        return promise;
    }

    private int cycles() {
        return runs / (context.plan().objectives() + 1);
    }

    private Cma create(double[] mean) {
        KernelStart start = coordinates.start(
                mean, context.plan().sigma(), context.plan().lambda() << Math.min(MOST_DOUBLINGS, cycles()));
        return mean.length > Model.MAX_DIMENSION ? Cma.diagonal(start) : Cma.full(start);
    }

    @Override
    public Proposal<Row> propose() {
        if (handedOut == 0) {
            kernel = kernel == null ? begin() : kernel;
            seed = context.random().nextLong();
            offspring = kernel.ask(new Generator(seed));
            costs = new double[offspring.length];
        }
        return new Proposal<>(coordinates.decode(offspring[handedOut]), new Row(handedOut++));
    }

    private Cma begin() {
        weights = new double[context.plan().objectives()];
        int aim = runs % (weights.length + 1);
        Arrays.setAll(
                weights,
                j -> aim == weights.length
                        ? context.random().logUniform(LEAST_WEIGHT, 1)
                        : j == aim ? 1 : SIDE_WEIGHTS.get(cycles() % 2));
        Vectors.scale(weights, 0, weights.length, 1 / Arrays.stream(weights).sum());
        Arrays.setAll(weights, j -> {
            double extent = context.frame().reference()[j]
                    - context.pool().points().stream()
                            .mapToDouble(point -> point.objectives[j])
                            .min()
                            .orElseThrow();
            return extent > Double.MIN_NORMAL
                    ? weights[j] / extent
                    : weights[j] * context.frame().scales()[j];
        });

        record = context.pool().points().stream().mapToDouble(this::cost).min().orElseThrow();
        iterations = 0;

        // It starts in the middle half of the region, so that its first samples fall inside.
        return create(Arrays.stream(coordinates.sample(context.random()))
                .map(unit -> 0.25 + unit / 2)
                .toArray());
    }

    private double cost(Point point) {
        double sum = Vectors.dot(weights, point.objectives);
        return point.isFeasible() && Math.abs(sum) < Frame.HUGE
                ? sum
                : Frame.HUGE * (1 + Math.min(Frame.HUGE, point.violation));
    }

    @Override
    public Row memo(double[] numbers) {
        return new Row((int) numbers[0]);
    }

    @Override
    public void learn(Point point, Row memo, double gain) {
        costs[memo.index] = cost(point);
        if (++returned == costs.length && kernel != null) {
            handedOut = 0;
            returned = 0;
            kernel.tell(costs);
            Arrays.sort(costs);
            double spread = costs[costs.length / 2] - costs[0];
            firstSpread = iterations++ == 0 ? spread : firstSpread;
            double tolerance = Math.max(
                    Math.max(LEAST_TOLERANCE, FINEST * firstSpread), Math.min(MOST_TOLERANCE, TOLERANCE * firstSpread));
            if (spread < tolerance || iterations > ITERATIONS + ITERATIONS_PER_VARIABLE * coordinates.dimension()) {
                end(spread, spread < tolerance);
            }
        }
    }

    private void end(double spread, boolean converged) {
        boolean elsewhere = Math.abs(costs[0] - record) > APART * Math.max(spread, LEAST_TOLERANCE);
        if (elsewhere && costs[0] < record) {
            promise = PROMISE_AFTER_SUCCESS;
            // Skipping a cycle doubles the number of offspring.
            runs += weights.length + 1;
        } else if (converged) {
            promise += PROMISE_RATE * ((elsewhere ? 1 : 0) - promise);
        } else {
            // A run that is stuck shows a ridge rather than a basin, and ridges are the kernels' work.
            promise *= PROMISE_RATE;
        }
        kernel = null;
        runs++;
    }

    @Override
    public void transfer(Store state) {
        runs = state.of(runs);
        iterations = state.of(iterations);
        weights = state.of(weights);
        firstSpread = state.of(firstSpread);
        record = state.of(record);
        promise = state.of(promise);

        seed = state.of(seed);
        handedOut = state.of(handedOut);
        returned = state.of(returned);
        costs = state.of(costs);
        if (state.of(kernel != null)) {
            kernel = kernel == null ? create(new double[coordinates.dimension()]) : kernel;
            kernel.transfer(state);
            offspring = state.isLoading() && handedOut > 0 ? kernel.ask(new Generator(seed)) : offspring;
        }
    }
}
