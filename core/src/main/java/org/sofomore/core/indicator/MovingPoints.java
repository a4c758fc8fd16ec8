package org.sofomore.core.indicator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbered points that move one at a time, and the front of all but one of them: the set that the paper writes as
 * X<sup>¬i</sup>. In two objectives the points stay sorted, so nothing is sorted or allocated between moves.
 */
public final class MovingPoints {
    private final double[] reference;
    private final double[][] points;
    private final @Nullable Sorted sorted;

    /** Creates {@code size} points that start on the reference point, where they count for nothing. */
    public MovingPoints(int size, double[] reference) {
        this.reference = Points.checkedReference(reference);
        points = new double[size][];
        Arrays.setAll(points, i -> reference.clone());
        sorted = reference.length == 2 ? new Sorted(size, reference) : null;
    }

    /** Moves one point. */
    public void move(int index, double[] position) {
        Points.check(position, reference.length);
        if (sorted == null) {
            points[index] = position.clone();
        } else {
            sorted.move(index, position[0], position[1]);
        }
    }

    /** Returns the front of the other points. It is valid until the next call of this method. */
    public Front without(int index) {
        if (sorted != null) {
            return sorted.front.fill(sorted.x, sorted.y, sorted.places[index]);
        }
        double[][] others = points.clone();
        others[index] = reference;
        return Front.of(others, reference);
    }

    private static final class Sorted {
        final double[] x;
        final double[] y;
        final int[] indices;
        final int[] places;
        final StaircaseFront front;

        Sorted(int size, double[] reference) {
            x = new double[size];
            y = new double[size];
            Arrays.fill(x, reference[0]);
            Arrays.fill(y, reference[1]);
            indices = IntStream.range(0, size).toArray();
            places = indices.clone();
            front = new StaircaseFront(size, reference);
        }

        /** Ties go by the second objective, so the front does not depend on the order of the moves. */
        void move(int index, double newX, double newY) {
            int place = places[index];
            for (; place > 0 && precedes(newX, newY, x[place - 1], y[place - 1]); place--) {
                put(place, indices[place - 1], x[place - 1], y[place - 1]);
            }
            for (; place + 1 < x.length && precedes(x[place + 1], y[place + 1], newX, newY); place++) {
                put(place, indices[place + 1], x[place + 1], y[place + 1]);
            }
            put(place, index, newX, newY);
        }

        private static boolean precedes(double firstX, double firstY, double secondX, double secondY) {
            return firstX < secondX || (firstX == secondX && firstY < secondY);
        }

        private void put(int place, int index, double newX, double newY) {
            x[place] = newX;
            y[place] = newY;
            indices[place] = index;
            places[index] = place;
        }
    }
}
