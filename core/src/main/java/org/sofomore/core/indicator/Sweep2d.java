package org.sofomore.core.indicator;

/** Hypervolume and contributions in two objectives: one pass from left to right. */
final class Sweep2d {
    private Sweep2d() {}

    static double volume(Points points) {
        double[] x = points.columns[0];
        double[] y = points.columns[1];
        double right = points.reference[0];
        double lowest = points.reference[1];
        Sum volume = new Sum();
        for (int i : points.order(0)) {
            if (y[i] < lowest) {
                volume.add((right - x[i]) * (lowest - y[i]));
                lowest = y[i];
            }
        }
        return volume.value();
    }

    /** Between two abscissae, the lowest point so far owns the strip up to the second lowest. */
    static double[] contributions(Points points) {
        double[] x = points.columns[0];
        double[] y = points.columns[1];
        int[] order = points.order(0);
        double[] contributions = new double[points.size];
        double lowest = points.reference[1];
        double second = lowest;
        int owner = 0;
        Sum owned = new Sum();
        for (int rank = 0; rank < order.length; rank++) {
            int i = order[rank];
            if (y[i] < lowest) {
                second = lowest;
                lowest = y[i];
                owner = i;
                owned.clear();
            } else if (y[i] < second) {
                second = y[i];
            }
            double right = rank + 1 < order.length ? x[order[rank + 1]] : points.reference[0];
            owned.add((right - x[i]) * (second - lowest));
            contributions[owner] = owned.value();
        }
        return contributions;
    }
}
