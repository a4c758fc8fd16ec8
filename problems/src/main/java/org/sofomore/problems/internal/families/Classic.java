package org.sofomore.problems.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.misc.MiscProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.SampledFront;
import org.sofomore.problems.internal.fronts.Samples;

/** The framework's small classic problems. Its files of fronts are not used, since most stop short of the ends. */
final class Classic implements Family {

    private static final MiscProblemProvider PROVIDER = new MiscProblemProvider();

    @Override
    public Stream<String> names() {
        return PROVIDER.getRegisteredProblems().stream();
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return names().filter(name.base()::equalsIgnoreCase).findFirst().map(known -> {
            TestProblem problem = new TestProblem(name, "the MOEA Framework, mostly after Van Veldhuizen 1999")
                    .madeBy(FrameworkProblems.sized(PROVIDER, name));
            // The framework's files cannot confirm a sampled front of these, or they have too many variables.
            if (!known.matches("Binh[34]|Lis|OKA[12]|Quagliarella")) {
                problem.frontOf(
                        instance -> of(instance).map(front -> name.platemo() ? front.but(Front.NOT_PLATEMO) : front));
            }
            return switch (known) {
                case "Binh3", "Binh4", "Kita", "Obayashi", "Osyczka", "Quagliarella", "Tamaki" ->
                    problem.unchecked("pymoo, jMetal and PlatEMO do not have it");
                case "Belegundu", "Jimenez" ->
                    problem.unchecked("its constraints have a second source at one point only");
                case "Viennet", "Viennet2", "Viennet3", "Viennet4" -> problem.inPlatemo("another reference set");
                default -> problem;
            };
        });
    }

    private static Optional<Front> of(Problem problem) {
        Optional<List<double[]>> points =
                switch (problem.getName()) {
                    case "Osyczka2" -> Optional.of(osyczka2(problem));
                    case "Tamaki" -> Optional.of(Samples.map(Samples.sphere(3), point -> Samples.scaled(point, -1)));

                    default -> SampledFront.of(problem);
                };
        return points.map(Front::new);
    }

    /** Its Pareto set lies on five segments, which follow its constraints and bounds. */
    private static List<double[]> osyczka2(Problem problem) {
        Stream<DoubleFunction<double[]>> segments = Stream.of(
                t -> new double[] {5, 1, 1 + 4 * t, 0, 5, 0},
                t -> new double[] {5, 1, 1 + 4 * t, 0, 1, 0},
                t -> new double[] {2 + 3 * t, t, 1, 0, 1, 0},
                t -> new double[] {0, 2, 1 + 4 * t, 0, 1, 0},
                t -> new double[] {t, 2 - t, 1, 0, 1, 0});
        return Samples.thinned(Samples.nonDominated(segments.flatMap(
                        segment -> Samples.curve(Samples.SIZE / 4, segment).stream())
                .map(x -> Samples.evaluated(problem, x).getObjectiveValues())
                .toList()));
    }
}
