package org.sofomore.study.store;

import java.util.Optional;
import org.sofomore.algorithms.internal.definitions.Definition;
import org.sofomore.problems.internal.families.Families;
import org.sofomore.problems.internal.families.TestProblem;
import org.sofomore.study.description.Contender;
import org.sofomore.study.description.ProblemFacts;
import org.sofomore.study.description.Provenance;
import org.sofomore.study.description.Study;

/** Finds the runs that today's algorithms and problems would not repeat. */
public final class Revisions {
    private Revisions() {}

    /** The revision of an algorithm in a study. PlatEMO's preset has had one revision of its own, for its operators. */
    public static int today(Study study, Contender contender) {
        Definition definition = contender.definition();
        boolean hasOperators =
                definition.source() != Definition.Source.PROGRAM && !definition.unbounded() && !definition.isOurs();
        return definition.revision() + (study.followsPlatemo() && hasOperators ? 1 : 0);
    }

    /**
     * The revision that made a run. Before version 5 none was recorded, although our algorithms changed in each
     * release.
     */
    public static int recorded(Contender contender, Provenance made) {
        return made.equals(Provenance.UNKNOWN) && contender.definition().isOurs() ? 0 : made.algorithmRevision();
    }

    public static boolean isOutdated(Study study, Contender contender, Provenance made) {
        return recorded(contender, made) != today(study, contender);
    }

    /** What was wrong with a built-in problem of some revision. */
    public static Optional<String> faultOf(String problem, int revision, ProblemFacts facts) {
        boolean users = facts.source() != ProblemFacts.Source.TRUE_FRONT && facts.source() != ProblemFacts.Source.FILE;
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
