package org.sofomore.problems.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofomore.problems.internal.fronts.Front;
import org.sofomore.problems.internal.fronts.Samples;
import org.sofomore.problems.internal.paper.ProblemName;
import org.sofomore.problems.internal.paper.Quadratics;

/** The convex quadratics of the paper. */
final class Paper implements Family {
    @Override
    public Stream<String> names() {
        return Stream.of(
                "bi-sphere",
                "sphere-sep-1",
                "elli-sep-1",
                "cigtab-sep-1",
                "elli-one",
                "cigtab-one",
                "elli-two",
                "cigtab-two");
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return ProblemName.parse(name.base())
                .map(parsed -> new TestProblem(name, "Touré, Hansen, Auger and Brockhoff 2019")
                        .resizedBy(count -> name.base().replaceFirst("^([^_]*)(_\\d+)?", "$1_" + count))
                        .boxedBy(box -> name.base().replaceFirst("(?i)_b\\d+$", "") + "_b" + box)
                        .referencePoint(Quadratics.REFERENCE, Quadratics.REFERENCE)
                        .optimum(size -> size == 0
                                ? new Quadratics(parsed).frontHypervolume()
                                : new Quadratics(parsed).optimalHypervolume(size))
                        .front(() -> {
                            Quadratics quadratics = new Quadratics(parsed);
                            return new Front(Samples.nonDominated(
                                    Samples.map(List.of(quadratics.referenceDesigns()), quadratics::evaluate)));
                        })
                        .unchecked("its rotations are ours; its optima are checked against exact arithmetic"));
    }
}
