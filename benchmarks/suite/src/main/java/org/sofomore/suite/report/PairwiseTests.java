package org.sofomore.suite.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.measure.Cell;
import org.sofomore.suite.measure.Indicator;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.measure.Scores;
import org.sofomore.suite.statistics.RankSum;
import org.sofomore.suite.study.Contender;

/** The tests of the final hypervolume between pairs of algorithms on each task. */
public final class PairwiseTests {

    /** With more algorithms, nobody can read all pairs, and each is tested against the baseline only. */
    static final int MOST_ALGORITHMS = 20;

    private final Results results;
    private final Scores scores;
    private final List<Pair> pairs;

    private record Pair(Cell first, Cell second, RankSum test, double adjusted, boolean decidable) {
        boolean isWonBy(Contender winner, Contender loser) {
            Cell better = test.effect() > 0.5 ? first : second;
            return adjusted <= RankSum.ALPHA
                    && better.contender().equals(winner)
                    && (first.contender().equals(loser) || second.contender().equals(loser))
                    && !winner.equals(loser);
        }

        String verdict() {
            if (adjusted <= RankSum.ALPHA) {
                return test.effect() > 0.5 ? "first is better" : "second is better";
            }
            return decidable ? "no difference shown" : "too few runs";
        }
    }

    public PairwiseTests(Results results, Scores scores) {
        this.results = results;
        this.scores = scores;
        pairs = results.byTask().values().stream()
                .filter(cells -> scores.has(cells.get(0), Indicator.HYPERVOLUME))
                .flatMap(this::compare)
                .toList();
    }

    private boolean hasAllPairs() {
        return results.study().algorithms().size() <= MOST_ALGORITHMS;
    }

    /** The pairs on one task are one family of tests. */
    private Stream<Pair> compare(List<Cell> cells) {
        String baseline = results.study().standard().label();
        List<List<Cell>> couples = hasAllPairs()
                ? IntStream.range(0, cells.size())
                        .boxed()
                        .flatMap(i -> cells.stream().skip(i + 1L).map(other -> List.of(cells.get(i), other)))
                        .toList()
                : cells.stream()
                        .filter(cell -> cell.label().equals(baseline))
                        .flatMap(standard -> cells.stream()
                                .filter(cell -> !cell.label().equals(baseline))
                                .map(cell -> List.of(standard, cell)))
                        .toList();
        List<RankSum> tests = couples.stream()
                .map(couple -> RankSum.of(
                        scores.costs(couple.get(0), Indicator.HYPERVOLUME),
                        scores.costs(couple.get(1), Indicator.HYPERVOLUME)))
                .toList();
        double[] adjusted = RankSum.holm(tests.stream().mapToDouble(RankSum::p).toArray());
        return IntStream.range(0, couples.size()).mapToObj(i -> {
            Cell first = couples.get(i).get(0);
            Cell second = couples.get(i).get(1);
            return new Pair(
                    first,
                    second,
                    tests.get(i),
                    adjusted[i],
                    couples.size()
                                    * RankSum.smallestP(
                                            first.runs().size(), second.runs().size())
                            <= RankSum.ALPHA);
        });
    }

    /** Empty unless all pairs are tested. */
    Table wins() {
        List<Contender> all = hasAllPairs() ? results.study().algorithms() : List.of();
        return new Table(
                "wins",
                "Significant wins",
                "On how many of the " + results.byTask().size()
                        + " settings the row's final hypervolume is significantly larger than the column's. "
                        + results.study().convention().caption(),
                Stream.concat(Stream.of("algorithm"), all.stream().map(Contender::label))
                        .toList(),
                all.stream()
                        .map(winner -> Stream.<Object>concat(
                                        Stream.of(winner.label()),
                                        all.stream()
                                                .map(loser -> winner.equals(loser)
                                                        ? ""
                                                        : (Object) pairs.stream()
                                                                .filter(pair -> pair.isWonBy(winner, loser))
                                                                .count()))
                                .toList())
                        .toList());
    }

    Table tests() {
        return new Table(
                "tests",
                "Pairwise tests",
                "Two-sided rank-sum tests of the final hypervolume at level 0.05, with Holm's correction over the pairs of each setting. A is the chance that a run of the first beats a run of the second. "
                        + (hasAllPairs()
                                ? ""
                                : "With so many algorithms, only the pairs with the baseline are tested. ")
                        + results.study().convention().caption(),
                List.of("problem", "population", "first", "second", "p", "Holm p", "A", "verdict"),
                pairs.stream()
                        .map(pair -> List.<Object>of(
                                pair.first.task().problem(),
                                pair.first.task().size(),
                                pair.first.label(),
                                pair.second.label(),
                                new Table.Value(pair.test.p(), "%.2g", ""),
                                new Table.Value(pair.adjusted, "%.2g", ""),
                                new Table.Value(pair.test.effect(), "%.2f", ""),
                                pair.verdict()))
                        .toList());
    }

    /** Says so if no outcome of the runs could have made some difference significant. */
    public Optional<String> caveat() {
        long undecidable = pairs.stream()
                .filter(pair -> !pair.decidable && pair.adjusted > RankSum.ALPHA)
                .count();
        int count = results.study().algorithms().size();
        int family = hasAllPairs() ? count * (count - 1) / 2 : count - 1;
        int needed = IntStream.iterate(2, runs -> runs + 1)
                .filter(runs -> family * RankSum.smallestP(runs, runs) <= RankSum.ALPHA)
                .findFirst()
                .orElseThrow();
        return undecidable == 0
                ? Optional.empty()
                : Optional.of("There are too few runs to conclude anything from "
                        + (undecidable == pairs.size() ? "the" : undecidable + " of the " + pairs.size())
                        + " tests between pairs of algorithms: with their correction, a difference needs at least "
                        + needed
                        + " runs to be significant.");
    }
}
