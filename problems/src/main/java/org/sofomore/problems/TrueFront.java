package org.sofomore.problems;

import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;

/**
 * The Pareto front of a test problem, derived from the problem's definition.
 *
 * <pre>{@code
 * Problem problem = ProblemFactory.getInstance().getProblem("DTLZ1_3");
 * NondominatedPopulation referenceSet = TrueFront.of(problem).orElseThrow().referenceSet();
 * }</pre>
 *
 * <p>A front has at least 1,000 points, unless it consists of a few isolated ones.
 */
public final class TrueFront {
    private final List<double[]> points;
    private final String caveat;

    TrueFront(List<double[]> points) {
        this(points, "");
    }

    TrueFront(List<double[]> points, String caveat) {
        this.points = points;
        this.caveat = caveat;
    }

    /** Returns the front of a problem of the framework or of this package, if it is known. */
    public static Optional<TrueFront> of(Problem problem) {
        if (problem instanceof MovedProblem moved) {
            return of(moved.original());
        }
        if (problem instanceof FormulaProblem) {
            return Suites.front(problem.getName()).map(TrueFront::new);
        }
        if (problem instanceof PaperProblem paper) {
            return Optional.of(new TrueFront(SofomoreProblems.referenceSet(paper).asList().stream()
                    .map(Solution::getObjectiveValues)
                    .toList()));
        }
        // A user's subclass may evaluate differently, so only the framework's own classes count.
        String name = problem.getClass().getSimpleName();
        int objectives = problem.getNumberOfObjectives();
        int number = Integer.parseInt("0" + name.replaceFirst("^.*?(\\d{0,2})$", "$1"));
        return objectives < 2
                ? Optional.empty()
                : switch (problem.getClass().getPackageName()) {
                    case "org.moeaframework.problem.ZDT" ->
                        Optional.of(ZdtFronts.of(number, problem.getNumberOfVariables()));
                    case "org.moeaframework.problem.DTLZ" ->
                        Optional.of(
                                name.startsWith("Inverted")
                                        ? DtlzFronts.inverted(objectives)
                                        : DtlzFronts.of(number, objectives));
                    case "org.moeaframework.problem.CDTLZ" -> Optional.of(ConstrainedDtlzFronts.of(name, objectives));
                    case "org.moeaframework.problem.WFG" -> Optional.of(WfgFronts.of(number, objectives));
                    case "org.moeaframework.problem.MaF" -> Optional.of(MafFronts.of(number, objectives));
                    case "org.moeaframework.problem.LSMOP" ->
                        Optional.of(number).filter(known -> known > 0).map(known -> LsmopFronts.of(known, objectives));
                    case "org.moeaframework.problem.ZCAT" -> Optional.of(ZcatFronts.of(number, objectives));
                    case "org.moeaframework.problem.LZ" -> Optional.of(LzFronts.of(number));
                    case "org.moeaframework.problem.CEC2009" ->
                        Optional.of(name.startsWith("UF") ? UfFronts.of(number, objectives) : CfFronts.of(number));
                    case "org.moeaframework.problem.misc" -> ClassicFronts.of(problem);
                    default -> Optional.empty();
                };
    }

    /** Returns a copy of the points. A maximised objective is negated, so that all are minimised. */
    public double[][] points() {
        return points.stream().map(double[]::clone).toArray(double[][]::new);
    }

    /** Says how the points differ from the whole attainable front, if they do. */
    public Optional<String> caveat() {
        return Optional.of(caveat).filter(text -> !text.isEmpty());
    }

    /** Returns the points in the form that the framework's indicators take. */
    public NondominatedPopulation referenceSet() {
        return new ReferenceSet(points);
    }

    /** The points are known to be non-dominated, so the framework's quadratic check is left out. */
    private static final class ReferenceSet extends NondominatedPopulation {
        ReferenceSet(List<double[]> points) {
            for (double[] point : points) {
                Solution solution = new Solution(0, point.length);
                solution.setObjectiveValues(point);
                forceAddWithoutCheck(solution);
            }
        }
    }
}
