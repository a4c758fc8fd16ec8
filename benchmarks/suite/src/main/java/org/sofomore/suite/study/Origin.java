package org.sofomore.suite.study;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a contender comes from, beyond its name.
 *
 * @param command the program that is the algorithm, the Python that runs one of pymoo, or empty
 * @param results the pattern of the files that hold its finished fronts, or empty
 * @param family the label of the sweep that it is a part of, or empty
 * @param swept its values of the swept properties
 * @param files what it needs beside the files that its command names
 * @param fromZero true if the files of results count their runs from 0
 */
public record Origin(
        String command,
        String results,
        String family,
        SortedMap<String, String> swept,
        List<String> files,
        @Nullable Boolean fromZero) {
    public static final Origin PLAIN = new Origin("", "", "", new TreeMap<>(), List.of());

    public Origin(String command, String results, String family, SortedMap<String, String> swept, List<String> files) {
        this(command, results, family, swept, files, null);
    }

    public Origin {
        files = Objects.requireNonNullElse(files, List.of());
    }

    public boolean countsFromZero() {
        return Boolean.TRUE.equals(fromZero);
    }
}
