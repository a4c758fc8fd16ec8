package org.sofomore.suite.drawing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A report: its findings and opening figures first, then sections of tables and figures. Saving it writes all of them
 * too.
 */
public record Page(
        String title,
        String subtitle,
        List<String> warnings,
        List<String> findings,
        List<Figure> opening,
        List<Section> sections) {
    /** Longer tables are folded away, and only so many rows are shown at all; the files hold the rest. */
    private static final int OPEN_ROWS = 40;

    private static final int SHOWN_ROWS = 2000;
    /** Figures beyond so many bytes are linked instead of embedded, to keep the page quick. */
    private static final long EMBEDDED_BYTES = 4_000_000;

    private static final Pattern LINK = Pattern.compile("<a href=\"((?:figures|tables)/[\\w-]+\\.\\w+)\">");

    /** A part of the page. With more than a few figures, they are folded away. */
    public record Section(String heading, String text, List<Table> tables, List<Figure> figures) {}

    /** The earlier page links the files that belong to it, so no file of the user's is touched. */
    private static void removeEarlier(Path folder) {
        Path page = folder.resolve("report.html");
        if (Files.exists(page)) {
            try (Stream<String> lines = Files.lines(page, StandardCharsets.ISO_8859_1)) {
                lines.flatMap(line -> LINK.matcher(line).results())
                        .forEach(link -> FileUtils.deleteQuietly(
                                folder.resolve(link.group(1)).toFile()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Path save(Path folder) {
        removeEarlier(folder);
        sections.stream()
                .flatMap(section -> section.tables.stream())
                .forEach(table -> table.save(folder.resolve("tables")));
        List<Figure> figures = Stream.concat(
                        opening.stream(), sections.stream().flatMap(section -> section.figures.stream()))
                .toList();
        figures.parallelStream().forEach(figure -> new Drawing(figure).save(folder.resolve("figures")));
        Set<String> embedded = new HashSet<>();
        long bytes = 0;
        for (Figure figure : figures) {
            bytes +=
                    folder.resolve("figures/" + figure.name() + ".svg").toFile().length();
            if (bytes <= EMBEDDED_BYTES) {
                embedded.add(figure.name());
            }
        }
        List<Map<String, Object>> parts = IntStream.range(0, sections.size())
                .mapToObj(i -> {
                    Section section = sections.get(i);
                    return Map.<String, Object>of(
                            "id",
                            i,
                            "heading",
                            section.heading,
                            "text",
                            section.text,
                            "tables",
                            section.tables.stream()
                                    .filter(table -> !table.rows().isEmpty())
                                    .map(Table::readable)
                                    .map(Page::view)
                                    .toList(),
                            "figures",
                            section.figures.stream()
                                    .map(figure -> view(
                                            figure,
                                            folder,
                                            section.figures.size() <= 3
                                                    || figure.name()
                                                            .equals(section.figures
                                                                    .get(0)
                                                                    .name()),
                                            embedded.contains(figure.name())))
                                    .toList());
                })
                .toList();
        Path file = folder.resolve("report.html");
        Templates.write(
                Page.class,
                "report.mustache",
                file,
                Map.of(
                        "title",
                        title,
                        "subtitle",
                        subtitle,
                        "warnings",
                        warnings,
                        "findings",
                        findings,
                        "opening",
                        opening.stream()
                                .map(figure -> view(figure, folder, true, true))
                                .toList(),
                        "sections",
                        parts));
        return file;
    }

    private static Map<String, Object> view(Table table) {
        String cut = table.rows().size() > SHOWN_ROWS
                ? " Only the first " + SHOWN_ROWS + " rows are shown; the files hold all."
                : "";
        return Map.of(
                "name",
                table.name(),
                "title",
                table.title(),
                "note",
                table.note() + cut,
                "open",
                table.rows().size() <= OPEN_ROWS || List.of("summary", "claims").contains(table.name()),
                "header",
                table.header().stream().map(Object::toString).toList(),
                "rows",
                table.rows().stream()
                        .limit(SHOWN_ROWS)
                        .map(row -> Map.of(
                                "cells",
                                row.stream()
                                        .map(cell -> Map.of("text", cell.toString(), "style", style(cell)))
                                        .toList()))
                        .toList());
    }

    private static String style(Object cell) {
        if (cell instanceof Table.Name) {
            return "word";
        }
        if (!(cell instanceof String text)) {
            return cell instanceof Table.Strong ? "number best" : "number";
        }
        return text.equals("holds")
                ? "good"
                : List.of("close", "depends").contains(text)
                        ? "unsure"
                        : text.equals("fails") ? "bad" : text.length() > 22 ? "prose" : "word";
    }

    private static Map<String, Object> view(Figure figure, Path folder, boolean open, boolean embedded) {
        String path = "figures/" + figure.name() + ".svg";
        return Map.of(
                "name",
                figure.name(),
                "title",
                figure.title(),
                "caption",
                figure.caption(),
                "open",
                open,
                "source",
                embedded ? Drawing.embedded(folder.resolve(path)) : path,
                "shape",
                Math.min(figure.columns(), figure.panels().size()) > 1 ? "wide" : "single");
    }
}
