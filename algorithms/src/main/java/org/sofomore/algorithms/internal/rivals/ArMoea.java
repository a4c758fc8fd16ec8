package org.sofomore.algorithms.internal.rivals;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.core.indicator.Archive;

/**
 * AR-MOEA, of Tian, Cheng, Zhang, Cheng and Jin (2018). It selects by {@link IgdNs}. Reference points that the front
 * does not reach give way to points of an archive.
 */
public final class ArMoea extends Rival {
    /** The archive's size, as a multiple of the number of reference points. */
    private static final int ARCHIVED = 3;

    private static final double SMALL = 1e-6;

    private double[][] lattice = {};
    private double[][] references = {};
    private double[][] archived = {};
    private double[] ideal = {};
    private double[] extents = {};

    public ArMoea(Problem problem) {
        super("AR-MOEA", problem, null, 20);
    }

    @Override
    public void initialize() {
        lattice = Lattice.directions(getInitialPopulationSize(), problem.getNumberOfObjectives());
        references = lattice;
        super.initialize();
        adaptReferences(members());
    }

    @Override
    protected void iterate() {
        List<Solution> all = members();
        Comparator<Integer> fitter = matingOrder(all);
        List<Solution> offspring = generation(() -> all.get(tournament(all.size(), fitter)));
        adaptReferences(offspring);
        all.addAll(offspring);
        int size = getInitialPopulationSize();
        List<List<Solution>> fronts = fronts(all, size);
        List<Solution> last = fronts.remove(fronts.size() - 1);
        List<Solution> survivors = new ArrayList<>();
        fronts.forEach(survivors::addAll);
        int room = size - survivors.size();
        if (last.get(0).isFeasible()) {
            indicator(last).shrink(room).mapToObj(last::get).forEach(survivors::add);
            measureExtents(Points.of(survivors));
        } else {
            survivors.addAll(last.subList(0, room));
        }
        replaceMembers(survivors);
    }

    private IgdNs indicator(List<Solution> solutions) {
        return new IgdNs(Points.translated(Points.of(solutions), ideal), references);
    }

    /** The lesser violation wins, and then the greater contribution to the indicator. */
    private Comparator<Integer> matingOrder(List<Solution> members) {
        int[] feasible = IntStream.range(0, members.size())
                .filter(i -> members.get(i).isFeasible())
                .toArray();
        double[] fitness = new double[members.size()];
        if (feasible.length > 1) {
            double[] losses = indicator(
                            Arrays.stream(feasible).mapToObj(members::get).toList())
                    .losses();
            IntStream.range(0, feasible.length).forEach(k -> fitness[feasible[k]] = losses[k]);
        }
        return Comparator.<Integer>comparingDouble(i -> members.get(i).getSumOfConstraintViolations())
                .thenComparingDouble(i -> -fitness[i]);
    }

    private void measureExtents(double[][] points) {
        extents = Arrays.stream(MathArrays.ebeSubtract(Points.greatest(points), ideal))
                .map(extent -> extent < SMALL ? 1 : extent)
                .toArray();
    }

    private void adaptReferences(List<Solution> newcomers) {
        Archive<double[]> best = Archive.of(new double[problem.getNumberOfObjectives()]);
        Stream.concat(
                        Arrays.stream(archived),
                        newcomers.stream().filter(Solution::isFeasible).map(Solution::getCanonicalObjectiveValues))
                .forEach(point -> best.add(point, point));
        double[][] points = best.values().toArray(double[][]::new);
        archived = points;
        if (ideal.length > 0) {
            ideal = Points.least(ideal, Points.least(points));
        } else if (points.length > 0) {
            ideal = Points.least(points);
            measureExtents(points);
        }
        if (points.length < 2) {
            references = lattice;
            return;
        }
        double[][] translated = Points.translated(points, ideal);
        double[][] scaled = Arrays.stream(lattice)
                .map(direction -> MathArrays.ebeMultiply(direction, extents))
                .toArray(double[][]::new);
        double[][] distances = IgdNs.distances(translated, scaled);
        int[] contributing =
                Arrays.stream(distances).mapToInt(Points::argmin).distinct().toArray();
        int[] valid = Arrays.stream(contributing)
                .map(i -> Points.argmin(scaled.length, r -> distances[r][i]))
                .distinct()
                .toArray();
        int[] kept = widenByAngle(translated, contributing, ARCHIVED * lattice.length);
        archived = Arrays.stream(kept).mapToObj(i -> points[i]).toArray(double[][]::new);
        double[][] candidates = Stream.concat(
                        Arrays.stream(valid).mapToObj(r -> scaled[r]),
                        Arrays.stream(kept).mapToObj(i -> translated[i]))
                .toArray(double[][]::new);
        references = Arrays.stream(widenByAngle(
                        candidates, IntStream.range(0, valid.length).toArray(), lattice.length))
                .mapToObj(i -> candidates[i])
                .toArray(double[][]::new);
    }

    /** Adds to the first indices, one by one, the point whose angle to the chosen ones is greatest. */
    private static int[] widenByAngle(double[][] points, int[] first, int size) {
        double[][] units = Arrays.stream(points).map(Points::unit).toArray(double[][]::new);
        double[][] columns = Points.columns(units);
        double[] products = new double[points.length];
        double[] cosines = new double[points.length];
        int[] chosen = Arrays.copyOf(first, Math.min(size, points.length));
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = k < first.length ? first[k] : Points.argmin(cosines);
            Points.dots(columns, units[chosen[k]], products);
            for (int i = 0; i < cosines.length; i++) {
                cosines[i] = Math.max(cosines[i], products[i]);
            }
            cosines[chosen[k]] = Double.POSITIVE_INFINITY;
        }
        return chosen;
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        super.saveState(stream);
        stream.writeObject(new double[][][] {lattice, references, archived, {ideal, extents}});
    }

    @Override
    public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        super.loadState(stream);
        double[][][] state = (double[][][]) stream.readObject();
        lattice = state[0];
        references = state[1];
        archived = state[2];
        ideal = state[3][0];
        extents = state[3][1];
    }
}
