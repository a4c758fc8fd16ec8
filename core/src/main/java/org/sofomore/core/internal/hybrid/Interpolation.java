package org.sofomore.core.internal.hybrid;

import org.sofomore.core.internal.front.Pool;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Fills the gaps of the {@link Pool} with points on the line through two neighbours, and extends its ends. Where the
 * Pareto set is smooth, nearly every such point is a new one of the front.
 */
final class Interpolation implements Searcher<Memo.Choice> {
    // The largest of up to so many gaps is filled. Above two objectives a gap takes longer to find.
    private static final int MOST_GAPS_IN_TWO = 128;
    private static final int MOST_GAPS = 4;

    /** Above two objectives the pool has no order, so a neighbour is the nearest of so many random points. */
    private static final int NEIGHBOURS_TRIED = 64;

    // How many places away a neighbour may be. A far one evens out the errors of single points.
    private static final int MOST_REACH_IN_TWO = 2000;
    private static final int MOST_REACH = 30;

    /** A point falls within this share of a gap around its middle. The very middle would give the same point twice. */
    private static final double JITTER = 0.15;

    // The range of a step, in units of the difference of two points. Only a step beyond 1 widens the front quickly.
    private static final double LEAST_STEP = 0.1;
    private static final double MOST_STEP_ONWARDS = 1.5;

    /** The share of differences that are taken whole: where local optima repeat, that leads from one to another. */
    private static final double WHOLE = 0.4;

    /** Each way keeps this share whatever it gains. */
    private static final double FLOOR = 0.1;

    private final Context context;
    private final Pool pool;
    private final Bandit bandit = new Bandit(3, FLOOR);

    Interpolation(Context context) {
        this.context = context;
        pool = context.pool();
    }

    @Override
    public boolean isReady() {
        return pool.points().size() > 1;
    }

    @Override
    public Proposal<Memo.Choice> propose() {
        int way = bandit.pick();
        return context.proposal(fill(way), new Memo.Choice(way));
    }

    /** Way 0 goes into a large gap. Way 1 goes on along the front. Way 2 adds the difference of two points nearby. */
    private double[] fill(int way) {
        Generator random = context.random();
        int[] gap = gap(1);
        int from = gap[0];
        int to = gap[1];
        double[] point = units(from);
        double[] direction;
        double step;
        if (way == 0) {
            direction = Vectors.difference(units(to), point);
            step = 0.5 + JITTER * (random.nextDouble() - 0.5);
        } else if (way == 1) {
            direction = Vectors.difference(point, units(neighbour(from, reach())));
            step = random.logUniform(LEAST_STEP, MOST_STEP_ONWARDS);
        } else {
            int reach = reach();
            int other = neighbour(from, reach);
            direction = Vectors.difference(units(other), units(neighbour(other, reach)));
            step = random.nextDouble() < WHOLE ? 1 : random.logUniform(LEAST_STEP, 1);
        }
        Vectors.addRow(point, 0, point.length, direction, step);
        return point;
    }

    /** The places of two neighbours in the pool. Theirs is the largest of a random number of gaps, times the effort. */
    int[] gap(int effort) {
        Generator random = context.random();
        int[] gap = new int[2];
        double largest = -1;
        for (int rivals = effort
                        * (int) random.logUniform(1, context.plan().objectives() == 2 ? MOST_GAPS_IN_TWO : MOST_GAPS);
                rivals > 0;
                rivals--) {
            int first = random.below(pool.points().size());
            int second = neighbour(first, 1);
            double room = room(first, second);
            if (room > largest) {
                largest = room;
                gap[0] = first;
                gap[1] = second;
            }
        }
        return gap;
    }

    private int reach() {
        int most = context.plan().objectives() == 2 ? MOST_REACH_IN_TWO : MOST_REACH;
        return (int) context.random().logUniform(1, Math.min(most, pool.points().size()));
    }

    /** Another point, about so many places away. */
    private int neighbour(int index, int reach) {
        int size = pool.points().size();
        if (context.plan().objectives() == 2) {
            int away = (1 + context.random().below(reach)) * (context.random().below(2) == 0 ? 1 : -1);
            int other = index + away < 0 || index + away >= size ? index - away : index + away;
            return Math.max(0, Math.min(size - 1, other));
        }
        int nearest = (index + 1) % size;
        for (int tries = 1 + Math.min(size, NEIGHBOURS_TRIED) / reach; tries > 0; tries--) {
            int other = context.random().below(size);
            nearest = other != index && room(index, other) < room(index, nearest) ? other : nearest;
        }
        return nearest;
    }

    private double room(int first, int second) {
        double[] a = pool.points().get(first).objectives;
        double[] b = pool.points().get(second).objectives;
        return a.length != 2
                ? context.frame().distance(a, b)
                : context.frame().side(0, Math.min(a[0], b[0]), Math.max(a[0], b[0]))
                        * context.frame().side(1, Math.min(a[1], b[1]), Math.max(a[1], b[1]));
    }

    private double[] units(int index) {
        return context.units(pool.points().get(index));
    }

    @Override
    public Memo.Choice memo(double[] numbers) {
        return new Memo.Choice((int) numbers[0]);
    }

    @Override
    public void learn(Point point, Memo.Choice memo, double gain) {
        bandit.reward(memo.way(), gain);
    }

    @Override
    public void transfer(Store state) {
        bandit.transfer(state);
    }
}
