package org.sofomore.suite.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.study.Contender;

/** The table that says which algorithm is which. */
final class AlgorithmTable {
    private static final Map<String, List<String>> ROLES = Map.ofEntries(
            role(Experiments.COMO, "COMO-CMA-ES", "Algorithm 2 of the paper."),
            role(
                    Experiments.ELITIST,
                    "MO-CMA-ES",
                    "Our implementation of the steady-state algorithm of Voß, Hansen and Igel (2010), at the fixed reference point."),
            role(Experiments.GENERATIONAL, "MO-CMA-ES", "Another reading: every parent has an offspring in each step."),
            role(Experiments.ADAPTIVE, "MO-CMA-ES", "Another reading: its reference point follows its front."),
            role(
                    Experiments.FIXED_SMS,
                    "SMS-EMOA",
                    "The framework's SMS-EMOA with exact contributions at the fixed reference point, in a box of ±5 or as much more as the Pareto set needs."),
            role(
                    Experiments.FIXED_SMS + Experiments.UNIT_BOX,
                    "SMS-EMOA",
                    "The same with the start region as its box. That cuts the Pareto set of elli-two, and has that of cigtab-sep-1 as an edge."),
            role(Experiments.NSGA, "NSGA-II", "The framework's own, in the wider box."),
            role(Experiments.NSGA + Experiments.UNIT_BOX, "NSGA-II", "The same with the start region as its box."),
            role(
                    Experiments.UNBOUNDED_NSGA,
                    "NSGA-II",
                    "Another reading: with the operators that evoalgos has when it is given no bounds."),
            role(
                    Experiments.SHIPPED_SMS,
                    "no",
                    "The framework's own, as shipped. Its hypervolume contributions are wrong."),
            role(
                    Experiments.SHIPPED_CMA,
                    "no",
                    "The framework's own, as shipped: one Gaussian ranked by Pareto rank and crowding, not the algorithm that the paper ran. Its population is its last p points."),
            role(
                    Experiments.FAST,
                    "no",
                    "Our addition, which plays no part in the claims. Its runs end at a gap of 1e-14, long before the budget, so its archive stays small."));

    private AlgorithmTable() {}

    private static Map.Entry<String, List<String>> role(String label, String inThePaper, String what) {
        return Map.entry(label, List.of(inThePaper, what));
    }

    static Table of(Results results) {
        return new Table(
                "algorithms",
                "Which algorithm is which",
                "All start uniformly in the unit cube, except that the framework's MO-CMA-ES has one mean, drawn there. Crossover has probability 0.7, mutation 0.1 per variable, both distribution index 10. Step sizes start at 0.2, in a box too wide to matter.",
                List.of("algorithm", "in the paper", "what it is"),
                results.study().algorithms().stream()
                        .map(Contender::label)
                        .map(label -> {
                            List<String> role = ROLES.getOrDefault(label, List.of("no", "Added to the study."));
                            return List.<Object>of(
                                    label,
                                    role.get(0),
                                    role.get(1)
                                            + results.breakdowns().stream()
                                                    .filter(note -> note.startsWith(label + " could"))
                                                    .map(note -> " " + note)
                                                    .collect(Collectors.joining()));
                        })
                        .toList());
    }
}
