package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.Constraints;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Follows gradients with one {@link SqpRun} after another. It is the only searcher that can stay on an equation,
 * and the only one that is quick in hundreds of variables.
 */
final class Sqp implements Searcher<Memo.Choice> {
    /** Above this many variables or constraints, its quadratic programs would take longer than all else. */
    private static final int LARGEST = 1000;

    // A run starts in a gap of the front, at one of its ends, anywhere, or at a point of the front with other integers.
    private static final int GAP = 0;
    private static final int END = 1;
    private static final int ANYWHERE = 2;
    private static final int INTEGERS = 3;

    /** In units of the start region. The coarse one is for programs that print few digits. */
    private static final List<Double> DIFFERENCES = List.of(1e-6, 1e-3);

    /** The share of the evaluations that each way keeps whatever it gains. */
    private static final List<Double> FLOORS = List.of(0.4, 0.1, 0.25, 0.6);

    private static final double DIFFERENCE_FLOOR = 0.1;

    /** A run in a gap ends when a step would gain less than this share of the gap. */
    private static final double GAP_TOLERANCE = 0.01;

    /** Any other run ends when a step would gain less than this. */
    private static final double TOLERANCE = 1e-4;

    /** A run costs many evaluations, so its gap is chosen with more care than a single point's. */
    private static final int EFFORT = 8;

    /**
     * The most by which its share is raised. The other searchers can do little on an equation, or in many
     * variables.
     */
    private static final double PROMISE = 40;

    /** From so many variables on, its share grows with their square. */
    private static final double MANY_VARIABLES = 30;

    /** A constraint that no point has met in so many evaluations per variable is taken for an equation. */
    private static final double NEVER_MET = 800;

    /** The rate of success follows the last three runs or so. */
    private static final double SUCCESS_RATE = 0.3;

    // Finite differences are expensive, so it waits for so many evaluations per variable, or so many in all.
    private static final double FROM_PER_VARIABLE = 25;
    private static final int FROM = 400;

    /** Divided by the number of variables, since the trust region does better in a few variables at first. */
    private static final int FROM_WITHOUT_CONSTRAINTS = 25_000;

    /** A loose bound lies far from 0. So half of the random starts draw this share of their variables near 0. */
    private static final double NEAR_ZERO = 0.3;

    private final Context context;
    private final Constraints constraints;
    private final Interpolation interpolation;
    private final SqpRun run;
    private final boolean possible;
    private final boolean hasStarts;
    private final Bandit ways = new Bandit(FLOORS.size(), 0);
    private final int[] integers;
    private final Bandit differences = new Bandit(DIFFERENCES.size(), DIFFERENCE_FLOOR);

    private int way;
    private int difference;
    private int ends;
    private int runs;

    /**
     * The shares of the recent runs that have added to the pool, and that have not. Before the first run both are
     * 0.
     */
    private double successes;

    private double failures;

    private boolean hasAdded;

    Sqp(Context context, Hybrid.Choices choices) {
        this.context = context;
        hasStarts = !choices.starts().isEmpty();
        constraints = new Constraints(choices.violation());
        interpolation = new Interpolation(context);
        integers = IntStream.range(0, context.dimension())
                .filter(context.coordinates()::isInteger)
                .toArray();
        IntStream.range(0, FLOORS.size())
                .forEach(i -> ways.setFloor(i, i == INTEGERS && integers.length == 0 ? 0 : FLOORS.get(i)));
        run = new SqpRun(context, constraints);
        possible = !choices.noisy() && context.dimension() <= LARGEST && integers.length < context.dimension();
    }

    @Override
    public boolean isReady() {
        return possible && isDue() && !context.pool().points().isEmpty() && (run.isOver() || run.hasPoint());
    }

    private boolean isDue() {
        long evaluations = context.history().evaluations();
        return constraints.count() > 0
                ? hasStarts || evaluations >= FROM || context.spent() >= FROM_PER_VARIABLE
                : evaluations >= Math.max(FROM, FROM_WITHOUT_CONSTRAINTS / context.dimension());
    }

    /**
     * A constraint that is seldom met may be an equation, or just hard. So it counts only as runs succeed, or as time
     * passes.
     */
    @Override
    public double promise() {
        double rarity = run.rarity();
        double equations = rarity > 0 && constraints.hasEquation()
                ? 1
                : Math.min(rarity, Math.max(successes, context.spent() / NEVER_MET));
        double size = context.dimension() / MANY_VARIABLES * (1 - failures);
        return Math.min(PROMISE, Math.max(PROMISE * equations * equations, size * size));
    }

    @Override
    public Proposal<Memo.Choice> propose() {
        if (run.isOver()) {
            begin();
        }
        return run.propose();
    }

    /**
     * The first run starts from the best that is known, such as the user's start. The next go to the ends of the
     * front.
     */
    private void begin() {
        Generator random = context.random();
        List<Point> pool = context.pool().points();
        int picked = ways.next();
        way = runs == 0
                ? ANYWHERE
                : (context.pool().hasFeasible() && ends < context.plan().objectives())
                                || (picked == GAP && pool.size() == 1)
                        ? END
                        : picked;
        difference = runs <= context.plan().objectives() ? 0 : differences.pick();
        double[] anchor = Vectors.filled(context.plan().objectives(), Double.NaN);
        if (way == GAP) {
            beginInGap();
        } else if (way == END) {
            int aim = ends++ % anchor.length;
            Arrays.setAll(anchor, j -> j == aim ? Double.NaN : Double.POSITIVE_INFINITY);
            begin(
                    context.units(Collections.min(pool, Comparator.comparingDouble(point -> point.objectives[aim]))),
                    anchor,
                    new double[0],
                    TOLERANCE);
        } else if (way == ANYWHERE) {
            begin(runs == 0 ? context.units(pool.get(pool.size() / 2)) : anywhere(), anchor, new double[0], TOLERANCE);
        } else {
            Point known = pool.get(random.below(pool.size()));
            begin(
                    withOtherIntegers(known),
                    known.isFeasible() ? known.objectives.clone() : anchor,
                    new double[0],
                    TOLERANCE);
        }
        runs++;
        hasAdded = false;
    }

    private void beginInGap() {
        int[] gap = interpolation.gap(EFFORT);
        Point first = context.pool().points().get(gap[0]);
        Point second = context.pool().points().get(gap[1]);
        double[] start = middle(context.units(first), context.units(second));
        for (int i : integers) {
            start[i] = context.units(first)[i];
        }
        begin(
                start,
                middle(first.objectives, second.objectives),
                context.frame().scales(),
                GAP_TOLERANCE * context.frame().distance(first.objectives, second.objectives));
    }

    private double[] anywhere() {
        Generator random = context.random();
        double[] zero = context.coordinates().toUnits(new double[context.coordinates().lower.length]);
        boolean shrink = random.below(2) == 0;
        return IntStream.range(0, zero.length)
                .mapToDouble(i -> {
                    double nearest = Math.max(0, Math.min(1, zero[i]));
                    double unit = random.nextDouble();
                    return shrink && random.nextDouble() < NEAR_ZERO
                            ? nearest + (unit - nearest) * random.logUniform(1e-3, 1)
                            : unit;
                })
                .toArray();
    }

    private static double[] middle(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> (first[i] + second[i]) / 2)
                .toArray();
    }

    /** One integer moves, mostly by 1, and each time one more does with a chance of a third. */
    private double[] withOtherIntegers(Point point) {
        Generator random = context.random();
        double[] units = context.units(point);
        do {
            int i = integers[random.below(integers.length)];
            double step = context.coordinates().unit(i);
            units[i] += (2 * random.below(2) - 1) * random.logUniform(0.6 * step, Math.max(step, 0.3));
        } while (random.below(3) == 0);
        return units;
    }

    /** The start is moved off any kink. */
    private void begin(double[] start, double[] anchor, double[] scales, double tolerance) {
        double step = DIFFERENCES.get(difference);
        Arrays.setAll(
                start,
                i -> start[i]
                        + (context.coordinates().isInteger(i)
                                ? 0
                                : 10 * step * context.random().nextGaussian()));
        run.begin(start, anchor, scales, step, tolerance);
    }

    @Override
    public Memo.Choice memo(double[] numbers) {
        return new Memo.Choice((int) numbers[0]);
    }

    @Override
    public void learn(Point point, Memo.Choice memo, double gain) {
        if (constraints.count() > 0) {
            constraints.observe(point.constraints, false);
        }
        ways.reward(way, gain);
        ways.charge(way);
        differences.reward(difference, gain);
        hasAdded |= gain >= 0 && point.isFeasible() && !run.isDifferencing();
        run.learn(point, memo.way());
        if (run.isOver()) {
            successes += SUCCESS_RATE * ((hasAdded ? 1 : 0) - successes);
            failures += SUCCESS_RATE * ((hasAdded ? 0 : 1) - failures);
        }
    }

    /** The constraints are not modelled until one has been violated. */
    @Override
    public void see(Point point, double gain) {
        if (possible
                && point.violation < Double.POSITIVE_INFINITY
                && (constraints.count() > 0 || (point.violation > 0 && point.constraints.length <= LARGEST))) {
            constraints.observe(point.constraints, true);
        }
    }

    @Override
    public void transfer(Store state) {
        constraints.transfer(state);
        run.transfer(state);
        ways.transfer(state);
        differences.transfer(state);

        way = state.of(way);
        difference = state.of(difference);
        ends = state.of(ends);
        runs = state.of(runs);
        successes = state.of(successes);
        failures = state.of(failures);
        hasAdded = state.of(hasAdded);
    }
}
