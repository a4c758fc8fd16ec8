package org.sofomore.problems.internal.families;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.problem.LSMOP.LSMOP;
import org.moeaframework.problem.LSMOP.LSMOPProblemProvider;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Samples;

/** LSMOP1 to LSMOP9, whose fronts have the shapes of DTLZ. */
final class Lsmop implements Family {
    private static final String OUT_OF_BOUNDS =
            "This is the usual front, as in published tables. At some sizes, its part with x1 above 0.9 needs variables beyond their bounds.";

    @Override
    public Stream<String> names() {
        return Family.numbered("LSMOP%d_3", 9);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("LSMOP([1-9])" + Name.OBJECTIVES).map(parts -> {
            int m = parts.objectives(2);
            TestProblem problem = sized(
                    new TestProblem(name, "Cheng, Jin, Olhofer and Sendhoff 2017"),
                    name,
                    m,
                    5,
                    100 * m,
                    () -> FrameworkProblems.problem(new LSMOPProblemProvider(), name));
            return parts.number(1) == 9 ? Dtlz.withFront(problem, 7, m) : problem.front(() -> of(parts.number(1), m));
        });
    }

    /**
     * Shares the distance variables among the objectives by the logistic map, in so many equal parts each. The
     * authors' code of 2018 rounds the parts up, and so adds variables. PlatEMO rounds them down and keeps the size.
     * So does a size below 10 m², where rounding up would add too many.
     */
    static TestProblem sized(TestProblem problem, Name name, int m, int parts, int usual, Supplier<Problem> stock) {
        int asked = name.variables(usual, m + 2);
        boolean exact = name.platemo() || (name.variables() > 0 && asked < 10 * m * m);
        double[] shares = MathArrays.normalizeArray(
                DoubleStream.iterate(3.8 * 0.1 * 0.9, c -> 3.8 * c * (1 - c))
                        .limit(m)
                        .toArray(),
                1);
        int[] lengths = Arrays.stream(shares)
                .mapToInt(share -> (int)
                        (exact
                                ? share * (asked - m + 1) / parts
                                : Math.ceil(Math.round(share * asked) / (double) parts)))
                .toArray();
        Name.require(
                Arrays.stream(lengths).allMatch(length -> length > 0),
                "it has too few variables for its groups; give at least " + usual);
        return problem.scalable(true)
                .inPlatemo(exact ? "" : "exactly " + asked + " variables, in other groups")
                .madeBy(() -> {
                    Problem instance = stock.get();
                    FrameworkProblems.set(instance, LSMOP.class, "NNg", lengths);
                    FrameworkProblems.set(
                            instance,
                            LSMOP.class,
                            "D",
                            exact
                                    ? asked
                                    : m - 1 + parts * Arrays.stream(lengths).sum());
                    return instance;
                });
    }

    static Front of(int number, int objectives) {
        // On these, the optimum of Rosenbrock's function can lie beyond a variable's upper bound.
        boolean bounded = number == 3 || number == 6 || number == 7;
        return new Front(
                number <= 4 ? Samples.simplex(objectives) : Samples.sphere(objectives), bounded ? OUT_OF_BOUNDS : "");
    }
}
