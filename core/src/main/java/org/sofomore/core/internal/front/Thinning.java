package org.sofomore.core.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;

/** Cuts mutually non-dominated points down to a number, by dropping those that are most nearly covered by another. */
public final class Thinning {
    private Thinning() {}

    /**
     * Keeps the order and the corners. In two objectives the points must be sorted. Somewhat more may be left than
     * asked for, since a point stays if the one that would stand in for it has gone.
     */
    public static List<Point> of(List<Point> all, int keep, Frame frame) {
        int excess = all.size() - keep;
        if (excess <= 0) {
            return all;
        }
        int[] witnesses = new int[all.size()];
        double[] worth = worth(all, frame, witnesses);
        double[] sorted = worth.clone();
        Arrays.sort(sorted);
        boolean[] gone = new boolean[worth.length];
        List<Point> kept = new ArrayList<>(worth.length);
        for (int i = 0; i < gone.length; i++) {
            gone[i] = i - kept.size() < excess && !(worth[i] > sorted[excess - 1]) && !gone[witnesses[i]];
            if (!gone[i]) {
                kept.add(all.get(i));
            }
        }
        return kept;
    }

    /**
     * How much would be lost with each point. In two objectives that is its area, and in more its {@linkplain
     * DominanceIndex#margin margin}. A point's witness is the point that would stand in for it.
     */
    static double[] worth(List<Point> all, Frame frame, int[] witnesses) {
        double[][] points = frame.scaled(all);
        double[] worth = Vectors.filled(points.length, Double.POSITIVE_INFINITY);
        if (points[0].length == 2) {
            for (int i = 1; i < points.length - 1; i++) {
                worth[i] = (points[i + 1][0] - points[i][0]) * (points[i - 1][1] - points[i][1]);
                witnesses[i] = i - 1;
            }
            return worth;
        }
        DominanceIndex index = new DominanceIndex(all, frame);
        for (int i = 0; i < points.length; i++) {
            worth[i] = index.margin(all.get(i).objectives, i);
            witnesses[i] = index.witness();
        }
        for (int corner : Corners.of(points).positions()) {
            worth[corner] = Double.POSITIVE_INFINITY;
        }
        return worth;
    }
}
