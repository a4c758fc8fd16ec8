package org.sofomore.study.description;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.Text;

/**
 * Where a contender comes from, beyond its name.
 *
 * @param command the program that is the algorithm, the Python that runs one of pymoo, or empty
 * @param results the pattern of the files that hold its finished fronts, or empty
 * @param family the label of the sweep that it is a part of, or empty
 * @param swept its values of the swept properties
 * @param files what it needs beside the files that its command names
 * @param countsFromZero true if the files of results count their runs from 0
 * @param runs the runs in the files of results, as they are written there; null for the study's runs
 * @param importOptions how those files are read
 */
@RecordBuilder
public record Origin(
        String command,
        String results,
        String family,
        SortedMap<String, String> swept,
        List<String> files,
        boolean countsFromZero,
        @Nullable List<String> runs,
        ImportOptions importOptions)
        implements OriginBuilder.With {
    public static final Origin PLAIN =
            new Origin("", "", "", new TreeMap<>(), List.of(), false, null, ImportOptions.NONE);

    /** The number, from 1, of a run that the files of results write in this way. */
    public int numberOf(String written) {
        return Integer.parseInt(written) + (countsFromZero ? 1 : 0);
    }

    /** How the files of results write a run's number. */
    String written(int run) {
        return Stream.ofNullable(runs)
                .flatMap(List::stream)
                .filter(text -> numberOf(text) == run)
                .findFirst()
                .orElse(String.valueOf(countsFromZero ? run - 1 : run));
    }

    Origin withRuns(boolean fromZero, @Nullable List<String> others) {
        return withCountsFromZero(fromZero).withRuns(others);
    }

    /** Adds the runs that an earlier call has imported, whose records keep their numbers. */
    Origin after(Origin earlier, String label) {
        Conflict.require(
                earlier.countsFromZero() || !countsFromZero,
                "runs of " + label + " that count from 1, and there is now a run 0",
                "Add --rerun " + Text.shellWord(label));
        List<String> all = Stream.of(runs, earlier.runs)
                .flatMap(Stream::ofNullable)
                .flatMap(List::stream)
                .toList();
        return withRuns(earlier.countsFromZero(), all.isEmpty() ? null : sorted(all));
    }

    static List<String> sorted(Collection<String> runs) {
        Map<Integer, String> byNumber = new TreeMap<>();
        runs.forEach(run -> byNumber.putIfAbsent(Integer.valueOf(run), run));
        return List.copyOf(byNumber.values());
    }
}
