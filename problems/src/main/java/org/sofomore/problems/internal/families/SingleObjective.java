package org.sofomore.problems.internal.families;

import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.problem.single.SingleObjectiveProblemProvider;

/** The framework's problems of one objective. */
final class SingleObjective implements Family {
    private static final SingleObjectiveProblemProvider PROVIDER = new SingleObjectiveProblemProvider();

    @Override
    public Stream<String> names() {
        return PROVIDER.getRegisteredProblems().stream();
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return names().filter(name.base()::equalsIgnoreCase)
                .findFirst()
                .map(known ->
                        new TestProblem(name, "the MOEA Framework").madeBy(FrameworkProblems.sized(PROVIDER, name)));
    }
}
