package org.sofomore.problems.internal.families;

import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.problem.CEC2009.CEC2009ProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** UF1 to UF13. */
final class Uf implements Family {
    /** Where sin(4πx) is not positive. */
    static final Intervals PIECES = new Intervals(0, 0, 0.25, 0.5, 0.75, 1);

    static final String SOURCE = "Zhang, Zhou, Zhao, Suganthan, Liu and Tiwari 2008";

    @Override
    public Stream<String> names() {
        return Family.numbered("UF%d", 13);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("UF([1-9]|1[0-3])").map(parts -> {
            int number = parts.number(1);
            TestProblem problem = new TestProblem(name, SOURCE)
                    .madeBy(FrameworkProblems.sized(new CEC2009ProblemProvider(), name))
                    .scalable(number <= 10)
                    .frontOf(instance -> Optional.of(of(number, instance.getNumberOfObjectives())));
            return number <= 10 ? problem.inPlatemo("") : problem;
        });
    }

    private static Front of(int number, int objectives) {
        return number == 13
                ? Wfg.of(1, objectives)
                : new Front(
                        switch (number) {
                            case 1, 2, 3 -> Samples.graph(Intervals.UNIT, x -> 1 - Math.sqrt(x));
                            case 4 -> Samples.graph(Intervals.UNIT, x -> 1 - x * x);
                            case 5 -> Samples.curve(21, x -> new double[] {x, 1 - x});
                            case 6 -> Samples.graph(PIECES, x -> 1 - x);
                            case 7 -> Samples.simplex(2);
                            case 8, 10 -> Samples.sphere(3);
                            case 9 ->
                                Samples.simplex(3).stream()
                                        .filter(w -> 3 * Math.min(w[0], w[1]) <= Math.max(w[0], w[1]) + 1e-12)
                                        .toList();
                            default ->
                                Samples.map(Samples.sphere(objectives), s -> Samples.vector(objectives, j -> 1 + s[j]));
                        },
                        number <= 10
                                ? ""
                                : "This is the usual front, as in published tables. The variables' bounds cut off about "
                                        + (number == 11 ? 35 : 70) + "% of it.");
    }
}
