package org.sofomore.suite.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AnalyticalProblem;
import org.moeaframework.problem.DTLZ.DTLZ7;
import org.moeaframework.problem.Problem;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;
import org.sofomore.core.indicator.Archive;

/** Reference sets from a problem's definition, for the sizes at which the framework has none. */
final class TrueFronts {
    /** A lattice has at most so many points. A sample is cut down to a fifth of that. */
    private static final int SIZE = 10_000;

    private static final int SAMPLES = 20_000;

    /**
     * A front that is the image of the simplex. The function takes weights that sum to 1, and the objective's place
     * from 0.
     */
    private record Shape(String names, ToDoubleBiFunction<double[], Integer> value) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("(C1_)?DTLZ1", (w, j) -> w[j] / 2),
            new Shape("InvertedDTLZ1", (w, j) -> (1 - w[j]) / 2),
            new Shape("LSMOP[1-4]|MaF14", (w, j) -> w[j]),
            new Shape("MaF1", (w, j) -> 1 - w[j]),
            new Shape("DTLZ[2-4]|C1_DTLZ3|LSMOP[5-8]", TrueFronts::sphere),
            new Shape("WFG[4-9]|MaF12", (w, j) -> 2 * (j + 1) * sphere(w, j)),
            new Shape("MaF3|ConvexDTLZ2", (w, j) -> Math.pow(sphere(w, j), j == w.length - 1 ? 2 : 4)),
            new Shape("MaF4", (w, j) -> Math.scalb(1 - sphere(w, j), j + 1)),
            new Shape("MaF5", (w, j) -> Math.scalb(sphere(w, j), w.length - j)),
            new Shape("MaF15", (w, j) -> 1 - sphere(w, j)));

    private TrueFronts() {}

    /** No points if the front is not known. They are for minimisation. */
    static List<double[]> of(Problem problem) {
        String type = problem.getClass().getSimpleName();
        int objectives = problem.getNumberOfObjectives();
        if (problem.getClass().getName().startsWith("org.moeaframework.") && objectives > 1) {
            for (Shape shape : SHAPES) {
                if (type.matches(shape.names)) {
                    return lattice(objectives).stream()
                            .map(weights -> IntStream.range(0, objectives)
                                    .mapToDouble(j -> shape.value.applyAsDouble(weights, j))
                                    .toArray())
                            .toList();
                }
            }
            if (type.matches("LSMOP9|MaF2")) {
                return type.equals("MaF2") ? sample(() -> centred(problem)) : sample(new DTLZ7(objectives)::generate);
            }
        }
        // Those of the constrained forms that move the front inherit a generator that knows nothing of it.
        return problem instanceof AnalyticalProblem analytical && !type.startsWith("C3_")
                ? sample(analytical::generate)
                : List.of();
    }

    private static double sphere(double[] weights, int objective) {
        return weights[objective]
                / Math.sqrt(
                        Arrays.stream(weights).map(weight -> weight * weight).sum());
    }

    private static Solution centred(Problem problem) {
        Solution solution = problem.newSolution();
        RealVariable.setReal(
                solution,
                IntStream.range(0, problem.getNumberOfVariables())
                        .mapToDouble(i -> i < problem.getNumberOfObjectives() - 1 ? PRNG.nextDouble() : 0.5)
                        .toArray());
        problem.evaluate(solution);
        return solution;
    }

    /**
     * That of Das and Dennis. Where it is too coarse to have inner points, a second one is shrunk towards the centre.
     */
    private static List<double[]> lattice(int objectives) {
        int divisions = 1;
        int most = objectives <= 3 ? SIZE / 4 : SIZE / 2;
        while (CombinatoricsUtils.binomialCoefficientDouble(divisions + objectives, objectives - 1) <= most) {
            divisions++;
        }
        return new NormalBoundaryIntersectionGenerator(
                        objectives, new NormalBoundaryDivisions(divisions, divisions < objectives ? divisions : 0))
                .generate();
    }

    /**
     * Generators crowd some parts of a front, so the points are chosen to lie far apart, beginning with the extremes.
     */
    private static List<double[]> sample(Supplier<Solution> generator) {
        PRNG.setSeed(1);
        List<double[]> drawn = Stream.generate(generator)
                .limit(SAMPLES)
                .filter(Solution::isFeasible)
                .map(Solution::getCanonicalObjectiveValues)
                .toList();
        if (drawn.isEmpty()) {
            return drawn;
        }
        Archive<double[]> archive = Archive.of(drawn.get(0));
        drawn.forEach(point -> archive.add(point, point));
        return Spread.of(archive.values(), SIZE / 5);
    }
}
