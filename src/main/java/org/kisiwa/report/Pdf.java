package org.kisiwa.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.kisiwa.chart.Typeface;
import org.kisiwa.project.Version;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Makes the document: a first page that is never more than one, and then the chapters. */
final class Pdf {
    /** By this much the first page's type shrinks each time that it does not fit. */
    private static final double SHRINK = 0.96;

    private Pdf() {}

    /** {@code progress} hears the share that is done, and may throw to stop. */
    static byte[] of(ReportData report, DoubleConsumer progress) {
        try (PDDocument document = new PDDocument()) {
            Sheets sheets = new Sheets(document, report.wording());
            firstPage(sheets, report);
            chapters(sheets, Chapters.of(report), progress);
            Text caution = Message.of("report.publishedFooter")
                    .onlyIf(report.settings().isPublished());
            sheets.finish(
                    report.wording().of(Text.join("  ·  ", List.of(caution, Text.name(report.title())))),
                    new Lettering.Ink(Typeface.REGULAR, 8, Typesetter.MUTED));
            document.getDocumentInformation().setTitle(report.wording().of(Text.name(report.title())));
            document.getDocumentCatalog()
                    .setLanguage(report.request().language().key());
            document.getDocumentInformation().setAuthor(report.cover().organisation());
            document.getDocumentInformation().setCreator("Kisiwa " + Version.number());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No caution may be cut or pushed overleaf, so it is the type that gives way. */
    private static void firstPage(Sheets sheets, ReportData report) throws IOException {
        List<Block> blocks = FirstPage.of(report);
        Optional<BufferedImage> logo = report.cover().logoImage();
        for (double scale = 1; sheets.pageCount() != 1; scale *= SHRINK) {
            sheets.clear();
            sheets.turn();
            Typesetter setter = new Typesetter(sheets, scale);
            if (logo.isPresent()) {
                setter.logo(logo.get());
            }
            for (Block block : blocks) {
                setter.place(block);
            }
        }
    }

    private static void chapters(Sheets sheets, List<Block> blocks, DoubleConsumer progress) throws IOException {
        sheets.turn();
        Typesetter setter = new Typesetter(sheets, 1);
        for (int i = 0; i < blocks.size(); i++) {
            progress.accept((double) i / blocks.size());
            setter.keepTogether(blocks.subList(i, blocks.size()));
            setter.place(blocks.get(i));
        }
    }
}
