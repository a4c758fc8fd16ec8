package org.sofomore.core.internal.front;

/** For each objective, the point of a set that lies nearest to its axis: worst in it, and best in the others. */
public record Corners(int[] positions, double[] purities) {
    /** A purity is the objective's share of the point's distance from the ideal. The points are in comparable units. */
    public static Corners of(double[][] points) {
        double[] ideal = points[0].clone();
        for (double[] point : points) {
            for (int j = 0; j < ideal.length; j++) {
                ideal[j] = Math.min(ideal[j], point[j]);
            }
        }
        Corners corners = new Corners(new int[ideal.length], new double[ideal.length]);
        for (int i = 0; i < points.length; i++) {
            double sum = 0;
            for (int j = 0; j < ideal.length; j++) {
                sum += points[i][j] - ideal[j];
            }
            for (int j = 0; j < ideal.length; j++) {
                double purity = (points[i][j] - ideal[j]) / sum;
                if (purity > corners.purities[j]) {
                    corners.purities[j] = purity;
                    corners.positions[j] = i;
                }
            }
        }
        return corners;
    }
}
