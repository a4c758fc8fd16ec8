package org.sofomore.suite.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a study from a TOML file; docs/formats.md lists its keys. */
public final class StudyFile {
    private static final int VERSION = 1;
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_NESTING = 20;

    private StudyFile() {}

    /** What the file leaves out is taken from the defaults. */
    public static Request read(Path file, Request defaults) {
        return parse(Text.read(file, MAX_MEGABYTES), file.toString(), defaults);
    }

    static Request parse(String text, String file, Request defaults) {
        TomlSection top = new TomlSection(toml(text, file), file, 1);
        if (top.whole("version", VERSION, 1, Integer.MAX_VALUE) > VERSION) {
            throw top.invalid("version", VERSION + "; this file needs a newer Sofomore");
        }
        top.allowing("version", "seed", "runs", "budget", "population", "algorithms", "problems");
        List<Long> sizes = top.list("population", Long.class, "whole numbers");
        if (sizes.stream().anyMatch(size -> size < 1 || size > 100_000)) {
            throw top.invalid("population", "from 1 to 100000");
        }
        return new Request(
                top.whole("seed", defaults.seed(), Long.MIN_VALUE, Long.MAX_VALUE),
                (int) top.whole("runs", defaults.runs(), 1, Study.MAX_RUNS),
                budget(top, defaults.budget()),
                sizes.isEmpty()
                        ? defaults.populations()
                        : sizes.stream().map(Long::intValue).toList(),
                entries(top, "algorithms", name -> Contender.of(name, name, Map.of()), StudyFile::contender),
                entries(
                        top,
                        "problems",
                        name -> new Request.Entry(name, List.of(), Region.BOUNDS, ""),
                        StudyFile::problem));
    }

    private static TomlTable toml(String text, String file) {
        List<String> lines = text.lines().toList();
        int depth = 0;
        for (int line = 0; line < lines.size(); line++) {
            String place = file + ", line " + (line + 1);
            BadInput.require(
                    lines.get(line).replaceFirst("^\\s*#.*", "").indexOf('\uFFFD') < 0,
                    place + ": this is not UTF-8; save the file as UTF-8");
            // The parser is recursive, and slow on deep nesting.
            for (char c : lines.get(line).replaceFirst("^\\s*#.*", "").toCharArray()) {
                depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
                BadInput.require(depth <= MAX_NESTING, place + ": too many brackets are open; close them");
            }
        }
        TomlParseResult result;
        try {
            result = Toml.parse(String.join("\n", lines));
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw new BadInput(file + " is not valid TOML; compare it with the example in docs/studies.md");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new BadInput(file + ", line " + error.position().line() + ": this is not valid TOML ("
                    + Text.excerpt(String.valueOf(error.getMessage())) + ")");
        }
        return result;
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

    /** Each entry is a bare name or a table. */
    private static <T> List<T> entries(
            TomlSection top, String key, Function<String, T> named, Function<TomlSection, T> described) {
        List<Object> values = top.values(key);
        BadInput.require(
                !values.isEmpty(), top.file() + " has no " + key + "; add a line like " + key + " = [\"A\", \"B\"]");
        return IntStream.range(0, values.size())
                .mapToObj(i -> {
                    if (values.get(i) instanceof TomlTable table) {
                        TomlArray array = top.table().isArray(key) ? top.table().getArray(key) : null;
                        return described.apply(new TomlSection(
                                table,
                                top.file(),
                                array == null ? 1 : array.inputPositionOf(i).line()));
                    }
                    if (values.get(i) instanceof String name) {
                        return named.apply(name);
                    }
                    throw top.invalid(key, "names in quotes, or tables");
                })
                .toList();
    }

    private static String name(TomlSection section) {
        return section.one("name", String.class, "text in quotes").orElseThrow(() -> section.invalid("name", "given"));
    }

    private static Contender contender(TomlSection section) {
        String name = name(section.allowing("name", "label", "properties", "box", "stopGap"));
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
                section.whole("box", 0, 0, 1_000_000_000_000L),
                List.of(),
                stopGap);
    }

    private static Request.Entry problem(TomlSection section) {
        String name = name(section.allowing("name", "reference", "initialLower", "initialUpper", "budget"));
        Region start = new Region(section.numbers("initialLower"), section.numbers("initialUpper"));
        if (start.lower().isEmpty() != start.upper().isEmpty()) {
            throw section.invalid(start.lower().isEmpty() ? "initialLower" : "initialUpper", "given too");
        }
        return new Request.Entry(name, section.numbers("reference"), start, budget(section, ""));
    }
}
