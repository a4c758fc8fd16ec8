package org.sofomore.suite.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sofomore.suite.io.BadInput;

/**
 * The sets of points in a file.
 *
 * @param keys for each set, what its rows say that it is
 * @param maximised the objectives, from 0, that the file itself declares as maximised
 */
public record PointFile(String name, List<List<Row>> sets, List<Key> keys, Set<Integer> maximised) {
    public static final int MAX_MEGABYTES = Sheet.MAX_MEGABYTES;

    /** The cells of the columns that part a table into sets. They are empty where it has no such column. */
    public record Key(String algorithm, String problem, String run) {}

    PointFile(String name, List<List<Row>> sets, Set<Integer> maximised) {
        this(name, sets, Collections.nCopies(sets.size(), new Key("", "", "")), maximised);
    }

    /** One point, with the line that it stands on. */
    public record Row(double[] objectives, boolean feasible, int line) {}

    /**
     * What the user has said about a file, and where to say what was left out or guessed. Empty lists leave it open.
     *
     * @param names those of the objectives, which the columns may bear in any order
     */
    public record Reading(
            int objectives,
            List<String> columns,
            Sheet.Header header,
            List<String> kinds,
            Consumer<String> notes,
            List<String> names) {
        public Reading(
                int objectives, List<String> columns, Sheet.Header header, List<String> kinds, Consumer<String> notes) {
            this(objectives, columns, header, kinds, notes, List.of());
        }
    }

    public static PointFile parse(String text, String name, Reading reading) {
        List<String> lines = text.lines().toList();
        Optional<PointFile> result = ResultFile.parse(lines, name, reading.notes);
        BadInput.require(
                result.isEmpty() || (reading.columns.isEmpty() && reading.kinds.isEmpty()),
                name
                        + " is a result file, which names its objectives and constraints itself; remove --columns and --constraint-kind");
        PointFile file =
                result.orElseGet(() -> PointTable.read(new Sheet(lines, name, reading.header, reading.notes), reading));
        List<Row> left = file.sets.stream()
                .flatMap(List::stream)
                .filter(row -> !row.feasible)
                .toList();
        if (!left.isEmpty()) {
            reading.notes.accept(name + ": leaving out " + left.size() + " infeasible or failed row(s), such as line "
                    + left.get(0).line);
        }
        return file;
    }
}
