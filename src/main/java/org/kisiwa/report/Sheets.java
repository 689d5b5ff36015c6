package org.kisiwa.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.JFreeChart;
import org.kisiwa.text.Wording;

/** A4 pages that are filled from the top. Lengths are in points, and {@code down} is measured from the place reached. */
final class Sheets {
    static final double MARGIN = 50;
    static final double WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
    private static final double TOP = PDRectangle.A4.getHeight() - MARGIN;
    private static final double BOTTOM = 54;

    private final PDDocument document;
    private final Lettering lettering;
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private final Wording wording;
    private double y;

    Sheets(PDDocument document, Wording wording) throws IOException {
        this.wording = wording;
        this.document = document;
        lettering = new Lettering(document);
    }

    Lettering lettering() {
        return lettering;
    }

    Wording wording() {
        return wording;
    }

    void turn() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        pages.add(new PDPageContentStream(document, page));
        y = TOP;
    }

    /** Turns the page unless so much room is left, and says whether it did. */
    boolean need(double height) throws IOException {
        boolean full = y - height < BOTTOM && y < TOP;
        if (full) {
            turn();
        }
        return full;
    }

    void advance(double height) {
        y -= height;
    }

    /** What is left of the page. */
    double room() {
        return y - BOTTOM;
    }

    int pageCount() {
        return pages.size();
    }

    /** Throws away all that was set. */
    void clear() throws IOException {
        for (PDPageContentStream page : pages) {
            page.close();
            document.removePage(0);
        }
        pages.clear();
    }

    /** A gap, which is dropped at the top of a page. */
    void space(double height) {
        y -= y < TOP ? height : 0;
    }

    void write(String line, Lettering.Ink ink, double x, double down) throws IOException {
        lettering.draw(page(), line, ink, MARGIN + x, y - down - ink.size());
    }

    void fill(Color color, double x, double down, double width, double height) throws IOException {
        page().setNonStrokingColor(color);
        page().addRect((float) (MARGIN + x), (float) (y - down - height), (float) width, (float) height);
        page().fill();
    }

    void image(BufferedImage image, double x, double down, double width, double height) throws IOException {
        PDImageXObject picture = LosslessFactory.createFromImage(document, image);
        page().drawImage(picture, (float) (MARGIN + x), (float) (y - down - height), (float) width, (float) height);
    }

    void chart(JFreeChart chart, double x, double down, double width, double height) throws IOException {
        page().saveGraphicsState();
        page().transform(Matrix.getTranslateInstance((float) (MARGIN + x), (float) (y - down - height)));
        page().drawForm(ChartDrawing.of(chart, width, height, document, lettering));
        page().restoreGraphicsState();
    }

    /** Puts a line and the page's number at the foot of every page, and ends them. */
    void finish(String footer, Lettering.Ink ink) throws IOException {
        String line = lettering.wrap(footer, ink, WIDTH - 70).get(0);
        for (int i = 0; i < pages.size(); i++) {
            try (PDPageContentStream page = pages.get(i)) {
                String number = wording.say("report.page", i + 1, pages.size());
                lettering.draw(page, line, ink, MARGIN, 30);
                lettering.draw(page, number, ink, MARGIN + WIDTH - lettering.width(number, ink), 30);
            }
        }
    }

    private PDPageContentStream page() {
        return pages.get(pages.size() - 1);
    }
}
