package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.problem.LZ.LZProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Samples;

/** LZ1 to LZ9, whose fronts have the shapes of ZDT1, ZDT2 and DTLZ2. PlatEMO calls them MOEADDE_F1 to F9. */
final class Lz implements Family {
    @Override
    public Stream<String> names() {
        return Family.numbered("LZ%d", 9);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("LZ([1-9])").map(parts -> {
            int number = parts.number(1);
            int m = number == 6 ? 3 : 2;
            TestProblem problem = new TestProblem(name, "Li and Zhang 2009")
                    .front(() -> new Front(
                            m == 3
                                    ? Samples.sphere(3)
                                    : Samples.curve(Samples.SIZE, x -> shape(number, new double[] {x}))))
                    .inPlatemo("other scales, and the distance terms in another order");
            if (!name.platemo()) {
                return problem.madeBy(FrameworkProblems.sized(new LZProblemProvider(), name));
            }
            int n = name.variables(number >= 6 && number <= 8 ? 10 : 30, m + 2);
            double lower = number == 6 ? -2 : number == 1 || number == 7 || number == 8 ? 0 : -1;
            return problem.scalable(true)
                    .formula(
                            Samples.vector(n, i -> i < m - 1 ? 0 : lower),
                            Samples.vector(n, i -> i < m - 1 ? 1 : m - 1),
                            m,
                            x -> {
                                double[] f = shape(number, x);
                                return Samples.vector(m, j -> f[j] + distance(number, x, m, j + 1));
                            });
        });
    }

    private static double[] shape(int number, double[] x) {
        return number == 6
                ? Dtlz.shape(false, x, 3, 1)
                : new double[] {x[0], 1 - (number == 9 ? x[0] * x[0] : Math.sqrt(x[0]))};
    }

    /** Objective k has every m-th variable. Both are counted from 1, as in the paper. */
    private static double distance(int number, double[] x, int m, int k) {
        double sum = 0;
        double product = 1;
        int count = 0;
        for (int j = k == m ? m : k + m; j <= x.length; j += m) {
            double y = x[j - 1] - optimal(number, x, j);
            sum += number == 7 ? 4 * y * y - cos(8 * PI * y) + 1 : y * y;
            product *= number == 8 ? cos(20 * PI * y / Math.sqrt(j)) : 1;
            count++;
        }
        return 2 * (number == 8 ? 4 * sum - 2 * product + 2 : sum) / count;
    }

    private static double optimal(int number, double[] x, int j) {
        double angle = 6 * PI * x[0] + j * PI / x.length;
        return switch (number) {
            case 2, 9 -> sin(angle);
            case 3, 4 -> 0.8 * x[0] * (j % 2 == 0 ? sin(angle) : cos(number == 4 ? angle / 3 : angle));
            case 5 -> x[0] * (0.3 * x[0] * cos(4 * angle) + 0.6) * (j % 2 == 0 ? sin(angle) : cos(angle));
            case 6 -> 2 * x[1] * sin(angle - 4 * PI * x[0]);
            default -> StrictMath.pow(x[0], 0.5 + 1.5 * (j - 2) / (x.length - 2));
        };
    }
}
