package org.kisiwa.report;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.JFreeChart;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;

/** A chart as a vector drawing, whose labels are text in the document's own font. */
final class ChartDrawing {
    /** Charts are laid out in screen pixels; this many to the point gives their labels the size of table text. */
    static final double PIXELS_PER_PT = 1.5;

    private ChartDrawing() {}

    /** Its size is in points. */
    static PDFormXObject of(JFreeChart chart, double width, double height, PDDocument document, Lettering lettering)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, (float) width, (float) height);
        graphics.setFontTextDrawer(new Labels(lettering));
        graphics.scale(1 / PIXELS_PER_PT, 1 / PIXELS_PER_PT);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, PIXELS_PER_PT * width, PIXELS_PER_PT * height));
        graphics.dispose();
        return graphics.getXFormObject();
    }

    /** The library's own drawer would embed the font again for each chart, and knows no other scripts. */
    private record Labels(Lettering lettering) implements IPdfBoxGraphics2DFontTextDrawer {
        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
            return true;
        }

        @Override
        public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) throws IOException {
            StringBuilder label = new StringBuilder();
            for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
                label.append(letter);
            }
            Font font = env.getFont();
            Color color = env.getPaint() instanceof Color plain ? plain : Palette.INK;
            Lettering.Ink ink =
                    new Lettering.Ink(font.isBold() ? Typeface.BOLD : Typeface.REGULAR, font.getSize2D(), color);
            // Sets the opacity, which the shape before may have lowered.
            env.applyPaint(color, null);
            // Java's y axis points down, and that of the letters up.
            env.getContentStream().transform(Matrix.getScaleInstance(1, -1));
            lettering.draw(env.getContentStream(), label.toString(), ink, 0, 0);
        }

        @Override
        public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv env) {
            Graphics2D measuring = env.getCalculationGraphics();
            // Widths in whole pixels would not be those of the PDF, and labels would miss their places.
            measuring.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            return measuring.getFontMetrics(font);
        }
    }
}
