package org.sofomore.suite.store;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.sofomore.problems.internal.families.Families;
import org.sofomore.problems.internal.families.TestProblem;
import org.sofomore.suite.algorithm.Definition;
import org.sofomore.suite.algorithm.Definitions;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.ProblemFacts;
import org.sofomore.suite.study.Task;

/** Finds the runs that today's definitions would not repeat. */
public final class Corrections {
    private Corrections() {}

    /** What was wrong with an algorithm of some revision on a task. Without facts, no objective counts as maximised. */
    public static List<String> ofAlgorithm(Contender contender, int revision, Task task, Optional<ProblemFacts> facts) {
        int size = (int) NumberUtils.toDouble(contender.properties().get("populationSize"), task.population());
        return Definitions.of(contender)
                .faultsOf(
                        revision,
                        new Definition.Conditions(
                                facts.map(known -> known.signs().length)
                                        .orElse(task.reference().size()),
                                size,
                                facts.filter(ProblemFacts::hasMaximised).isPresent()));
    }

    /** What was wrong with a built-in problem of some revision. */
    public static Optional<String> ofProblem(String problem, int revision, Optional<ProblemFacts> facts) {
        boolean users = facts.filter(known ->
                        known.source() == ProblemFacts.Source.PROVIDER || known.source() == ProblemFacts.Source.RUNS)
                .isPresent();
        try {
            return Families.find(problem)
                    .filter(known -> !users && known.revision() > revision)
                    .map(TestProblem::fault);
        } catch (IllegalArgumentException e) {
            // The name is that of a user's problem, and only looks like one of ours.
            return Optional.empty();
        }
    }
}
