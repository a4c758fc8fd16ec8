package org.sofomore.suite.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.util.ShapeUtils;
import org.sofomore.suite.io.SafeFiles;

/** Lays a figure out and saves it as SVG and PNG. */
public final class Drawing {
    private static final int LEGEND_ROW = 22;
    private static final int SAMPLE = 26;
    private static final double PNG_SCALE = 1.5;
    private static final Pattern LONG_FRACTION = Pattern.compile("(\\.\\d\\d)\\d++(?![eE])");

    private final Figure figure;
    private final int columns;
    private final int panelWidth;
    private final int panelHeight;
    private final int width;
    private final int height;
    private final List<Series> legend;
    private final int legendColumns;
    private final int legendHeight;

    public Drawing(Figure figure) {
        this.figure = figure;
        columns = Math.max(1, Math.min(figure.columns(), figure.panels().size()));
        panelWidth = columns == 1 ? 720 : columns == 2 ? 520 : columns <= 4 ? 330 : 250;
        panelHeight = columns == 1 ? 440 : panelWidth * 4 / 5;
        width = columns * panelWidth;
        Set<String> labels = new HashSet<>(Set.of(""));
        legend = figure.panels().stream()
                .flatMap(panel -> panel.series().stream())
                .filter(series -> labels.add(series.label()))
                .toList();
        int longest = legend.stream()
                .mapToInt(series -> series.label().length())
                .max()
                .orElse(0);
        legendColumns = Math.max(1, Math.min(legend.size(), width / (SAMPLE + 30 + 7 * longest)));
        legendHeight = 8 + LEGEND_ROW * ((legend.size() + legendColumns - 1) / legendColumns);
        height = legendHeight + panelHeight * ((figure.panels().size() + columns - 1) / columns);
    }

    /** Writes both files into a folder. */
    public void save(Path folder) {
        try {
            VectorGraphics2D vector = new VectorGraphics2D();
            paint(vector);
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            new SVGProcessor()
                    .getDocument(vector.getCommands(), new PageSize(width, height))
                    .writeTo(svg);
            SafeFiles.write(folder.resolve(figure.name() + ".svg"), tidy(svg.toString(StandardCharsets.UTF_8)));

            BufferedImage image = new BufferedImage(
                    (int) (PNG_SCALE * width), (int) (PNG_SCALE * height), BufferedImage.TYPE_INT_RGB);
            Graphics2D raster = image.createGraphics();
            raster.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            raster.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            raster.scale(PNG_SCALE, PNG_SCALE);
            paint(raster);
            SafeFiles.write(folder.resolve(figure.name() + ".png"), ChartUtils.encodeAsPNG(image));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (LinkageError | InternalError e) {
            throw new UncheckedIOException(
                    new IOException(
                            "Cannot draw, because Java finds no fonts. Install fontconfig and a font, then repeat the command; all results are kept"));
        }
    }

    /** The library sizes the picture in millimetres, leaves out a font size of 12, and writes 17 digits. */
    private String tidy(String svg) {
        String sized = svg.replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
                .replaceFirst(" width=\"[^\"]*\"", " font-size=\"12\" width=\"" + width + "\"")
                .replaceFirst(" height=\"[^\"]*\"", " height=\"" + height + "\"");
        return Pattern.compile("<[^>]*+>")
                .matcher(sized)
                .replaceAll(tag -> Matcher.quoteReplacement(
                        LONG_FRACTION.matcher(tag.group()).replaceAll("$1")));
    }

    private void paint(Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setFont(Charts.FONT);
        for (int i = 0; i < legend.size(); i++) {
            paintKey(
                    graphics,
                    legend.get(i),
                    16 + i % legendColumns * Math.min(260, width / legendColumns),
                    16 + i / legendColumns * LEGEND_ROW);
        }
        for (int i = 0; i < figure.panels().size(); i++) {
            int left = i % columns * panelWidth;
            int top = legendHeight + i / columns * panelHeight;
            Charts.of(figure.panels().get(i))
                    .draw(graphics, new Rectangle2D.Double(left, top, panelWidth, panelHeight));
        }
    }

    private static void paintKey(Graphics2D graphics, Series series, int x, int y) {
        graphics.setColor(series.colour());
        graphics.setStroke(Charts.stroke(series));
        if (series.mark() == Series.Mark.POINTS) {
            graphics.fill(ShapeUtils.createTranslatedShape(Charts.marker(series), x + SAMPLE / 2.0, y));
        } else {
            graphics.drawLine(x, y, x + SAMPLE, y);
        }
        graphics.setColor(Color.BLACK);
        graphics.drawString(series.label(), x + SAMPLE + 6, y + 4);
    }
}
