package org.sofomore.problems;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.problem.Problem;

/** Lets the MOEA Framework find the problems of this package by name. */
public final class SofomoreProblems extends ProblemProvider {
    private static final int REFERENCE_SET_SIZE = 1000;

    /** Called by the framework's service loader. */
    public SofomoreProblems() {}

    @Override
    public @Nullable Problem getProblem(String name) {
        return ProblemName.parse(name)
                .<Problem>map(PaperProblem::new)
                .or(() -> BbobBiobj.parse(name))
                .or(() -> MovedProblem.originalOf(name)
                        .map(original -> new MovedProblem(original, name.matches("(?i).*-rotated"))))
                .or(() -> Suites.problem(name))
                .orElse(null);
    }

    /** Also gives the {@link TrueFront} of the framework's own problems, if the factory asks this provider first. */
    @Override
    public @Nullable NondominatedPopulation getReferenceSet(String name) {
        return ProblemName.parse(name)
                .map(PaperProblem::new)
                .map(SofomoreProblems::referenceSet)
                .or(() -> Optional.ofNullable(getProblem(name))
                        .or(() -> stock(name))
                        .flatMap(TrueFront::of)
                        .map(TrueFront::referenceSet))
                .orElse(null);
    }

    /** Other providers are not asked, since creating their problems may be costly. */
    private static Optional<Problem> stock(String name) {
        return ServiceLoader.load(ProblemProvider.class, ProblemProvider.class.getClassLoader()).stream()
                .filter(provider -> provider.type().getName().startsWith("org.moeaframework."))
                .flatMap(provider -> Stream.ofNullable(provider.get().getProblem(name)))
                .findFirst();
    }

    static NondominatedPopulation referenceSet(PaperProblem problem) {
        NondominatedPopulation front = new NondominatedPopulation();
        // The set holds every variable of every point, so a large problem gets fewer points.
        for (double[] variables :
                problem.paretoSet(Math.min(REFERENCE_SET_SIZE, 2_000_000 / problem.getNumberOfVariables()))) {
            front.add(Samples.evaluated(problem, variables));
        }
        return front;
    }

    @Override
    public Set<String> getDiagnosticToolProblems() {
        Set<String> names = new TreeSet<>(List.of(
                "bi-sphere",
                "sphere-sep-1",
                "elli-sep-1",
                "cigtab-sep-1",
                "elli-one",
                "cigtab-one",
                "elli-two",
                "cigtab-two"));
        // The framework's diagnostic tool needs a reference set, so only problems that have one are listed.
        Suites.names().filter(name -> !name.startsWith("RE")).forEach(names::add);
        return names;
    }
}
