package org.sofomore.algorithms.internal.rivals;

import java.util.Arrays;

/** The squared distances from points to their nearest neighbours, in a set from which points can be removed. */
final class Neighbours {
    private final int width;

    /** The points one after another, in the order of their first objective. */
    private final double[] rows;

    private final int[] places;

    // The places that are left, as a list that is linked both ways. Its ends point to the count and to -1.
    private final int[] next;
    private final int[] previous;

    /** The order lists the points that are in the set, by rising first objective. */
    Neighbours(double[][] points, int[] order) {
        width = points[0].length;
        rows = new double[order.length * width];
        places = new int[points.length];
        next = new int[order.length];
        previous = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            System.arraycopy(points[order[place]], 0, rows, place * width, width);
            places[order[place]] = place;
            next[place] = place + 1;
            previous[place] = place - 1;
        }
    }

    void remove(int point) {
        int place = places[point];
        if (next[place] < next.length) {
            previous[next[place]] = previous[place];
        }
        if (previous[place] >= 0) {
            next[previous[place]] = next[place];
        }
    }

    double square(int first, int second) {
        return squareAt(places[first] * width, places[second] * width);
    }

    private double squareAt(int first, int second) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
            double side = rows[first + j] - rows[second + j];
            sum += side * side;
        }
        return sum;
    }

    /**
     * Fills the array with the least squares in rising order, and returns the last. It is infinite if too few points
     * are left.
     */
    double nearest(int point, double[] least) {
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        int own = places[point] * width;
        int last = least.length - 1;
        int up = next[places[point]];
        int down = previous[places[point]];
        // A side ends where the first objective alone puts a point too far away.
        while (up < next.length || down >= 0) {
            if (up < next.length) {
                up = offer(own, up * width, least) ? next[up] : next.length;
            }
            if (down >= 0) {
                down = offer(own, down * width, least) ? previous[down] : -1;
            }
        }
        return least[last];
    }

    private boolean offer(int own, int other, double[] least) {
        int place = least.length - 1;
        double side = rows[own] - rows[other];
        if (side * side >= least[place]) {
            return false;
        }
        double square = squareAt(own, other);
        if (square < least[place]) {
            for (; place > 0 && least[place - 1] > square; place--) {
                least[place] = least[place - 1];
            }
            least[place] = square;
        }
        return true;
    }
}
