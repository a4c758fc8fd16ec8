package org.sofomore.suite.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;

/** Draws into a PDF file. Text becomes outlines, so that no font has to be embedded for a publisher. */
final class Pdf extends VectorGraphics2D {
    static byte[] of(Consumer<Graphics2D> painter, int width, int height) throws IOException {
        Pdf graphics = new Pdf();
        painter.accept(graphics);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PDFProcessor(true)
                .getDocument(graphics.getCommands(), new PageSize(width, height))
                .writeTo(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void drawString(String text, float x, float y) {
        fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
    }
}
