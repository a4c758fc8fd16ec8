package org.sofomore.core.indicator;

/**
 * The O(n log n) sweep of Beume et al. (2009) along the third objective. It tiles the plane of the first two with at
 * most 2n + 1 rectangles, each of which is non-dominated up to some height and dominated from there on.
 */
final class Sweep3d {
    private Sweep3d() {}

    /** Receives the rectangles. */
    interface Tiles {
        void accept(double left, double right, double bottom, double top, double height);
    }

    static double volume(Points points) {
        Sum volume = new Sum();
        double ceiling = points.reference[2];
        tile(points, (left, right, bottom, top, height) -> {
            if (height < ceiling) {
                volume.add((right - left) * (top - bottom) * (ceiling - height));
            }
        });
        return volume.value();
    }

    static void tile(Points points, Tiles tiles) {
        Steps steps = new Steps(points);
        double[] left = steps.left;
        int[] next = steps.next;
        double[] top = new double[steps.end + 1];
        top[0] = points.reference[1];
        top[steps.end] = Double.NEGATIVE_INFINITY;
        for (int i : points.order(2)) {
            double y = points.columns[1][i];
            double z = points.columns[2][i];
            int step = steps.of(i);
            int previous = steps.before(step);
            if (top[previous] <= y) {
                continue;
            }
            steps.insertAfter(previous, step);
            top[step] = y;
            tiles.accept(left[step], left[next[step]], y, top[previous], z);
            for (int hidden = next[step]; top[hidden] >= y; hidden = next[step]) {
                tiles.accept(left[hidden], left[next[hidden]], y, top[hidden], z);
                steps.removeAfter(step);
            }
        }
        for (int step = 0; step != steps.end; step = next[step]) {
            tiles.accept(left[step], left[next[step]], Double.NEGATIVE_INFINITY, top[step], points.reference[2]);
        }
    }
}
