package org.sofomore.suite.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.sofomore.suite.algorithm.Definition;
import org.sofomore.suite.algorithm.Definitions;
import org.sofomore.suite.drawing.Page;
import org.sofomore.suite.drawing.Table;
import org.sofomore.suite.indicator.ReferenceSet;
import org.sofomore.suite.measure.Cell;
import org.sofomore.suite.measure.Results;
import org.sofomore.suite.store.Corrections;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Study;

/** What a reader must know of some algorithms, as a mark beside their names in print.
 *
 * @param marks by {@link Study#folderKey} and {@link Study#problemKey}
 */
public record Caveats(Map<String, String> marks, List<String> notes) {
    private static final double TINY_RATIO = 1e-6;

    /** Objectives count as unlike if the extent of one is above this, or below its reciprocal. */
    private static final double USUAL_EXTENT = 100;

    /** They also count as unlike if one extent is so many times another. */
    private static final double USUAL_RATIO = 20;

    public static Caveats of(Results results) {
        Caveats caveats = new Caveats(new HashMap<>(), new ArrayList<>());
        Set<Definition.Dependence> felt = EnumSet.noneOf(Definition.Dependence.class);
        results.facts().values().forEach(facts -> felt.addAll(felt(facts.set())));
        Map<Contender, List<Cell>> cells = results.cells().collect(Collectors.groupingBy(Cell::contender));
        for (Contender contender : results.study().algorithms()) {
            Definition definition = Definitions.of(contender);
            List<Cell> own = cells.getOrDefault(contender, List.of());
            Predicate<Predicate<RunRecord>> some =
                    test -> own.stream().flatMap(cell -> cell.runs().stream()).anyMatch(test);
            if (contender.isImported()) {
                caveats.add(contender, "‡", "Imported: its budget and feasibility could not be checked.");
            }
            if (!results.study().judgesArchives()
                    && (definition.result() == Definition.Result.ALL_POINTS
                            || some.test(run -> run.fromArchive() != null))) {
                caveats.add(
                        contender,
                        "¶",
                        "It chooses its result from all points that it evaluated, where others return a population; result = \"archive\" judges all alike.");
            }
            definition.flaw().ifPresent(flaw -> caveats.add(contender, "†", StringUtils.capitalize(flaw) + "."));
            if (!Collections.disjoint(felt, definition.dependences())) {
                caveats.add(
                        contender,
                        "§",
                        "Its results depend on the objectives' units or origin, and some problems here have unusual ones.");
            }
            if (results.study().followsPlatemo()
                    && definition.platemoProperties().isEmpty()
                    && definition.source() != Definition.Source.CORE
                    && !definition.paper().isEmpty()) {
                caveats.add(
                        contender,
                        "°",
                        "It is not what PlatEMO has under this name, so do not lay it beside that column.");
            }
            if (some.test(run -> run.members() != null && run.members().own())) {
                caveats.add(
                        contender,
                        "#",
                        "It did not take the study's population; give its class a setter with @Property(\"populationSize\").");
            }
            own.stream()
                    .flatMap(cell -> cell.finished().stream()
                            .map(run -> run.madeBy().algorithmRevision())
                            .distinct()
                            .flatMap(revision -> Corrections.ofAlgorithm(
                                    contender,
                                    revision,
                                    cell.task(),
                                    Optional.ofNullable(results.facts().get(cell.task())))
                                    .stream()))
                    .distinct()
                    .forEach(fault -> caveats.add(
                            contender,
                            "*",
                            "Some runs of " + contender.label() + " are from before a correction: " + fault
                                    + ". --rerun repeats them."));
        }
        results.cells()
                .forEach(cell -> cell.finished().stream()
                        .map(run -> run.madeBy().problemRevision())
                        .distinct()
                        .flatMap(revision -> Corrections.ofProblem(
                                cell.task().problem(),
                                revision,
                                Optional.ofNullable(results.facts().get(cell.task())))
                                .stream())
                        .forEach(fault -> caveats.add(
                                Study.problemKey(cell.task().problem()),
                                "*",
                                "The runs on " + cell.task().problem() + " are from before a correction: " + fault
                                        + ". --rerun repeats them.")));
        return caveats;
    }

    /** The dependences that matter on a front. */
    private static List<Definition.Dependence> felt(ReferenceSet front) {
        double[] extents = front.extents();
        double least = StatUtils.min(extents);
        double most = StatUtils.max(extents);
        return Stream.of(Definition.Dependence.values())
                .filter(dependence -> switch (dependence) {
                    case UNITS -> most > USUAL_EXTENT || least < 1 / USUAL_EXTENT || most > USUAL_RATIO * least;
                    case TINY_UNITS -> least < TINY_RATIO * Math.min(1, most);
                    case ORIGIN ->
                        IntStream.range(0, extents.length)
                                .anyMatch(j -> Math.abs(front.nadir()[j] - extents[j]) > extents[j] / 2);
                })
                .toList();
    }

    private void add(Contender contender, String mark, String note) {
        add(Study.folderKey(contender), mark, note);
    }

    private void add(String key, String mark, String note) {
        marks.merge(key, mark, (earlier, added) -> earlier.contains(added) ? earlier : earlier + added);
        if (!notes.contains(mark + " " + note)) {
            notes.add(mark + " " + note);
        }
    }

    public Table marked(Table table) {
        UnaryOperator<Object> mark = cell -> cell instanceof Table.Name name
                ? name.marked(marks.getOrDefault(
                        name.algorithm() ? Study.folderKey(name.key()) : Study.problemKey(name.key()), ""))
                : cell;
        Table changed = new Table(
                table.name(),
                table.title(),
                table.note(),
                table.header().stream().map(mark).toList(),
                table.rows().stream()
                        .map(row -> row.stream().map(mark).toList())
                        .toList());
        return changed.equals(table)
                ? table
                : new Table(
                        table.name(),
                        table.title(),
                        table.note() + " " + String.join(" ", notes),
                        changed.header(),
                        changed.rows());
    }

    Page.Section marked(Page.Section section) {
        return new Page.Section(
                section.heading(),
                section.text(),
                section.tables().stream().map(this::marked).toList(),
                section.figures());
    }
}
