package org.kisiwa.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;
import org.kisiwa.project.Version;
import org.kisiwa.report.Lettering.Ink;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** Lays a report's blocks out on pages. */
final class Pdf {
    private static final Color MUTED = new Color(0x59636E);
    private static final Color RULE = new Color(0xDDE1E6);
    private static final Color TINT = new Color(0xEEF4F9);
    private static final Ink SMALL = new Ink(Typeface.REGULAR, 8, MUTED);
    private static final Ink CELL = new Ink(Typeface.REGULAR, 8, Palette.INK);
    private static final Ink HEAD = new Ink(Typeface.BOLD, 8, Palette.INK);
    private static final Ink CAPTION = new Ink(Typeface.BOLD, 9, Palette.INK);
    /** Charts are laid out in screen pixels; this many to the point gives their labels the size of table text. */
    private static final double PIXELS_PER_PT = 1.5;

    private static final double LOGO_WIDTH = 110;
    private static final double LOGO_HEIGHT = 46;
    private static final double GAP = 10;
    private static final Wording WORDS = ReportData.WORDING;

    private final Sheets sheets;
    private final int chartScale;

    private Pdf(Sheets sheets, int chartScale) {
        this.sheets = sheets;
        this.chartScale = chartScale;
    }

    /** {@code chartScale} multiplies the charts' pixels. {@code progress} hears the share that is done, and may throw to stop. */
    static byte[] of(ReportData report, int chartScale, DoubleConsumer progress) {
        try (PDDocument document = new PDDocument()) {
            new Pdf(new Sheets(document), chartScale).fill(report, progress);
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setAuthor(report.cover().organisation());
            document.getDocumentInformation().setCreator("Kisiwa " + Version.number());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(ReportData report, DoubleConsumer progress) throws IOException {
        sheets.turn();
        Optional<BufferedImage> logo = report.cover().logoImage();
        if (logo.isPresent()) {
            BufferedImage image = logo.get();
            double scale = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
            double width = scale * image.getWidth();
            sheets.image(image, Sheets.WIDTH - width, -GAP, width, scale * image.getHeight());
        }
        for (Block block : FirstPage.of(report)) {
            place(block);
        }
        sheets.turn();
        List<Block> blocks = Chapters.of(report);
        for (int i = 0; i < blocks.size(); i++) {
            progress.accept((double) i / blocks.size());
            if (blocks.get(i) instanceof Block.Paragraph text
                    && text.voice() == Block.Voice.BODY
                    && i + 1 < blocks.size()
                    && blocks.get(i + 1) instanceof Block.Charts charts) {
                // A paragraph stays with the charts that it introduces.
                sheets.need(charts.heightPt() + 70);
            }
            place(blocks.get(i));
        }
        Text caution =
                Message.of("report.publishedFooter").onlyIf(report.settings().isPublished());
        sheets.finish(WORDS.of(Text.join("  ·  ", List.of(caution, Text.of(report.title())))), SMALL);
    }

    private void place(Block block) throws IOException {
        if (block instanceof Block.Paragraph text) {
            text(text);
        } else if (block instanceof Block.Tiles tiles) {
            tiles(tiles.tiles());
        } else if (block instanceof Block.Grid grid) {
            grid(grid);
        } else if (block instanceof Block.Charts charts) {
            charts(charts);
        }
    }

    private void text(Block.Paragraph block) throws IOException {
        String text = WORDS.of(block.text());
        switch (block.voice()) {
            case TITLE -> {
                Ink ink = new Ink(Typeface.BOLD, text.length() > 60 ? 15 : 22, Palette.INK);
                lines(text, ink, Sheets.WIDTH - LOGO_WIDTH - GAP);
            }
            case CHAPTER -> {
                sheets.space(16);
                sheets.need(250);
                lines(text, new Ink(Typeface.BOLD, 15, Palette.ACCENT), Sheets.WIDTH);
                sheets.fill(Palette.ACCENT, 0, 0, Sheets.WIDTH, 0.8);
                sheets.advance(4);
            }
            case HEADING -> {
                sheets.space(6);
                sheets.need(70);
                lines(text, new Ink(Typeface.BOLD, 11, Palette.ACCENT), Sheets.WIDTH);
                sheets.advance(-2);
            }
            case BODY -> lines(text, new Ink(Typeface.REGULAR, 10, Palette.INK), Sheets.WIDTH);
            case SMALL -> lines(text, SMALL, Sheets.WIDTH);
            case CAUTION -> lines(text, new Ink(Typeface.REGULAR, 9, new Color(0x9A3F00)), Sheets.WIDTH);
        }
        sheets.advance(4);
    }

    private void lines(String text, Ink ink, double width) throws IOException {
        for (String line : sheets.lettering().wrap(text, ink, width)) {
            sheets.need(ink.lineHeight());
            sheets.write(line, ink, 0, 0);
            sheets.advance(ink.lineHeight());
        }
    }

    private void tiles(List<Block.Tile> tiles) throws IOException {
        double width = (Sheets.WIDTH + GAP) / tiles.size() - GAP;
        sheets.space(GAP);
        for (int i = 0; i < tiles.size(); i++) {
            double x = i * (width + GAP);
            String value = WORDS.of(tiles.get(i).value());
            double fitting =
                    (width - 2 * GAP) / sheets.lettering().width(value, new Ink(Typeface.BOLD, 1, Palette.INK));
            sheets.fill(TINT, x, 0, width, 52);
            sheets.write(value, new Ink(Typeface.BOLD, (float) Math.min(16, fitting), Palette.INK), x + GAP, 8);
            sheets.write(WORDS.of(tiles.get(i).caption()), new Ink(Typeface.REGULAR, 9, MUTED), x + GAP, 31);
        }
        sheets.advance(52 + GAP);
    }

    private void grid(Block.Grid grid) throws IOException {
        Series widths =
                grid.widths().times(Sheets.WIDTH / grid.widths().map(Math::abs).sum());
        List<List<String>> rows = grid.rows().stream().map(WORDS::ofAll).toList();
        List<String> headings = rows.get(0);
        Ink cell = fitting(rows, widths);
        Ink head = new Ink(HEAD.face(), cell.size(), HEAD.color());
        sheets.need(Math.min(8, rows.size()) * 16.0);
        row(wrapped(headings, widths, head), widths, head);
        for (List<String> cells : rows.subList(1, rows.size())) {
            List<List<String>> lines = wrapped(cells, widths, cell);
            if (sheets.need(height(lines))) {
                row(wrapped(headings, widths, head), widths, head);
            }
            row(lines, widths, cell);
        }
        sheets.advance(GAP);
    }

    /** A number or a heading's word must never break across lines, so a table of billions is set smaller. */
    private Ink fitting(List<List<String>> rows, Series widths) throws IOException {
        double scale = 1;
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (row.get(i).matches("-?[\\d,.\\u00a0]+") || (widths.get(i) < 0 && row.equals(rows.get(0)))) {
                    double wordWidth = sheets.lettering().width(row.get(i).split(" ", -1)[0], HEAD);
                    scale = Math.min(scale, (Math.abs(widths.get(i)) - 4.5) / wordWidth);
                }
            }
        }
        return new Ink(CELL.face(), (float) (scale * CELL.size()), CELL.color());
    }

    private List<List<String>> wrapped(List<String> cells, Series widths, Ink ink) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            List<String> cell = new ArrayList<>();
            // Over figures, a heading's unit has a line of its own.
            for (String part : ink.face() == Typeface.BOLD && widths.get(i) < 0
                    ? List.of(cells.get(i).split(" (?=\\()", 2))
                    : List.of(cells.get(i))) {
                cell.addAll(sheets.lettering().wrap(part, ink, Math.abs(widths.get(i)) - 4));
            }
            lines.add(cell);
        }
        return lines;
    }

    private static double height(List<List<String>> cells) {
        return 3 + CELL.lineHeight() * cells.stream().mapToInt(List::size).max().orElse(1);
    }

    private void row(List<List<String>> cells, Series widths, Ink ink) throws IOException {
        double height = height(cells);
        if (ink.face() == Typeface.BOLD) {
            sheets.fill(TINT, 0, 0, Sheets.WIDTH, height);
        }
        double x = 0;
        for (int i = 0; i < cells.size(); i++) {
            for (int line = 0; line < cells.get(i).size(); line++) {
                String text = cells.get(i).get(line);
                double indent =
                        widths.get(i) < 0 ? -widths.get(i) - sheets.lettering().width(text, ink) - 2 : 2;
                sheets.write(text, ink, x + indent, 1.5 + line * ink.lineHeight());
            }
            x += Math.abs(widths.get(i));
        }
        sheets.fill(RULE, 0, height - 0.4, Sheets.WIDTH, 0.4);
        sheets.advance(height);
    }

    private void charts(Block.Charts block) throws IOException {
        double width = (Sheets.WIDTH + GAP) / block.figures().size() - GAP;
        double height = block.heightPt();
        sheets.space(4);
        sheets.need(height + 15);
        for (int i = 0; i < block.figures().size(); i++) {
            Figure figure = block.figures().get(i);
            sheets.write(WORDS.of(figure.title()), CAPTION, i * (width + GAP), 0);
            BufferedImage image = Png.draw(
                    figure.chart(WORDS), (int) (PIXELS_PER_PT * width), (int) (PIXELS_PER_PT * height), chartScale);
            sheets.image(image, i * (width + GAP), 15, width, height);
        }
        sheets.advance(height + 15 + 6);
    }
}
