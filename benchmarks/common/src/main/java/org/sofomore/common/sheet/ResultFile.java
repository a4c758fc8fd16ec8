package org.sofomore.common.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.core.Defined;
import org.moeaframework.core.constraint.Constraint;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;

/** Reads the MOEA Framework's result files: a header of properties, then entries that each end in a line {@code #}. */
final class ResultFile {
    private static final Pattern PROPERTY = Pattern.compile("^#\\s*+(?:NumberOf)?([\\w.]++)\\s*+=\\s*+(.*)");
    private static final Pattern CONSTRAINT = Pattern.compile(
            "(?:org\\.moeaframework\\.core\\.constraint\\.)?(?:Equal|NotEqual|Between|Outside|(?:Less|Greater)Than(?:OrEqual)?)\\(.*");

    private final Map<String, String> header;
    private final int variables;
    private final int objectives;
    private final List<Constraint> constraints;

    private ResultFile(Map<String, String> header) {
        this.header = header;
        variables = count("Variables");
        objectives = count("Objectives");
        constraints = IntStream.rangeClosed(1, count("Constraints"))
                .mapToObj(this::constraint)
                .toList();
    }

    /** Empty if the lines are not those of a result file. */
    static Optional<PointFile> parse(String content, String name) {
        Map<String, String> header = content.lines()
                .map(String::strip)
                .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
                .flatMap(line -> PROPERTY.matcher(line.replace("\\", "")).results())
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, last) -> last));
        if (!header.containsKey("Objectives") || !header.containsKey("Variables")) {
            return Optional.empty();
        }
        List<String> lines = content.stripTrailing().lines().toList();
        BadInput.require(
                lines.get(lines.size() - 1).strip().startsWith("#"),
                name + " is cut off within its last entry; remove the lines after the last #");
        int line = 0;
        try {
            ResultFile file = new ResultFile(header);
            BadInput.require(
                    file.maximised().isEmpty() || !name.endsWith(".pf"),
                    "the framework's reference sets may hold maximised objectives negated; remove the header, and give the directions yourself");
            Map<PointFile.Key, List<PointFile.Row>> sets = new LinkedHashMap<>();
            for (int start = 0; line < lines.size(); line++) {
                String text = lines.get(line).strip();
                if (text.startsWith("#")) {
                    start = line;
                } else if (!text.isEmpty()) {
                    List<PointFile.Row> entry =
                            sets.computeIfAbsent(new PointFile.Key("", "", "", "", start), absent -> new ArrayList<>());
                    if (!text.startsWith("//")) {
                        entry.add(file.row(Cells.split(text, Cells.BLANKS), line + 1));
                    }
                }
            }
            return Optional.of(new PointFile(name, PointFile.Kind.RESULT_FILE, sets, file.maximised()));
        } catch (BadInput e) {
            throw e.at(name + (line == 0 ? ", header" : ", line " + (line + 1)));
        }
    }

    /** Version 4 of the framework left out "NumberOf", and wrote no constraints. */
    private int count(String what) {
        String text = header.getOrDefault(what, "0");
        BadInput.require(
                text.matches("\\d{1,6}"),
                "the number of " + what.toLowerCase(Locale.ROOT) + " is '" + Text.excerpt(text) + "'; correct it");
        return Integer.parseInt(text);
    }

    /** Only the framework's own constraints are built: a data file does not get to name a class. */
    private Constraint constraint(int number) {
        String definition = header.get("Constraint." + number + ".Definition");
        if (definition == null) {
            return Constraint.createDefault();
        }
        String remedy = "the constraint '" + Text.excerpt(definition)
                + "' is not one of the framework's; export the feasible objectives alone";
        try {
            BadInput.require(CONSTRAINT.matcher(definition).matches(), remedy);
            return Objects.requireNonNull(Defined.createInstance(Constraint.class, definition));
        } catch (RuntimeException e) {
            throw new BadInput(remedy);
        }
    }

    private Set<Integer> maximised() {
        return IntStream.range(0, objectives)
                .filter(j -> header.getOrDefault("Objective." + (j + 1) + ".Definition", "")
                        .matches("(\\w++\\.)*+Maximize\\b.*"))
                .boxed()
                .collect(Collectors.toSet());
    }

    private PointFile.Row row(List<String> fields, int line) {
        // A reference set has the objectives alone.
        int values = fields.size() == objectives ? objectives : objectives + constraints.size();
        BadInput.require(
                fields.size() == variables + values || fields.size() == values,
                "this row has " + fields.size() + " values where the header promises " + (variables + values)
                        + "; correct or remove it");
        Numbers numbers = new Numbers(Cells.BLANKS);
        double[] parsed = fields.subList(fields.size() - values, fields.size()).stream()
                .mapToDouble(field -> numbers.parse(field, line))
                .toArray();
        boolean feasible = IntStream.range(0, values - objectives)
                .noneMatch(i ->
                        constraints.get(i).withValue(parsed[objectives + i]).isViolation());
        return new PointFile.Row(Arrays.copyOf(parsed, objectives), feasible, line);
    }
}
