package org.sofomore.suite.store;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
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
}
