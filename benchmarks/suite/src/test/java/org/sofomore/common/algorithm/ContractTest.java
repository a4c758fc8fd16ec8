package org.sofomore.common.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.definitions.Definition;
import org.sofomore.algorithms.internal.definitions.Definition.Dependence;
import org.sofomore.algorithms.internal.definitions.Definitions;
import org.sofomore.algorithms.internal.definitions.ObjectiveTransform;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Failures;
import org.sofomore.common.simulator.Variables;
import org.sofomore.study.statistics.Quantiles;

/** What holds for every algorithm that can be named. */
class ContractTest {
    private static final Catalog CATALOG = new Catalog(List.of());
    private static final int SIZE = 20;

    /** ZDT1 in five variables, with each objective multiplied and shifted. A negative factor maximises. */
    private static final class Twin extends AbstractProblem {
        private final double[] factors;
        private final double shift;

        Twin(double first, double second, double shift) {
            super(5, 2);
            factors = new double[] {first, second};
            this.shift = shift;
        }

        double[] plain(Solution solution) {
            double[] x = RealVariable.getReal(solution);
            double g = 1 + 9 * (StatUtils.sum(x) - x[0]) / 4;
            return new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))};
        }

        @Override
        public void evaluate(Solution solution) {
            double[] values = plain(solution);
            IntStream.range(0, 2).forEach(j -> solution.setObjectiveValue(j, factors[j] * values[j] + shift));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(5, 2);
            IntStream.range(0, 5).forEach(i -> solution.setVariable(i, new RealVariable(0, 1)));
            IntStream.range(0, 2)
                    .forEach(j -> solution.setObjective(j, factors[j] < 0 ? new Maximize() : new Minimize()));
            return solution;
        }
    }

    /** Two squared distances in variables of any kind. With a constraint, about one point in 10,000 is feasible. */
    private static final class Distances extends AbstractProblem {
        private final IntFunction<Variable> kinds;

        Distances(int constraints, IntFunction<Variable> kinds) {
            super(4, 2, constraints);
            this.kinds = kinds;
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = IntStream.range(0, 4)
                    .mapToDouble(i -> solution.getVariable(i) instanceof RealVariable real
                            ? real.getValue()
                            : BinaryIntegerVariable.getInt(solution.getVariable(i)))
                    .toArray();
            solution.setObjectiveValues(new double[] {
                MathArrays.distance(x, new double[4]), MathArrays.distance(x, new double[] {9, 9, 9, 9})
            });
            if (numberOfConstraints > 0) {
                solution.setConstraintValue(0, Math.max(0, MathArrays.distance(x, new double[] {3, 6, 3, 6}) - 0.6));
            }
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(4, 2, numberOfConstraints);
            IntStream.range(0, 4).forEach(i -> solution.setVariable(i, kinds.apply(i)));
            return solution;
        }
    }

    private record Outcome(List<String> evaluated, List<Solution> result, int members) {}

    static Stream<String> names() {
        return Definitions.listed().stream().map(Definition::name);
    }

    /** Empty if it is refused before the first evaluation. */
    private static Optional<Outcome> run(
            String name, Problem problem, int size, int budget, long seed, Map<String, String> given) {
        List<String> evaluated = new ArrayList<>();
        AlgorithmInstance[] instance = new AlgorithmInstance[1];
        Observer<String> observer = new Observer<>(
                problem, budget, new double[problem.getNumberOfObjectives()], solution -> "", (solution, self) -> {
                    evaluated.add(Variables.of(solution).toString());
                    instance[0].observe(solution);
                });
        try {
            AlgorithmBuilder builder = new AlgorithmBuilder(CATALOG, name, given, problem);
            ObjectiveTransform transform = builder.newTransform();
            instance[0] = builder.build(
                    transform.around(observer),
                    transform,
                    TypedProperties.of("maxEvaluations", budget),
                    size,
                    Region.BOUNDS,
                    seed);
        } catch (BadInput e) {
            assertThat(evaluated).isEmpty();
            return Optional.empty();
        }
        List<Solution> result = List.of();
        try {
            while (evaluated.size() < budget
                    && !instance[0].algorithm().isTerminated()
                    && instance[0].breakdown().isEmpty()) {
                instance[0].algorithm().step();
                result = budget - evaluated.size() < budget / 2
                                && (result.isEmpty() || budget - evaluated.size() < 3 * size)
                        ? instance[0].result()
                        : result;
            }
        } catch (RuntimeException e) {
            if (!Failures.involves(e, Observer.BudgetSpent.class)) {
                throw e;
            }
        }
        return Optional.of(new Outcome(evaluated, result, instance[0].members()));
    }

    private static Optional<Outcome> run(String name, Problem problem, int budget, long seed) {
        return run(name, problem, SIZE, budget, seed, Map.of());
    }

    @Test
    void everyNameOfTheProvidersHasADefinitionWithAPaperAndACheck() {
        assertThat(CATALOG.algorithms().getAllDiagnosticToolAlgorithms().stream()
                        .filter(name -> !name.equals("AMOSA")))
                .allSatisfy(name -> {
                    assertThat(Definitions.named(name).paper()).as(name).isNotEmpty();
                    assertThat(Definitions.named(name).check()).as(name).isNotEmpty();
                });
    }

    @ParameterizedTest
    @MethodSource("names")
    void theMaximisedTwinGivesTheSameRun(String name) {
        Outcome plain = run(name, new Twin(1, 1, 0), 600, 1).orElseThrow();
        Outcome twin = run(name, new Twin(1, -1, 0), 600, 1).orElseThrow();
        assertThat(twin.evaluated).hasSize(600).isEqualTo(plain.evaluated);
        assertThat(twin.result.stream()
                        .map(solution -> -solution.getObjectiveValue(1) + 0.0)
                        .toList())
                .isEqualTo(plain.result.stream()
                        .map(solution -> solution.getObjectiveValue(1))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"COMO-CMA-ES", "Hybrid-COMO-CMA-ES", "Elitist-MO-CMA-ES", "Fixed-SMS-EMOA"})
    void aReferencePointStaysInTheUsersUnits(String name) {
        assertThat(run(name, new Twin(1, -1, 0), SIZE, 400, 1, Map.of("referencePoint", "2,-3"))
                        .orElseThrow()
                        .evaluated)
                .isEqualTo(run(name, new Twin(1, 1, 0), SIZE, 400, 1, Map.of("referencePoint", "2,3"))
                        .orElseThrow()
                        .evaluated);
    }

    private static double medianIgd(String name, Twin twin) {
        return Quantiles.median(LongStream.rangeClosed(1, 7)
                .mapToDouble(seed -> {
                    List<double[]> points = run(name, twin, 3000, seed).orElseThrow().result.stream()
                            .map(twin::plain)
                            .toList();
                    return IntStream.rangeClosed(0, 100)
                            .mapToObj(k -> new double[] {k * k / 1e4, 1 - k / 100.0})
                            .mapToDouble(target -> points.stream()
                                    .mapToDouble(point -> MathArrays.distance(point, target))
                                    .min()
                                    .orElseThrow())
                            .average()
                            .orElseThrow();
                })
                .toArray());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("names")
    void aShiftedOrRescaledTwinIsSolvedAsWellUnlessTheDefinitionSaysOtherwise(String name) {
        List<Dependence> declared = Definitions.named(name).dependences();
        double plain = declared.containsAll(List.of(Dependence.UNITS, Dependence.ORIGIN))
                ? 0
                : medianIgd(name, new Twin(1, 1, 0));
        Map<Dependence, List<Twin>> twins = Map.of(
                Dependence.ORIGIN, List.of(new Twin(1, 1, 10), new Twin(1, 1, -10)),
                Dependence.UNITS, List.of(new Twin(1000, 1, 0), new Twin(1, 1e-3, 0)),
                Dependence.TINY_UNITS, List.of(new Twin(1, 1e-8, 0)));
        twins.forEach((dependence, forms) -> {
            boolean excused = declared.contains(dependence)
                    || (dependence == Dependence.TINY_UNITS && declared.contains(Dependence.UNITS));
            if (!excused) {
                forms.forEach(twin ->
                        assertThat(medianIgd(name, twin)).as(dependence.name()).isLessThan(2 * plain));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("names")
    void itSpendsItsBudgetAndReturnsAboutItsPopulation(String name) {
        Outcome outcome = run(name, new Distances(0, i -> new RealVariable(0, 9)), 2000, 1)
                .orElseThrow();
        assertThat(outcome.evaluated).hasSize(2000);
        switch (Definitions.named(name).result()) {
            case POPULATION, LAST_GENERATION -> assertThat(outcome.result).hasSizeBetween(SIZE * 3 / 4, 2 * SIZE);
            case ALL_POINTS, EPSILON_BOXES -> assertThat(outcome.result).hasSizeGreaterThanOrEqualTo(SIZE);
            case FEW -> assertThat(outcome.result).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void itCopesWithAStartThatHasNoFeasiblePoint(String name) {
        assertThat(run(name, new Distances(1, i -> new RealVariable(0, 9)), 600, 1)
                        .orElseThrow()
                        .evaluated)
                .hasSize(600);
    }

    @ParameterizedTest
    @CsvSource({"hypervolume", "epsilon"})
    void ibeaFindsAndKeepsTheFeasibleRegion(String indicator) {
        for (long seed = 1; seed <= 3; seed++) {
            Problem ball = new Distances(1, i -> new RealVariable(0, 9));
            assertThat(run("IBEA", ball, SIZE, 4000, seed, Map.of("indicator", indicator))
                            .orElseThrow()
                            .result)
                    .hasSizeGreaterThan(SIZE / 2)
                    .allMatch(Solution::isFeasible);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void onIntegersAndChoicesItWorksOrIsRefused(String name) {
        Stream.<IntFunction<Variable>>of(
                        i -> new BinaryIntegerVariable(0, 9),
                        i -> i < 2
                                ? new RealVariable(0, 9)
                                : i == 2 ? new BinaryIntegerVariable(0, 9) : new BinaryIntegerVariable(0, 2))
                .forEach(kinds -> {
                    Optional<Outcome> outcome = run(name, new Distances(0, kinds), 400, 1);
                    assertThat(outcome.isEmpty())
                            .isEqualTo(Definitions.named(name).limits().contains(Definition.Limit.REAL_VARIABLES));
                    outcome.ifPresent(found -> assertThat(found.evaluated).hasSize(400));
                });
    }

    @ParameterizedTest
    @MethodSource("names")
    void itWorksInThreeFiveAndTenObjectives(String name) {
        for (int objectives : new int[] {3, 5, 10}) {
            assertThat(run(name, CATALOG.problem("DTLZ2_" + objectives), 10, 600 / objectives, 1, Map.of())
                            .orElseThrow()
                            .evaluated)
                    .hasSize(600 / objectives);
        }
    }

    /** The sizes of Deb and Jain (2014), of Cheng et al. (2016), and of PlatEMO. */
    @ParameterizedTest
    @CsvSource({
        "3, 91, 91",
        "3, 92, 91",
        "5, 210, 210",
        "5, 212, 210",
        "6, 132, 132",
        "8, 156, 156",
        "10, 275, 275",
        "10, 276, 275",
        "15, 135, 135",
        "15, 136, 135"
    })
    void thePapersPopulationsGiveThePapersDirections(int objectives, int population, int directions) {
        for (String name : List.of("RVEA", "DBEA", "MOEA/D", "theta-DEA", "PPS", "NSGA-III")) {
            assertThat(run(name, CATALOG.problem("DTLZ2_" + objectives), population, population, 1, Map.of())
                            .orElseThrow()
                            .members)
                    .as(name)
                    .isEqualTo(name.equals("NSGA-III") ? population : directions);
        }
    }
}
