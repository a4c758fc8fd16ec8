package org.sofomore.problems.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** DTLZ1 to DTLZ4 and WFG1 to WFG9 with their objectives negated. The fronts lie at the greatest distance. */
final class Minus implements Family {
    private static final String PREFIX = "Minus_";

    @Override
    public Stream<String> names() {
        return Stream.concat(Family.numbered(PREFIX + "DTLZ%d_3", 4), Family.numbered(PREFIX + "WFG%d_3", 9));
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match(PREFIX + "(?:DTLZ([1-4])|WFG([1-9]))" + Name.OBJECTIVES)
                .map(parts -> {
                    Name plain =
                            new Name(name.base().substring(PREFIX.length()), name.positions(), name.variables(), false);
                    TestProblem original = (parts.has(1) ? new Dtlz() : new Wfg())
                            .find(plain)
                            .orElseThrow()
                            .checkedSuffixes();
                    int m = parts.objectives(3);
                    return new TestProblem(name, "Ishibuchi, Setoguchi, Masuda and Nojima 2017")
                            .madeBy(() -> new Negated(
                                    name.toString(), original.create().orElseThrow()))
                            .scalable(true)
                            .positioned()
                            .frontOf(problem -> Optional.of(
                                    parts.has(1)
                                            ? dtlz(parts.number(1), m, problem.getNumberOfVariables() - m + 1)
                                            : wfg(parts.number(2), m)));
                });
    }

    private static Front dtlz(int number, int objectives, int distances) {
        // The highest peak of the multimodal term is the outermost, just beyond 0.45.
        double peak = Intervals.firstWhere(d -> d + 10 * Math.PI * Math.sin(20 * Math.PI * d) < 0, 0.45, 0.46);
        double term = number % 2 == 0 ? 0.25 : 100 * (1 + peak * peak - Math.cos(20 * Math.PI * peak));
        return Dtlz.of(number, objectives).map(f -> Samples.scaled(f, -1 - distances * term));
    }

    /** The distance adds up to 1 to each objective. There WFG3 is a whole simplex, and WFG2's last piece dominates. */
    private static Front wfg(int number, int m) {
        UnaryOperator<double[]> stretched = h -> Samples.vector(m, j -> 2 * (j + 1) * h[j]);
        List<double[]> points =
                switch (number) {
                    case 2 ->
                        Samples.thinned(Samples.map(
                                Samples.cube(m - 1),
                                x -> stretched.apply(Wfg.convexShape(
                                        Samples.vector(m - 1, i -> i == 0 ? 0.9 + x[0] / 10 : x[i]),
                                        m,
                                        Wfg::disconnected))));
                    case 3 -> Samples.map(Samples.simplex(m), stretched);
                    default -> Wfg.of(number, m).points();
                };
        return new Front(Samples.map(points, f -> Samples.vector(m, j -> -1 - f[j])));
    }

    private static final class Negated extends ProblemWrapper {
        private final String name;

        Negated(String name, Problem original) {
            super(original);
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public void evaluate(Solution solution) {
            super.evaluate(solution);
            solution.setObjectiveValues(Samples.scaled(solution.getObjectiveValues(), -1));
        }
    }
}
