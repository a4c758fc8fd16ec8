package org.sofomore.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.internal.families.Families;
import org.sofomore.problems.internal.families.Name;

/** Holds every problem that can be named to values from outside. */
class ValuesTest {
    private static final SofomoreProblems PROVIDER = new SofomoreProblems();

    /** The rows of values.tsv, by name. */
    private static final Map<String, List<String[]>> ROWS = lines("/values.tsv")
            .map(line -> line.split("\t"))
            .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()));

    private static Stream<String> lines(String resource) {
        return new BufferedReader(
                        new InputStreamReader(ValuesTest.class.getResourceAsStream(resource), StandardCharsets.UTF_8))
                .lines()
                .filter(line -> !line.startsWith("#"));
    }

    private static double[] numbers(String list) {
        return list.isEmpty()
                ? new double[0]
                : Stream.of(list.split("[, ]")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Solution evaluated(Problem problem, double[] x) {
        Solution solution = problem.newSolution();
        for (int i = 0; i < solution.getNumberOfVariables(); i++) {
            if (solution.getVariable(i) instanceof RealVariable real) {
                real.setValue(
                        x.length > 0
                                ? x[i]
                                : real.getLowerBound()
                                        + (real.getUpperBound() - real.getLowerBound()) * (0.37 * (i + 1) % 1));
            } else {
                BinaryVariable bits = (BinaryVariable) solution.getVariable(i);
                IntStream.range(0, (int) x[i]).forEach(bit -> bits.set(bit, true));
            }
        }
        problem.evaluate(solution);
        return solution;
    }

    static Set<String> withValues() {
        return ROWS.keySet();
    }

    @ParameterizedTest
    @MethodSource("withValues")
    void theValuesAreThoseOfAnotherImplementation(String name) {
        Problem problem = PROVIDER.getProblem(name);
        for (String[] row : ROWS.get(name)) {
            Solution solution = evaluated(problem, numbers(row[1]));
            double[] right = numbers(row[2]);
            assertThat(right).hasSize(problem.getNumberOfObjectives());
            for (int j = 0; j < right.length; j++) {
                // The code of some suites has constants of six digits.
                assertThat(solution.getCanonicalObjectiveValues()[j])
                        .isCloseTo(right[j], within((row.length > 5 ? 1e-8 : 1e-5) * (1 + Math.abs(right[j]))));
            }
            assertThat(solution.isFeasible()).isEqualTo(row[3].equals("1"));
            if (row.length > 5) {
                assertThat(IntStream.range(0, problem.getNumberOfConstraints())
                                .filter(i -> solution.getConstraint(i).isViolation()))
                        .as(row[1])
                        .hasSize(Integer.parseInt(row[5]));
                assertThat(problem.getNumberOfVariables()).isEqualTo(Integer.parseInt(row[6]));
            }
        }
    }

    static Stream<String> listed() {
        return Families.names().stream()
                .filter(name -> Families.find(name).orElseThrow().unchecked().isEmpty());
    }

    /** A constraint that random points both meet and violate needs a pair of rows across its edge. */
    @ParameterizedTest
    @MethodSource("listed")
    void everyNameHasValuesAndEveryConstraintAnEdge(String name) {
        assertThat(ROWS.containsKey(name) || lines("/suites.csv").anyMatch(line -> line.startsWith(name + ",")))
                .isTrue();
        if (Families.find(name).orElseThrow().platemoDifference().isPresent() && !name.equals("ZDT5")) {
            assertThat(ROWS).containsKey(name + Name.PLATEMO);
        }
        Set<Integer> crossed = new HashSet<>();
        ROWS.keySet().stream()
                .filter(other -> Name.of(other).withVariables(0).toString().equals(name))
                .forEach(other -> crossed.addAll(edges(other)));
        Problem problem = PROVIDER.getProblem(name);
        PRNG.setSeed(1);
        List<Solution> random =
                List.of(new RandomInitialization(problem).initialize(problem.getNumberOfConstraints() > 0 ? 300 : 0));
        random.forEach(problem::evaluate);
        assertThat(IntStream.range(0, problem.getNumberOfConstraints())
                        .filter(i -> random.stream()
                                        .map(solution ->
                                                solution.getConstraint(i).isViolation())
                                        .distinct()
                                        .count()
                                == 2))
                .isSubsetOf(crossed);
    }

    /** The constraints that change between two rows whose variables differ by at most a thousandth of their ranges. */
    private static List<Integer> edges(String name) {
        Problem problem = PROVIDER.getProblem(name);
        List<Solution> rows = ROWS.get(name).stream()
                .map(row -> evaluated(problem, numbers(row[1])))
                .toList();
        return IntStream.range(1, rows.size())
                .filter(k -> IntStream.range(0, problem.getNumberOfVariables()).allMatch(i -> {
                    RealVariable variable = (RealVariable) rows.get(k).getVariable(i);
                    return Math.abs(variable.getValue()
                                    - RealVariable.getReal(rows.get(k - 1).getVariable(i)))
                            <= 1e-3 * (variable.getUpperBound() - variable.getLowerBound());
                }))
                .flatMap(k -> IntStream.range(0, problem.getNumberOfConstraints())
                        .filter(i -> rows.get(k).getConstraint(i).isViolation()
                                != rows.get(k - 1).getConstraint(i).isViolation()))
                .boxed()
                .toList();
    }

    /**
     * The worst values set PlatEMO's hypervolume. An IGD depends on how the points are spread, which their mean shows.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvFileSource(resources = "/platemo-sets.csv")
    void theFormsOfPlatemoHaveItsReferenceSets(String name, int size, String worst, String mean) {
        double[][] points = TrueFront.of(PROVIDER.getProblem(name + Name.PLATEMO))
                .orElseThrow()
                .points();
        assertThat(points.length > 100 ? size : points.length).isEqualTo(size);
        assertThat(points.length > 100).isEqualTo(size > 100);
        for (int j = 0; j < points[0].length; j++) {
            int objective = j;
            DoubleSummaryStatistics values =
                    Stream.of(points).mapToDouble(point -> point[objective]).summaryStatistics();
            double extent = values.getMax() - values.getMin();
            assertThat(values.getMax()).as("worst").isCloseTo(numbers(worst)[j], within(2e-3 * extent));
            assertThat(values.getAverage()).as("mean").isCloseTo(numbers(mean)[j], within(3e-3 * extent));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RE21_n9          | fixed number
            WFG4_3_k3        | multiple of 2
            WFG2_3_n13       | pairs
            DTLZ2_3_k2       | remove _k
            C3_DTLZ1_3-platemo | PlatEMO does not have
            LSMOP1_5_n10     | too few variables
            bi-sphere_n5     | bi-sphere_5
            """)
    void anImpossibleNameIsRefusedWithItsRemedy(String name, String remedy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROVIDER.getProblem(name))
                .withMessageContaining(remedy);
    }
}
