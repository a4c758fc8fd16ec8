package org.sofomore.common.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sofomore.common.io.BadInput;

/**
 * The sets of points in a file, in the order in which they begin.
 *
 * @param maximised the objectives, from 0, that the file itself declares as maximised
 */
public record PointFile(String name, Kind kind, Map<Key, List<Row>> sets, Set<Integer> maximised) {
    /** What the sets of a file are. */
    public enum Kind {
        TABLE,
        /** The framework's, whose sets may be runs or the snapshots of one run. */
        RESULT_FILE,
        /** Borg's, whose sets are the snapshots of one run. */
        RUNTIME_FILE
    }

    /**
     * The cells of the columns that part a table into sets. They are empty where it has no such column, except for the
     * block, which counts the empty lines above.
     */
    public record Key(String algorithm, String problem, String population, String run, int block) {}

    /** One point, with the line that it stands on. An infeasible one may have no objectives. */
    public record Row(double[] objectives, boolean feasible, int line) {}

    /** The names of a problem's objectives and constraints, as headings may have them. An unknown name is empty. */
    public record Names(List<String> objectives, Map<String, ConstraintKind> constraints) {
        public static Names unknown(int objectives) {
            return new Names(Collections.nCopies(objectives, ""), Map.of());
        }
    }

    /** The function gives the names for a cell of the column problem. Where it gives none, the sets stay empty. */
    public static PointFile parse(
            String text, String name, TableFormat format, Function<String, Optional<Names>> problems) {
        Optional<PointFile> result = ResultFile.parse(text, name);
        BadInput.require(
                result.isEmpty()
                        || Stream.of(format.columns(), format.constraints(), format.constraintKinds())
                                .allMatch(List::isEmpty),
                name
                        + " is a result file, which names its objectives and constraints itself; remove --columns, --constraints and --constraint-kind");
        return result.orElseGet(() -> PointTable.read(
                Sheet.of(text, name, format.header()),
                text.startsWith("//NFE=") ? Kind.RUNTIME_FILE : Kind.TABLE,
                format,
                problems));
    }

    public List<Row> rows() {
        return sets.values().stream().flatMap(List::stream).toList();
    }
}
