package org.sofomore.algorithms.internal.rivals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;

/**
 * AGE-MOEA-II, of Panichella (2022). It fits the curvature p of the surface on which the sum of f^p is 1 to the first
 * front, and spreads that front by distances along the surface.
 */
public final class AgeMoea2 extends Rival {
    private static final double LEAST_CURVATURE = 0.1;
    private static final double MOST_CURVATURE = 20;

    public AgeMoea2(Problem problem) {
        super("AGE-MOEA-II", problem, null, 30);
    }

    @Override
    public void initialize() {
        super.initialize();
        select(members());
    }

    @Override
    protected void iterate() {
        List<Solution> all = members();
        all.addAll(
                generation(() -> getPopulation().get(tournament(getPopulation().size(), Comparator.naturalOrder()))));
        select(all);
    }

    /** The survivors stand in the order of their fronts and then of their scores, which is the tournaments' order. */
    private void select(List<Solution> all) {
        int size = getInitialPopulationSize();
        List<List<Solution>> fronts = fronts(all, size);
        double[] ideal = Points.least(Points.of(fronts.get(0)));
        double[][] translated = Points.translated(Points.of(fronts.get(0)), ideal);
        int[] extremes = extremes(translated);
        double[] intercepts = Points.intercepts(
                Arrays.stream(extremes).mapToObj(i -> translated[i]).toArray(double[][]::new),
                Points.greatest(translated));
        double[][] first = Points.scaled(translated, intercepts);
        double p = curvature(first, extremes);
        List<Solution> survivors = new ArrayList<>();
        Arrays.stream(spread(first, extremes, p, size))
                .mapToObj(fronts.get(0)::get)
                .forEach(survivors::add);
        for (List<Solution> front : fronts.subList(1, fronts.size())) {
            double[][] points = Points.scaled(Points.translated(Points.of(front), ideal), intercepts);
            Arrays.stream(Points.order(points.length, i -> norm(points[i], p)))
                    .mapToObj(front::get)
                    .forEach(survivors::add);
        }
        replaceMembers(survivors.subList(0, size));
    }

    /** For each axis, the point that is nearest to it, with every objective in units of the front's extent. */
    private static int[] extremes(double[][] translated) {
        double[][] points = Points.scaled(translated, Points.greatest(translated));
        return IntStream.range(0, points[0].length)
                .map(axis -> Points.argmin(
                        points.length, i -> Points.dot(points[i], points[i]) - points[i][axis] * points[i][axis]))
                .toArray();
    }

    /** Solves sum f^p = 1 by Newton's method, at the point that is nearest to the diagonal. */
    private static double curvature(double[][] points, int[] extremes) {
        double[] central = points[
                Points.argmin(
                        points.length,
                        i -> Arrays.stream(extremes).anyMatch(extreme -> extreme == i)
                                ? Double.POSITIVE_INFINITY
                                : Points.dot(points[i], points[i])
                                        - Math.pow(StatUtils.sum(points[i]), 2) / points[i].length)];
        double p = 1;
        double step = 1;
        for (int k = 0; k < 100 && Math.abs(step) > 1e-3; k++) {
            double sum = 0;
            double slope = 0;
            for (double value : central) {
                sum += Math.pow(value, p);
                slope += value > 0 ? Math.pow(value, p) * Math.log(value) : 0;
            }
            step = Math.log(sum) * sum / slope;
            p -= step;
        }
        return p > LEAST_CURVATURE ? Math.min(p, MOST_CURVATURE) : 1;
    }

    /** The extremes, and then each time the point that is farthest from its two nearest chosen ones, for its norm. */
    private static int[] spread(double[][] points, int[] extremes, double p, int size) {
        double[] norms =
                Arrays.stream(points).mapToDouble(point -> norm(point, p)).toArray();
        double[][] projected = new double[points.length][];
        Arrays.setAll(projected, i -> MathArrays.scale(1 / norms[i], points[i]));
        double[] nearest = new double[points.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        double[] second = nearest.clone();
        boolean[] taken = new boolean[points.length];
        int[] first = Arrays.stream(extremes).distinct().toArray();
        int[] chosen = new int[Math.min(size, points.length)];
        for (int k = 0; k < chosen.length; k++) {
            int count = k;
            chosen[k] = k < first.length
                    ? first[k]
                    : Points.argmin(
                            points.length,
                            i -> taken[i]
                                    ? Double.POSITIVE_INFINITY
                                    : -(nearest[i] + (count > 1 ? second[i] : 0)) / norms[i]);
            taken[chosen[k]] = true;
            for (int i = 0; i < points.length; i++) {
                // No way along the surface is shorter than the straight one.
                if (!taken[i] && MathArrays.distance(projected[i], projected[chosen[k]]) < second[i]) {
                    double distance = geodesic(projected[i], projected[chosen[k]], p);
                    second[i] = Math.min(second[i], Math.max(nearest[i], distance));
                    nearest[i] = Math.min(nearest[i], distance);
                }
            }
        }
        return chosen;
    }

    /** The way between two points of the surface through the projection of their midpoint. */
    private static double geodesic(double[] a, double[] b, double p) {
        double[] middle = MathArrays.ebeAdd(a, b);
        MathArrays.scaleInPlace(1 / norm(middle, p), middle);
        return MathArrays.distance(a, middle) + MathArrays.distance(middle, b);
    }

    private static double norm(double[] point, double p) {
        double sum = 0;
        for (double value : point) {
            sum += Math.pow(Math.abs(value), p);
        }
        return Math.max(Double.MIN_NORMAL, Math.pow(sum, 1 / p));
    }
}
