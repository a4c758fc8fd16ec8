package org.sofomore.suite.report;

import java.util.List;
import java.util.stream.Stream;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.measure.Comparison;
import org.sofomore.suite.measure.Comparisons;
import org.sofomore.suite.measure.Indicator;
import org.sofomore.suite.measure.IndicatorValues;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.study.Contender;

/** The tables of the tests between pairs of algorithms, for each indicator that ranks them. */
record PairwiseTests(Results results, IndicatorValues scores) {
    /** They are empty unless all pairs are tested. */
    Stream<Table> wins() {
        return Indicator.with(Indicator.Use.RANKS).stream().map(indicator -> {
            Comparisons comparisons = scores.comparisons(indicator);
            List<Contender> all = comparisons.hasAllPairs() ? results.study().algorithms() : List.of();
            return new Table(
                    indicator.file("wins"),
                    "Significant wins by " + indicator.words(),
                    "On how many of the " + results.byTask().size()
                            + " settings the row is significantly better than the column. "
                            + results.study().convention().caption(),
                    Stream.concat(Stream.of("algorithm"), all.stream().map(results::name))
                            .toList(),
                    all.stream()
                            .map(winner -> Stream.<Object>concat(
                                            Stream.of(results.name(winner)),
                                            all.stream()
                                                    .map(loser -> winner.equals(loser)
                                                            ? ""
                                                            : (Object) comparisons.count(
                                                                    winner, loser, Comparison.Verdict.BETTER)))
                                    .toList())
                            .toList());
        });
    }

    Stream<Table> tests() {
        return Indicator.with(Indicator.Use.RANKS).stream()
                .map(indicator -> new Table(
                        indicator.file("tests"),
                        "Pairwise tests of " + indicator.words(),
                        "By the " + scores.comparisons(indicator).method()
                                + ". A is the chance that a run of the first beats a run of the second. "
                                + results.study().convention().caption(),
                        List.of(
                                "problem",
                                "population",
                                "first",
                                "second",
                                "p",
                                results.study().followsPlatemo() ? "p as used" : "Holm p",
                                "A",
                                "verdict"),
                        scores.comparisons(indicator).all().stream()
                                .map(this::row)
                                .toList()));
    }

    private List<Object> row(Comparison pair) {
        return List.of(
                results.name(pair.first().task()),
                pair.first().task().size(),
                results.name(pair.first().contender()),
                results.name(pair.second().contender()),
                new Table.Value(pair.test().p(), "%.2g", ""),
                new Table.Value(pair.adjusted(), "%.2g", ""),
                new Table.Value(pair.test().effect(), "%.2f", ""),
                switch (pair.on(pair.first().contender())) {
                    case BETTER -> "first is better";
                    case WORSE -> "second is better";
                    case NOT_SEPARATED -> "no difference shown";
                    case TOO_FEW_RUNS -> "too few runs";
                });
    }
}
