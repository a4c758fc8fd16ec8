package org.sofomore.suite.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.TomlSection;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a study from a TOML file; docs/formats.md lists its keys. */
public final class StudyFile {
    private static final int VERSION = 2;

    private StudyFile() {}

    /** What the file leaves out is taken from the defaults. */
    public static Request read(Path file, Request defaults) {
        TomlSection top = TomlSection.read(file, VERSION);
        top.allowing(
                "baseline", "bestKnown", "version", "seed", "runs", "budget", "population", "algorithms", "problems");
        List<Integer> sizes;
        try {
            sizes = top.values("population").stream()
                    .map(size -> Request.size(size.toString()))
                    .toList();
        } catch (BadInput e) {
            throw e.at(top.place("population"));
        }
        return new Request(
                top.whole("seed", defaults.seed(), Long.MIN_VALUE, Long.MAX_VALUE),
                (int) top.whole("runs", defaults.runs(), 1, Study.MAX_RUNS),
                budget(top, defaults.budget()),
                sizes.isEmpty() ? defaults.populations() : sizes,
                top.entries("algorithms", name -> Contender.of(name, name, Map.of()), StudyFile::contender),
                top.entries(
                        "problems", name -> new Request.Entry(name, List.of(), Region.BOUNDS, ""), StudyFile::problem),
                top.text("baseline", ""),
                top.one("bestKnown", String.class, "a file name in quotes")
                        .map(name -> BestKnown.read(file.resolveSibling(name)))
                        .orElse(Map.of()),
                file.resolveSibling(""));
    }

    private static String budget(TomlSection section, String absent) {
        String budget = section.one("budget", Object.class, "one number")
                .map(Object::toString)
                .orElse(absent);
        if (!budget.equals(absent) && !budget.matches("[1-9]\\d*n?")) {
            throw section.invalid("budget", "a whole number, or text like \"2000n\" for so many per variable");
        }
        return budget;
    }

    private static Contender contender(TomlSection section) {
        String name = section.allowing("name", "label", "properties", "box", "stopGap")
                .required("name");
        SortedMap<String, String> properties = new TreeMap<>();
        section.one("properties", TomlTable.class, "a table")
                .ifPresent(table -> table.entryPathSet()
                        .forEach(entry -> properties.put(
                                String.join(".", entry.getKey()),
                                entry.getValue() instanceof TomlArray array
                                        ? array.toList().stream()
                                                .map(Object::toString)
                                                .collect(Collectors.joining(","))
                                        : entry.getValue().toString())));
        double stopGap =
                section.one("stopGap", Number.class, "a number").orElse(0).doubleValue();
        if (!(stopGap >= 0 && stopGap < 1)) {
            throw section.invalid("stopGap", "at least 0 and below 1");
        }
        return new Contender(
                section.text("label", name),
                name,
                properties,
                section.values("box").equals(List.of("start"))
                        ? Contender.START_BOX
                        : section.whole("box", 0, 0, 1_000_000_000_000L),
                List.of(),
                stopGap);
    }

    private static Request.Entry problem(TomlSection section) {
        String name = section.allowing("name", "reference", "initialLower", "initialUpper", "budget")
                .required("name");
        Region start = new Region(section.numbers("initialLower"), section.numbers("initialUpper"));
        if (start.lower().isEmpty() != start.upper().isEmpty()) {
            throw section.invalid(start.lower().isEmpty() ? "initialLower" : "initialUpper", "given too");
        }
        return new Request.Entry(name, section.numbers("reference"), start, budget(section, ""));
    }
}
