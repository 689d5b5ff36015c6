package org.kisiwa.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.Text;

/** Draws a report's pages as they would be printed. It runs no search, and draws the futures again only when their inputs change. Use it on one thread. */
public final class Previewer {

    private final Map<List<Object>, Uncertainty> lastFutures = new HashMap<>();

    public void draw(Request request, float pixelsPerPt, StudyContext context, Consumer<BufferedImage> onPage) {
        ReportData report = ReportData.of(request, () -> futures(request, context));
        try (PDDocument document =
                Loader.loadPDF(Pdf.of(report, done -> context.watcher().progress(done, () -> Text.NONE)))) {
            PDFRenderer renderer = new PDFRenderer(document);
            for (int page = 0; page < document.getNumberOfPages(); page++) {
                context.watcher().progress(1, () -> Text.NONE);
                onPage.accept(renderer.renderImage(page, pixelsPerPt));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Uncertainty futures(Request request, StudyContext context) {
        List<Object> inputs =
                List.of(request.project().current(), request.project().study(Study.Kind.PINNED));
        lastFutures.keySet().retainAll(Set.of(inputs));
        return lastFutures.computeIfAbsent(inputs, any -> request.futures(context));
    }
}
