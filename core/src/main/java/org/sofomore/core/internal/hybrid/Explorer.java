package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.kernel.Start;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.Model;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Looks for better basins: CMA-ES on each objective in turn and then on a random weighted sum, started afresh each
 * time. Every such cycle doubles the brood.
 */
final class Explorer implements Searcher {
    private static final int MOST_DOUBLINGS = 6;

    /** The weight of the other objectives in a run on one, in even and in odd cycles. */
    private static final List<Double> SIDE_WEIGHTS = List.of(0.01, 0.2);

    // A run ends when its offspring differ by a share of what they did at first, kept within these shares of the
    // front's extent.
    private static final double TOLERANCE = 0.003;
    private static final double LEAST_TOLERANCE = 1e-3;
    private static final double MOST_TOLERANCE = 0.03;

    private final Commons commons;
    private final Coordinates coordinates;
    private @Nullable Cma kernel;
    private double[] weights = {};
    private double[][] brood = {};
    private double[] costs = {};

    /** Samples the brood, so that a checkpoint need not hold it. */
    private long seed;

    private int handedOut;
    private int returned;
    private double firstSpread;
    private double record;
    private int runs;
    private int iterations;

    /** Rises when runs end elsewhere than at the best value known, which shows that there are several basins. */
    private double doubt = 1;

    Explorer(Commons commons) {
        this.commons = commons;
        coordinates = commons.coordinates();
    }

    @Override
    public boolean isReady() {
        return commons.pool().hasFeasible() && (handedOut == 0 || handedOut < brood.length);
    }

    @Override
    public double promise() {
        return doubt;
    }

    private int cycles() {
        return runs / (commons.plan().objectives() + 1);
    }

    private Cma create(double[] mean) {
        Start start = coordinates.start(
                mean, commons.plan().sigma(), commons.plan().lambda() << Math.min(MOST_DOUBLINGS, cycles()));
        return mean.length > Model.MAX_DIMENSION ? Cma.diagonal(start) : Cma.full(start);
    }

    @Override
    public Proposal propose() {
        if (handedOut == 0) {
            kernel = kernel == null ? begin() : kernel;
            seed = commons.random().nextLong();
            brood = kernel.ask(new Generator(seed));
            costs = new double[brood.length];
        }
        return new Proposal(coordinates.decode(brood[handedOut]), handedOut++);
    }

    private Cma begin() {
        weights = new double[commons.plan().objectives()];
        int aim = runs % (weights.length + 1);
        Arrays.setAll(
                weights,
                j -> aim == weights.length
                        ? commons.random().logUniform(1.0 / 3, 1)
                        : j == aim ? 1 : SIDE_WEIGHTS.get(cycles() % 2));
        Vectors.scale(weights, 0, weights.length, 1 / Arrays.stream(weights).sum());
        Arrays.setAll(weights, j -> {
            double extent = commons.frame().reference()[j]
                    - commons.pool().points().stream()
                            .mapToDouble(point -> point.objectives[j])
                            .min()
                            .orElseThrow();
            return extent > Double.MIN_NORMAL
                    ? weights[j] / extent
                    : weights[j] * commons.frame().scales()[j];
        });
        record = commons.pool().points().stream().mapToDouble(this::cost).min().orElseThrow();
        iterations = 0;
        return create(Arrays.stream(coordinates.sample(commons.random()))
                .map(unit -> 0.25 + unit / 2)
                .toArray());
    }

    private double cost(Point point) {
        double sum = Vectors.dot(weights, point.objectives);
        return point.isFeasible() && Math.abs(sum) < 1e100 ? sum : 1e100 * (1 + Math.min(1e100, point.violation));
    }

    @Override
    public void learn(Point point, double[] memo, double gain) {
        costs[(int) memo[0]] = cost(point);
        if (++returned == costs.length && kernel != null) {
            handedOut = 0;
            returned = 0;
            kernel.tell(costs);
            Arrays.sort(costs);
            double spread = costs[costs.length / 2] - costs[0];
            firstSpread = iterations++ == 0 ? spread : firstSpread;
            if (spread < Math.max(LEAST_TOLERANCE, Math.min(MOST_TOLERANCE, TOLERANCE * firstSpread))
                    || iterations > 100 + 10 * coordinates.dimension()) {
                boolean elsewhere = Math.abs(costs[0] - record) > 5 * Math.max(spread, LEAST_TOLERANCE);
                doubt += 0.3 * ((elsewhere ? 1.5 : 0) - doubt);
                kernel = null;
                runs++;
            }
        }
    }

    @Override
    public void transfer(Store state) {
        runs = state.of(runs);
        iterations = state.of(iterations);
        weights = state.of(weights);
        firstSpread = state.of(firstSpread);
        record = state.of(record);
        doubt = state.of(doubt);
        seed = state.of(seed);
        handedOut = state.of(handedOut);
        returned = state.of(returned);
        costs = state.of(costs);
        if (state.of(kernel != null)) {
            kernel = kernel == null ? create(new double[coordinates.dimension()]) : kernel;
            kernel.transfer(state);
            brood = state.isLoading() && handedOut > 0 ? kernel.ask(new Generator(seed)) : brood;
        }
    }
}
