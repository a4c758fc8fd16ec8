package org.sofomore.suite.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.AdditiveEpsilonIndicator;
import org.moeaframework.core.indicator.Indicator;
import org.moeaframework.core.indicator.InvertedGenerationalDistancePlus;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.ProblemStub;
import org.sofomore.suite.study.ProblemFacts;

/** The framework's IGD+ and additive epsilon, on objectives that are minimised and scaled to the reference set's extent. */
final class Distances {
    private final ProblemFacts facts;
    private final double[] least;
    private final double[] extents;
    private final Indicator igdPlus;
    private final Indicator epsilon;

    /** The scaling is done here, since the framework's own refuses extents below 1e-10 and has rules by name. */
    private Distances(ProblemFacts facts) {
        this.facts = facts;
        int objectives = facts.signs().length;
        least = IntStream.range(0, objectives)
                .mapToDouble(j -> facts.range(j).getMin())
                .toArray();
        extents = IntStream.range(0, objectives)
                .mapToDouble(j -> facts.range(j).getMax() - least[j])
                .map(extent -> extent > 0 ? extent : 1)
                .toArray();
        Normalizer none =
                new Normalizer(
                        new double[objectives],
                        DoubleStream.generate(() -> 1).limit(objectives).toArray()) {
                    @Override
                    public NondominatedPopulation normalize(NondominatedPopulation population) {
                        return population;
                    }
                };
        NondominatedPopulation set = new Scaled(Arrays.stream(facts.referenceSet()));
        igdPlus = new InvertedGenerationalDistancePlus(new ProblemStub(objectives), set, none);
        epsilon = new AdditiveEpsilonIndicator(new ProblemStub(objectives), set, none);
    }

    static Optional<Distances> of(ProblemFacts facts) {
        return facts.referenceSet().length == 0 ? Optional.empty() : Optional.of(new Distances(facts));
    }

    /** The points are in the problem's own directions. No points are infinitely far. */
    double igdPlus(double[][] points) {
        return igdPlus.evaluate(new Scaled(Arrays.stream(points).map(facts::flip)));
    }

    double epsilon(double[][] points) {
        return epsilon.evaluate(new Scaled(Arrays.stream(points).map(facts::flip)));
    }

    private final class Scaled extends NondominatedPopulation {
        Scaled(Stream<double[]> points) {
            points.forEach(point -> {
                Solution solution = new Solution(0, point.length);
                for (int j = 0; j < point.length; j++) {
                    solution.setObjectiveValue(j, (point[j] - least[j]) / extents[j]);
                }
                forceAddWithoutCheck(solution);
            });
        }
    }
}
