package org.sofomore.core.internal.models;

import java.util.Arrays;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Coordinates;

/** The step that minimises a model within a radius and the bounds, by Steihaug's truncated conjugate gradients. */
public final class TrustStep {
    private TrustStep() {}

    /** A variable that meets its bound stays there, and the others go on. */
    public static double[] of(Model model, double[] weights, double radius, Coordinates coordinates) {
        double[] from = model.anchor().point();
        int n = from.length;
        double[] step = new double[n];
        double[] slope = model.gradient(weights);
        double[] direction = new double[n];
        boolean[] fixed = new boolean[n];
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < 3 * n; iteration++) {
            Arrays.setAll(slope, i -> fixed[i] ? 0 : slope[i]);
            double squared = Vectors.dot(slope, slope);
            double turn = squared / before;
            Arrays.setAll(direction, i -> turn * direction[i] - slope[i]);
            double[] bent = model.curvature(weights, direction);
            double length = Vectors.dot(direction, direction);
            double along = Vectors.dot(step, direction);
            double toEdge =
                    (Math.sqrt(along * along + length * (radius * radius - Vectors.dot(step, step))) - along) / length;
            double curvature = Vectors.dot(direction, bent);
            double stride = curvature > 0 ? Math.min(toEdge, squared / curvature) : toEdge;
            if (!(stride > 0 && stride < Double.POSITIVE_INFINITY)) {
                break;
            }
            int blocked = -1;
            for (int i = 0; i < n; i++) {
                double wanted = from[i] + step[i] + stride * direction[i];
                if (direction[i] != 0 && coordinates.inside(i, wanted) != wanted) {
                    stride = Math.max(0, (coordinates.inside(i, wanted) - from[i] - step[i]) / direction[i]);
                    blocked = i;
                }
            }
            Vectors.addRow(step, 0, n, direction, stride);
            Vectors.addRow(slope, 0, n, bent, stride);
            if (blocked >= 0) {
                fixed[blocked] = true;
            } else if (stride == toEdge) {
                break;
            }
            before = blocked >= 0 ? Double.POSITIVE_INFINITY : squared;
        }
        return step;
    }
}
