package org.sofomore.core.internal.hybrid;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.Constraints;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Follows the constraints with one {@link SqpRun} after another. It is the only searcher that can stay on an equation.
 */
final class Sqp implements Searcher<Memo.Choice> {
    /** Above this many variables or constraints, its quadratic programs would take longer than all else. */
    private static final int LARGEST = 100;

    // A run starts in a gap of the front, at one of its ends, anywhere, or at a point of the front with other integers.
    private static final int GAP = 0;
    private static final int END = 1;
    private static final int ANYWHERE = 2;
    private static final int INTEGERS = 3;

    /** In units of the start region. The coarse one is for programs that print few digits. */
    private static final List<Double> DIFFERENCES = List.of(1e-6, 1e-3);

    /** The share of the runs that each way keeps whatever it gains. */
    private static final List<Double> FLOORS = List.of(0.4, 0.1, 0.25, 0.3);

    private static final double DIFFERENCE_FLOOR = 0.1;

    /** A run in a gap ends when a step would gain less than this share of the gap. */
    private static final double GAP_TOLERANCE = 0.01;

    /** That of the other runs, in units of the start region. */
    private static final double TOLERANCE = 1e-4;

    /** A run costs many evaluations, so its gap is chosen with more care than a single point's. */
    private static final int EFFORT = 8;

    /** The other searchers can do little on an equation, so there its share is raised by this factor. */
    private static final double PROMISE = 40;

    private final Context context;
    private final Constraints constraints;
    private final Interpolation interpolation;
    private final SqpRun run;
    private final boolean possible;
    private final Bandit ways = new Bandit(FLOORS.size(), 0);
    private final int[] integers;
    private final Bandit differences = new Bandit(DIFFERENCES.size(), DIFFERENCE_FLOOR);

    private int way;
    private int difference;
    private int ends;

    Sqp(Context context, Hybrid.Choices choices) {
        this.context = context;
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
        return constraints.count() > 0 && (run.isOver() || run.hasPoint());
    }

    @Override
    public double promise() {
        return run.hasEquations() ? PROMISE : 0;
    }

    @Override
    public Proposal<Memo.Choice> propose() {
        if (run.isOver()) {
            begin();
        }
        return run.propose();
    }

    private void begin() {
        Generator random = context.random();
        List<Point> pool = context.pool().points();
        int picked = ways.pick();
        way = pool.isEmpty() ? ANYWHERE : picked == GAP && pool.size() == 1 ? END : picked;
        difference = differences.pick();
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
            begin(
                    DoubleStream.generate(random::nextDouble)
                            .limit(context.dimension())
                            .toArray(),
                    anchor,
                    new double[0],
                    TOLERANCE);
        } else {
            Point known = pool.get(random.below(pool.size()));
            begin(
                    withOtherIntegers(known),
                    known.isFeasible() ? known.objectives.clone() : anchor,
                    new double[0],
                    TOLERANCE);
        }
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
        constraints.observe(point.constraints, false);
        ways.reward(way, gain);
        differences.reward(difference, gain);
        run.learn(point, memo.way(), constraints.count());
    }

    /** Until a constraint has been violated it has nothing to add, and takes no time. */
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
        if (state.version() > 4) {
            constraints.transfer(state);
            run.transfer(state);
            ways.transfer(state);
            differences.transfer(state);

            way = state.of(way);
            difference = state.of(difference);
            ends = state.of(ends);
        }
    }
}
