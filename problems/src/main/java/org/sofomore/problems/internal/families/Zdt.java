package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.problem.ZDT.ZDTProblemProvider;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Intervals;
import org.sofomore.problems.internal.fronts.Samples;

/** ZDT1 to ZDT6. Their fronts lie at the least distance g. */
final class Zdt implements Family {

    @Override
    public Stream<String> names() {
        return Family.numbered("ZDT%d", 6);
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("ZDT([1-6])").map(parts -> {
            int number = parts.number(1);
            return new TestProblem(name, "Zitzler, Deb and Thiele 2000")
                    .madeBy(FrameworkProblems.sized(new ZDTProblemProvider(), name))
                    .scalable(number != 5)
                    .frontOf(instance -> Optional.of(front(number, instance.getNumberOfVariables())))
                    .inPlatemo("");
        });
    }

    private static Front front(int number, int variables) {
        return new Front(
                switch (number) {
                    case 2 -> Samples.graph(Intervals.UNIT, x -> 1 - x * x);
                    case 3 -> Samples.graph(Intervals.whereLowest(Zdt::wave), Zdt::wave);
                    case 5 ->
                        IntStream.rangeClosed(1, 31)
                                .mapToObj(ones -> new double[] {ones, (variables - 1.0) / ones})
                                .toList();
                    case 6 -> Samples.graph(new Intervals(leastOfZdt6(), 1), x -> 1 - x * x);
                    default -> Samples.graph(Intervals.UNIT, x -> 1 - sqrt(x));
                });
    }

    private static double wave(double x) {
        return 1 - sqrt(x) - x * sin(10 * PI * x);
    }

    /** The first objective is least where its derivative vanishes, at tan(6πx) = 9π. */
    private static double leastOfZdt6() {
        double x = atan(9 * PI) / (6 * PI);
        return 1 - exp(-4 * x) * pow(sin(6 * PI * x), 6);
    }
}
