package org.sofomore.suite.study;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a contender comes from, beyond its name.
 *
 * @param command the program that is the algorithm, or empty
 * @param results the pattern of the files that hold its finished fronts, or empty
 * @param family the label of the sweep that it is a part of, or empty
 * @param swept its values of the swept properties
 */
public record Origin(String command, String results, String family, SortedMap<String, String> swept) {
    public static final Origin PLAIN = new Origin("", "", "", new TreeMap<>());
}
