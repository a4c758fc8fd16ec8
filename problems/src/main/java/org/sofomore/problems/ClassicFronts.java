package org.sofomore.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;

/**
 * The fronts of the framework's small classic problems, which belong to no family. Its files are not used, since most
 * stop short of the front's ends.
 */
final class ClassicFronts {
    private ClassicFronts() {}

    static Optional<TrueFront> of(Problem problem) {
        Optional<List<double[]>> points =
                switch (problem.getClass().getSimpleName()) {
                    case "Osyczka2" -> Optional.of(osyczka2(problem));
                    case "Tamaki" -> Optional.of(Samples.map(Samples.sphere(3), point -> Samples.scaled(point, -1)));
                    // The framework's files cannot confirm a sampled front of these.
                    case "Binh3", "Binh4", "Lis", "OKA1", "OKA2" -> Optional.empty();
                    default -> SampledFront.of(problem);
                };
        return points.map(TrueFront::new);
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
