package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.sofomore.core.internal.front.Selection;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Improves one point by a {@link LineSearch} in one variable after another. A sweep is one pass over all
 * variables. Where variables act separately, this pays for the way to the front once. A population pays for each
 * member.
 *
 * <p>Every other sweep begins with a jump in the variable that has most often traded one objective for another. That
 * sweep then ends elsewhere on the front.
 */
final class CoordinateSearch implements Searcher<Memo.None> {
    // Every few sweeps it starts anew, so that it does not stay on a local front.
    // It then takes one of the few best among some points of the pool.
    private static final int SWEEPS_PER_POINT = 4;
    private static final int FEW = 3;
    private static final int CANDIDATES = 200;

    /** A point this near an end of the start region stands for that end. */
    private static final double AT_THE_END = 1e-3;

    // The most points on a line. The first sweep must be cheap, and later ones must find narrow valleys.
    private static final int FIRST_LENGTH = 12;

    private static final int LENGTHENING = 24;
    private static final int LAST_LENGTH = 100;

    /** A line with more trade-offs than this, and than other points, runs along the front. */
    private static final int TRADE_OFFS = 4;

    /** The cost of an infeasible point. It is finite, so that parabolas through it are. */
    private static final double INFEASIBLE = 1e6;

    private final Context context;
    private final Coordinates coordinates;
    private final LineSearch line = new LineSearch();

    /**
     * During a sweep it holds two points: the one that the line goes through, and the best point on the line that
     * dominates it. Between sweeps it holds only that best point.
     */
    private final List<Point> points = new ArrayList<>();

    private double[] tradeOffsByVariable;
    private double[] weights = {};
    private double bestCost;
    private double place;
    private int tradeOffs;

    private int lines;
    private boolean jumping;

    private boolean waiting;

    CoordinateSearch(Context context) {
        this.context = context;
        coordinates = context.coordinates();
        tradeOffsByVariable = new double[coordinates.dimension()];
    }

    @Override
    public boolean isReady() {
        return !waiting && context.pool().hasFeasible();
    }

    private int variable() {
        return lines % coordinates.dimension();
    }

    private double placeOf(Point point) {
        return coordinates.toUnits(point.variables)[variable()];
    }

    @Override
    public Proposal<Memo.None> propose() {
        waiting = true;
        if (points.size() < 2) {
            beginSweep();
        }
        double[] units = coordinates.toUnits(points.get(0).variables);
        if (jumping) {
            // Half of the jumps go to an end of the start region.
            units[Vectors.order(tradeOffsByVariable)[units.length - 1]] =
                    Math.max(0, Math.min(1, 2 * context.random().nextDouble() - 0.5));
        } else {
            units[variable()] = place;
        }
        return context.proposal(units, new Memo.None());
    }

    private void beginSweep() {
        weights = context.frame().scales().clone();
        jumping = lines / coordinates.dimension() % 2 == 1 && Vectors.sum(tradeOffsByVariable) > 0;
        if (lines / coordinates.dimension() % SWEEPS_PER_POINT == 0) {
            List<Point> best = Selection.best(context.pool().some(CANDIDATES, context.random()), FEW, context.frame());
            points.add(0, best.get(context.random().below(best.size())));
        }
        beginLine(points.get(0));
    }

    private void beginLine(Point start) {
        points.clear();
        Collections.addAll(points, start, start);
        bestCost = 0;
        tradeOffs = 0;

        line.clear();
        line.add(placeOf(start), 0);
        place = placeOf(start) > 0.5 ? 0 : 1;
    }

    @Override
    public Memo.None memo(double[] numbers) {
        return new Memo.None();
    }

    @Override
    public void learn(Point point, Memo.None memo, double gain) {
        waiting = false;
        if (jumping) {
            jumping = false;
            beginLine(point.isFeasible() ? point : points.get(0));
        } else {

            OptionalDouble next = take(point) ? next() : OptionalDouble.empty();
            if (next.isPresent()) {
                place = next.getAsDouble();
            } else if (++lines % coordinates.dimension() == 0) {
                points.remove(0);
            } else {
                beginLine(points.get(1));
            }
        }
    }

    /** The sweep after a jump must not undo it. */
    private boolean isHeld() {
        return lines / coordinates.dimension() % 2 == 1
                && Vectors.order(tradeOffsByVariable)[coordinates.dimension() - 1] == variable();
    }

    /** Returns false if the line had that place already. */
    private boolean take(Point point) {
        double[] from = points.get(0).objectives;
        double change = Vectors.dot(weights, Vectors.difference(point.objectives, from));
        double cost = point.isFeasible() && change < INFEASIBLE ? Math.max(-INFEASIBLE, change) : INFEASIBLE;
        if (point.isFeasible() && !Point.covers(from, point.objectives) && !Point.covers(point.objectives, from)) {
            tradeOffs++;
            tradeOffsByVariable[variable()]++;
        } else if (cost < bestCost && !isHeld()) {
            bestCost = cost;
            points.set(1, point);
        }

        return line.add(placeOf(point), cost);
    }

    /** After the far end of the start region comes the near one, and then a random place. */
    private OptionalDouble next() {
        if (tradeOffs > TRADE_OFFS && 2 * tradeOffs > line.size()) {
            return OptionalDouble.empty();
        }
        if (line.size() == 2 && Math.abs(1 - place - placeOf(points.get(0))) > AT_THE_END) {
            return OptionalDouble.of(1 - place);
        }
        if (line.size() <= 3) {
            return OptionalDouble.of(context.random().nextDouble());
        }
        long sweeps = lines / coordinates.dimension();
        return line.size() > Math.min(LAST_LENGTH, FIRST_LENGTH + LENGTHENING * sweeps)
                ? OptionalDouble.empty()
                : line.next();
    }

    @Override
    public void transfer(Store state) {
        line.transfer(state);
        Point.transferAll(state, points);
        waiting = state.of(waiting);
        tradeOffsByVariable = state.of(tradeOffsByVariable);
        weights = state.of(weights);
        bestCost = state.of(bestCost);
        place = state.of(place);
        tradeOffs = state.of(tradeOffs);

        lines = state.of(lines);
        jumping = state.of(jumping);
    }
}
