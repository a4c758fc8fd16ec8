package org.sofomore.problems.internal.families;

import static org.sofomore.problems.internal.families.FormulaProblem.row;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/**
 * DTLZ1 or DTLZ3 with constraints on the variables, at the constants of pymoo. Type 1 cuts the front into strips,
 * type 2 is feasible only close to the front, and type 3 has both kinds of gap.
 */
final class DcDtlz implements Family {
    @Override
    public Stream<String> names() {
        return Stream.concat(Family.numbered("DC%d_DTLZ1_3", 3), Family.numbered("DC%d_DTLZ3_3", 3));
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("DC([1-3])_DTLZ([13])_([2-9]|[1-9]\\d)").map(parts -> {
            int m = parts.number(3);
            Form form = new Form(parts.number(1), parts.number(2) == 1, m, name.platemo());
            return new TestProblem(name, "Li, Chen, Fu and Yao 2019")
                    .formula(name.variables(m + (form.linear ? 4 : 9), Math.max(4, m)), m, form::values)
                    .scalable(true)
                    .front(() -> new Front(form.front()))
                    .inPlatemo("other constants in g or the constraints", () -> {
                        List<double[]> allowed = Samples.where(form.whole(), form::isAllowed);
                        // In many objectives the lattice misses all strips, and PlatEMO has no points.
                        return allowed.isEmpty() ? form.front() : allowed;
                    });
        });
    }

    private record Form(int type, boolean linear, int objectives, boolean platemo) {
        /** How many position variables are constrained. */
        private int cut() {
            return type == 1 ? 1 : type == 2 ? 0 : objectives - 1;
        }

        private int waves() {
            return platemo ? 3 : 5;
        }

        private double level() {
            return type == 1 && !platemo ? 0.95 : 0.5;
        }

        List<double[]> whole() {
            return Dtlz.of(linear ? 1 : 3, objectives).points();
        }

        List<double[]> front() {
            if (type == 2) {
                return whole();
            }
            Intervals allowed = Intervals.whereCosineReaches(waves(), 0, level());
            Stream<double[]> places = objectives == 2
                    ? allowed.grid(Samples.SIZE).mapToObj(FormulaProblem::row)
                    : Samples.cube(objectives - 1).stream()
                            .map(shares ->
                                    Samples.vector(shares.length, i -> i < cut() ? allowed.at(shares[i]) : shares[i]));
            return Samples.thinned(places.map(place -> shape(place, 0)).toList());
        }

        /** Whether the position variables behind a point of the whole front are feasible. */
        boolean isAllowed(double[] point) {
            // PlatEMO's lattice has 1e-6 for 0, which settles the variables that a point on an edge leaves open.
            double[] f = Samples.vector(objectives, j -> Math.max(point[j] * (linear ? 2 : 1), 1e-6));
            double[] x = new double[objectives - 1];
            // Some points lie just on an edge. So the ratios are taken in PlatEMO's order, which decides their
            // rounding.
            for (int i = x.length - 1; i >= 0; i--) {
                int last = objectives - 1 - i;
                x[i] = linear
                        ? 1
                                / (1
                                        + f[last]
                                                / f[0]
                                                * Arrays.stream(x, i + 1, x.length)
                                                        .reduce(1, (a, b) -> a * b))
                        : Math.atan2(f[last], Math.sqrt(StatUtils.sumSq(f, 0, last))) * 2 / Math.PI;
            }
            return Arrays.stream(x, 0, cut()).allMatch(value -> wave(value) <= 0);
        }

        double[] values(double[] x) {
            double g = (platemo && !linear ? 10 : 100) * Dtlz.rastrigin(x, objectives);
            double[] distance = type == 1
                    ? row()
                    : type == 3
                            ? row(wave(g))
                            : platemo
                                    ? row(wave(g), 0.5 - Math.exp(-g))
                                    : row(0.9 - Math.cos(3 * Math.PI * g / 100), 0.9 - Math.exp(-g / 100));
            return MathArrays.concatenate(shape(x, g), distance, Samples.vector(cut(), i -> wave(x[i])));
        }

        private double wave(double value) {
            return level() - Math.cos(waves() * Math.PI * value);
        }

        private double[] shape(double[] x, double g) {
            return Dtlz.shape(linear, x, objectives, (linear ? 0.5 : 1) * (1 + g));
        }
    }
}
