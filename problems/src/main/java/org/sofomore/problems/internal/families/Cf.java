package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.problem.CEC2009.CEC2009ProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** CF1 to CF10. */
final class Cf implements Family {
    /** The constraint of CF8 to CF10 is 0/0 at the sphere's pole, so their fronts end this angle before it. */
    private static final double NEAR_POLE = 1e-3;

    @Override
    public Stream<String> names() {
        return Family.numbered("CF%d", 10);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("CF([1-9]|10)")
                .map(parts -> new TestProblem(name, Uf.SOURCE)
                        .madeBy(FrameworkProblems.sized(new CEC2009ProblemProvider(), name))
                        .scalable(true)
                        .front(() -> of(parts.number(1)))
                        .inPlatemo(""));
    }

    private static Front of(int number) {
        return new Front(
                switch (number) {
                    case 1 -> Samples.curve(21, x -> new double[] {x, 1 - x});
                    case 2 -> Samples.graph(new Intervals(0, 0, 1 / 16.0, 0.25, 9 / 16.0, 1), x -> 1 - sqrt(x));
                    case 3 -> Samples.graph(new Intervals(0, 0, 0.5, sqrt(0.5), sqrt(0.75), 1), x -> 1 - x * x);
                    case 4, 5 -> Samples.graph(Intervals.UNIT, x -> 1 - x + Math.max(0, Math.min(0.125, x / 2 - 0.25)));
                    case 6, 7 ->
                        Samples.graph(
                                Intervals.UNIT,
                                x -> x <= 0.5 ? (1 - x) * (1 - x) : x <= 0.75 ? (1 - x) / 2 : sqrt(1 - x) / 4);
                    case 8 ->
                        IntStream.rangeClosed(0, 4)
                                .boxed()
                                .flatMap(i -> Samples.curve(Samples.SIZE / 5, x -> onMeridian(i / 4.0, x)).stream())
                                .toList();
                    default ->
                        Stream.concat(
                                        Stream.of(onMeridian(0, 1)),
                                        Samples.sphere(3).stream()
                                                .filter(s ->
                                                        Uf.PIECES.contains(s[0] * s[0] / (s[0] * s[0] + s[1] * s[1]))))
                                .toList();
                });
    }

    /** The constraint holds on the sphere for some values of the share f₁² / (f₁² + f₂²). */
    private static double[] onMeridian(double share, double height) {
        double angle = height * (PI / 2 - NEAR_POLE);
        return new double[] {sqrt(share) * cos(angle), sqrt(1 - share) * cos(angle), sin(angle)};
    }
}
