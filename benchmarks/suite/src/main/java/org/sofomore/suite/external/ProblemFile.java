package org.sofomore.suite.external;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.ConstraintKind;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.io.TomlSection;

/** Reads a problem from a TOML file; docs/formats.md lists its keys. */
public final class ProblemFile {
    private static final int VERSION = 1;
    private static final Set<String> RESERVED = Set.of("evaluation", "violation", "status");

    private ProblemFile() {}

    /** The timeout applies if the file has none. */
    public static Description read(Path file, int timeoutSeconds) {
        TomlSection top = TomlSection.read(file, VERSION)
                .allowing("version", "name", "command", "timeout", "noisy", "variables", "objectives", "constraints");
        List<Description.Input> inputs = top.entries(
                "variables",
                name -> {
                    throw top.invalid("variables", "tables with name, lower and upper");
                },
                ProblemFile::input);
        List<Description.Output> objectives =
                top.entries("objectives", name -> new Description.Output(name, false), ProblemFile::output);
        List<Map.Entry<String, ConstraintKind>> constraints = top.values("constraints")
                        .isEmpty()
                ? List.of()
                : top.entries(
                        "constraints", name -> Map.entry(name, ConstraintKind.parse("le")), ProblemFile::constraint);
        BadInput.between(file + ": the number of objectives", objectives.size(), 1, 16);
        Set<String> seen = new HashSet<>(RESERVED);
        Stream.of(
                        inputs.stream().map(Description.Input::name),
                        objectives.stream().map(Description.Output::name),
                        constraints.stream().map(Map.Entry::getKey))
                .flatMap(names -> names)
                .forEach(name -> BadInput.require(
                        name.matches("\\P{Cntrl}{1,100}") && !name.isBlank() && seen.add(name.toLowerCase(Locale.ROOT)),
                        file + ": the name '" + Text.excerpt(name)
                                + "' is taken, or not 1 to 100 characters on one line; choose another"));
        return new Description(
                top.text("name", FilenameUtils.getBaseName(file.toString())),
                top.required("command"),
                file.toAbsolutePath().resolveSibling("."),
                (int) top.whole("timeout", timeoutSeconds, 1, 1_000_000_000),
                flag(top, "noisy"),
                inputs,
                objectives,
                constraints.stream().map(Map.Entry::getKey).toList(),
                constraints.stream().map(Map.Entry::getValue).toList());
    }

    private static boolean flag(TomlSection section, String key) {
        return section.one(key, Boolean.class, "true or false").orElse(false);
    }

    private static double bound(TomlSection section, String key) {
        return section.one(key, Number.class, "a number")
                .map(Number::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> section.invalid(key, "given as a finite number"));
    }

    private static <T> T at(TomlSection section, String key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInput e) {
            throw e.at(section.place(key));
        }
    }

    private static Description.Input input(TomlSection section) {
        String name = section.allowing("name", "lower", "upper", "integer", "logarithmic")
                .required("name");
        double lower = bound(section, "lower");
        double upper = bound(section, "upper");
        boolean integer = flag(section, "integer");
        boolean logarithmic = flag(section, "logarithmic");
        return at(section, "lower", () -> new Description.Input(name, lower, upper, integer, logarithmic));
    }

    private static Description.Output output(TomlSection section) {
        String direction = section.allowing("name", "direction")
                .text("direction", "minimise")
                .toLowerCase(Locale.ROOT);
        if (!direction.matches("(min|max)(imi[sz]e)?")) {
            throw section.invalid("direction", "minimise or maximise");
        }
        return new Description.Output(section.required("name"), direction.startsWith("max"));
    }

    private static Map.Entry<String, ConstraintKind> constraint(TomlSection section) {
        String kind = section.allowing("name", "kind").text("kind", "le");
        return Map.entry(section.required("name"), at(section, "kind", () -> ConstraintKind.parse(kind)));
    }
}
