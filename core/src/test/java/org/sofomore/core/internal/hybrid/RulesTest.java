package org.sofomore.core.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sofomore.core.Schedule;
import org.sofomore.core.internal.front.History;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.loop.Plan;
import org.sofomore.core.internal.loop.RunState;
import org.sofomore.core.internal.loop.Screening;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.placement.Placement;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** The rules inside the searchers, each on a problem that needs it. All variables run from 0 to 1. */
class RulesTest {
    private static final int DIMENSION = 4;

    private final Plan plan = new Plan(
            new Coordinates(new double[DIMENSION], ones(), new boolean[DIMENSION], new double[DIMENSION], ones()),
            2,
            3,
            0.2,
            8,
            1e-12,
            false,
            Schedule.permutation()::round,
            (number, start) -> Cma.full(start));
    private Context context = context(1);

    private Context context(long seed) {
        return new Context(plan, new History(2, new double[] {2, 2}, 0, 1000, false), new Generator(seed));
    }

    /** The least count of five runs, each in a new context with its own seed. */
    private long least(LongSupplier count) {
        long least = Long.MAX_VALUE;
        for (int seed = 1; seed <= 5; seed++) {
            context = context(seed);
            least = Math.min(least, count.getAsLong());
        }
        return least;
    }

    private static double[] ones() {
        return Vectors.filled(DIMENSION, 1);
    }

    /** The first variable runs along the front, and the others lead to it at 0.3. */
    private static double[] valley(double[] x) {
        double off =
                Arrays.stream(x, 1, x.length).map(v -> (v - 0.3) * (v - 0.3)).sum();
        return new double[] {x[0] + off, 1 - x[0] + off};
    }

    private static Point point(UnaryOperator<double[]> function, double... variables) {
        return new Point(variables, function.apply(variables), new double[0], 0, null);
    }

    private Portfolio portfolio(Searcher<?>... searchers) {
        List<Portfolio.Arm> arms = Arrays.stream(searchers)
                .map(searcher -> new Portfolio.Arm(searcher, 0.5, 0))
                .toList();
        return new Portfolio(context, arms, arms.get(arms.size() - 1));
    }

    private static List<Point> run(Portfolio portfolio, UnaryOperator<double[]> function, int budget) {
        List<Point> points = new ArrayList<>();
        while (points.size() < budget) {
            Proposal<Portfolio.Pull<?>> proposal = portfolio.propose();
            points.add(point(function, proposal.variables()));
            portfolio.take(points.get(points.size() - 1), proposal.memo());
        }
        return points;
    }

    /** Proposes new points of the front while it is lucky, and dominated ones otherwise. */
    private final class Gambler implements Searcher<Memo.None> {
        private final BooleanSupplier lucky;
        private int asked;

        Gambler(BooleanSupplier lucky) {
            this.lucky = lucky;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public Proposal<Memo.None> propose() {
            asked++;
            double rest = lucky.getAsBoolean() ? 0.3 : 1;
            return context.proposal(new double[] {context.random().nextDouble(), rest, rest, rest}, new Memo.None());
        }

        @Override
        public Memo.None memo(double[] numbers) {
            return new Memo.None();
        }

        @Override
        public void learn(Point point, Memo.None memo, double gain) {}

        @Override
        public void transfer(Store state) {}
    }

    /** The floors take all evaluations here, so only the merits can shift them. */
    @Test
    void aSearcherThatHasGainedKeepsMoreOfTheEvaluationsThroughADrought() {
        assertThat(least(() -> {
                    Gambler proven = new Gambler(() -> context.history().evaluations() < 2000);
                    Portfolio portfolio = portfolio(proven, new Gambler(() -> false));
                    run(portfolio, RulesTest::valley, 2000);
                    proven.asked = 0;
                    run(portfolio, RulesTest::valley, 200);
                    return proven.asked;
                }))
                .isGreaterThan(140);
    }

    @Test
    void theCoordinateSearchJumpsAndComesDownElsewhereOnTheFront() {
        // The Pareto set is bent, so a line along the first variable leaves it.
        UnaryOperator<double[]> bent = x -> valley(new double[] {x[0], x[1] - 0.6 * x[0], x[2], x[3]});
        assertThat(least(() -> {
                    Portfolio portfolio = portfolio(new CoordinateSearch(context));
                    portfolio.take(point(bent, 0.5, 0.9, 0.9, 0.9), null);
                    return run(portfolio, bent, 150).stream()
                            .filter(point -> Vectors.sum(point.objectives) < 1 + 1e-4)
                            .map(point -> point.variables[0])
                            .distinct()
                            .count();
                }))
                .isGreaterThan(1);
    }

    @Test
    void theGeneticAlgorithmBreedsFromWhatOthersHaveFound() {
        // Nothing leads to the good region.
        UnaryOperator<double[]> needle = x -> x[1] == 0.3 && x[2] == 0.3 ? valley(x) : new double[] {1.9, 1.9};
        assertThat(least(() -> {
                    Portfolio portfolio = portfolio(new GeneticAlgorithm(context));
                    run(portfolio, needle, 100);
                    IntStream.range(0, 10).forEach(i -> portfolio.take(point(needle, i / 10.0, 0.3, 0.3, 0.3), null));
                    return run(portfolio, needle, 100).stream()
                            .filter(point -> point.objectives[0] < 1.9)
                            .count();
                }))
                .isGreaterThan(30);
    }

    @Test
    void theGeneticAlgorithmFollowsABentParetoSetByMatingNeighbours() {
        UnaryOperator<double[]> bent = x -> valley(IntStream.range(0, DIMENSION)
                .mapToDouble(i -> i == 0 ? x[0] : x[i] - 0.2 - 0.4 * Math.sin(6 * x[0] + i))
                .toArray());
        assertThat(least(() -> {
                    Portfolio portfolio = portfolio(new GeneticAlgorithm(context));
                    run(portfolio, bent, 15_000);
                    return run(portfolio, bent, 5000).stream()
                            .filter(point -> Vectors.sum(point.objectives) < 1.02)
                            .count();
                }))
                .isGreaterThan(2100);
    }

    @Test
    void aKernelMovesToAStretchThatOthersHaveFound() {
        UnaryOperator<double[]> island = x -> x[1] == 0.9 ? new double[] {-1, 1.5} : valley(x);
        assertThat(least(() -> {
                    RunState run = new RunState(plan, context.random().nextLong(), kernel -> Screening.NONE);
                    Portfolio portfolio = portfolio(
                            new Kernels(context, run, new Placement.Rules(3, 3, 3, 2, Placement.Stopping.WAKE)));
                    run(portfolio, island, 500);
                    portfolio.take(point(island, 0.5, 0.9, 0.5, 0.5), null);
                    run(portfolio, island, 100);
                    return run.incumbents().stream()
                            .filter(incumbent -> incumbent.variables[1] > 0.7)
                            .count();
                }))
                .isPositive();
    }

    @Test
    void bayesianOptimisationDoesNotHoldUpACrowdOfWorkers() {
        assertThat(new BayesianOptimisation(context, constraints -> 0, true, () -> 8).isReady())
                .isTrue();
        assertThat(new BayesianOptimisation(context, constraints -> 0, true, () -> 32).isReady())
                .isFalse();
    }
}
