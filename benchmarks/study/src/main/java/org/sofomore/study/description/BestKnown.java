package org.sofomore.study.description;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.Sheet;

/**
 * The best known hypervolumes of problems: a table with a name and a number in each row, or COCO's own C file of them.
 */
public record BestKnown(Map<String, Entry> byName) {
    public static final BestKnown NONE = new BestKnown(Map.of());

    private static final int MAX_MEGABYTES = 16;
    private static final Pattern COCO = Pattern.compile("(?m)^\\s*\"(bbob-biobj\\S*) (\\d+\\.\\d+)\",?\\s*$");

    /** A row of the file. The header's value is NaN, so that a first row without a number is not mistaken for it. */
    record Entry(String name, double value, String place) {}

    static BestKnown read(Path file) {
        Map<String, Entry> known = new LinkedHashMap<>();
        String text = Text.read(file, MAX_MEGABYTES);
        COCO.matcher(text)
                .results()
                .forEach(line -> known.put(
                        line.group(1), new Entry(line.group(1), Double.parseDouble(line.group(2)), file.toString())));
        if (!known.isEmpty()) {
            return new BestKnown(known);
        }
        Sheet sheet = Sheet.of(text, file.toString(), null);
        BadInput.require(!sheet.isEmpty(), file + " has no rows; give a problem's name and its hypervolume in each");
        sheet.forEach(row -> {
            BadInput.require(
                    row.cells().size() == 2,
                    sheet.place(row) + ": give a problem's name and its hypervolume, and nothing else");
            Entry entry = new Entry(row.cell(0), sheet.number(row, 1), sheet.place(row));
            Entry earlier = known.put(entry.name.toLowerCase(Locale.ROOT), entry);
            BadInput.require(
                    Double.isFinite(entry.value) && (earlier == null || earlier.value == entry.value),
                    entry.place + ": give each problem one finite value");
        });

        if (!sheet.headings().isEmpty()) {
            String name = sheet.headings().get(0);
            long line = text.lines().takeWhile(each -> !each.contains(name)).count() + 1;
            known.putIfAbsent(name.toLowerCase(Locale.ROOT), new Entry(name, Double.NaN, file + ", line " + line));
        }
        return new BestKnown(known);
    }

    /** The values of some problems. A row may name any other problem, but it must name one. */
    Map<String, Double> of(List<String> problems, Catalog catalog) {
        Map<String, String> wanted = problems.stream()
                .distinct()
                .collect(Collectors.toMap(
                        name -> name, name -> name.toLowerCase(Locale.ROOT).replaceFirst("_b100$", "")));
        Set<String> used = Set.copyOf(wanted.values());
        byName.forEach((key, entry) -> {
            boolean problem = used.contains(key)
                    || key.matches("bbob-biobj(-ext)?_f\\d\\d_i\\d\\d_d\\d{2,3}")
                    || catalog.hasProblem(entry.name);
            BadInput.require(
                    problem != Double.isNaN(entry.value),
                    entry.place
                            + (problem
                                    ? ": " + entry.name + " has no number; give its hypervolume or remove the row"
                                    : ": there is no problem '" + Text.excerpt(entry.name)
                                            + "'; correct the name or remove the row"));
        });
        Map<String, Double> known = new TreeMap<>();
        wanted.forEach(
                (name, key) -> Optional.ofNullable(byName.get(key)).ifPresent(entry -> known.put(name, entry.value)));
        BadInput.require(
                byName.isEmpty() || !known.isEmpty(),
                "The file of bestKnown names none of the study's problems; correct its first column");
        return known;
    }
}
