package org.kisiwa.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;
import org.kisiwa.report.Lettering.Ink;
import org.kisiwa.text.Text;

/**
 * Sets blocks on sheets.
 *
 * @param scale multiplies the size of all type
 */
record Typesetter(Sheets sheets, double scale) {
    static final Color MUTED = new Color(0x59636E);
    static final Color RULE = new Color(0xDDE1E6);
    static final Color TINT = new Color(0xEEF4F9);
    static final double GAP = 10;
    private static final Color CAUTION = new Color(0x9A3F00);
    private static final Color CAUTION_TINT = new Color(0xFDF3EA);
    private static final double LOGO_WIDTH = 110;
    private static final double LOGO_HEIGHT = 46;
    private static final double CAPTION_HEIGHT = 15;
    private static final double LEAST_FILLER = 85;
    private static final double MOST_FILLER = 190;

    /** Room for the small print that ends a page. */
    private static final double UNDER_FILLER = 48;

    void logo(BufferedImage image) throws IOException {
        double fit = scale * Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
        double width = fit * image.getWidth();
        sheets.image(image, Sheets.WIDTH - width, -GAP, width, fit * image.getHeight());
    }

    /** Turns the page if the first few blocks are words that would be parted from the table or the charts that they introduce. */
    void keepTogether(List<Block> coming) throws IOException {
        double height = 0;
        for (int i = 0; i < coming.size(); i++) {
            if (!(coming.get(i) instanceof Block.Paragraph text)) {
                sheets.need(height + unbroken(coming.get(i)));
                return;
            }
            // Small print that comes first belongs to what went before, and a new chapter needs no introduction.
            if (i > 2 || text.voice() == (i == 0 ? Block.Voice.SMALL : Block.Voice.CHAPTER)) {
                return;
            }
            height += text.voice() == Block.Voice.BODY ? 45 : 30;
        }
    }

    private static double unbroken(Block block) {
        if (block instanceof Block.Charts charts) {
            return charts.heightPt() + CAPTION_HEIGHT;
        }
        if (block instanceof Block.Grid grid) {
            return GridSetter.unbroken(grid);
        }
        return block instanceof Block.Columns columns ? ColumnSetter.unbroken(columns) : 0;
    }

    void place(Block block) throws IOException {
        if (block instanceof Block.Paragraph text) {
            text(text);
        } else if (block instanceof Block.Tiles tiles) {
            tiles(tiles.tiles());
        } else if (block instanceof Block.Grid grid) {
            GridSetter.place(grid, sheets, scale);
        } else if (block instanceof Block.Columns columns) {
            new ColumnSetter(sheets).place(columns);
        } else if (block instanceof Block.Charts charts) {
            charts(charts.figures(), charts.heightPt());
        } else if (block instanceof Block.Filler filler) {
            fill(filler.figures());
        }
    }

    private Ink ink(Typeface face, double size, Color color) {
        return new Ink(face, (float) (scale * size), color);
    }

    private void text(Block.Paragraph block) throws IOException {
        String text = sheets.wording().of(block.text());
        double besideLogo = Sheets.WIDTH - LOGO_WIDTH - GAP;
        switch (block.voice()) {
            case TITLE -> lines(text, ink(Typeface.BOLD, text.length() > 60 ? 15 : 22, Palette.INK), besideLogo);
            case SUBTITLE -> lines(text, ink(Typeface.REGULAR, 9, MUTED), besideLogo);
            case CHAPTER -> {
                sheets.space(16);
                sheets.need(150);
                lines(text, ink(Typeface.BOLD, 15, Palette.ACCENT), Sheets.WIDTH);
                sheets.fill(Palette.ACCENT, 0, 0, Sheets.WIDTH, 0.8);
                sheets.advance(4);
            }
            case HEADING -> {
                sheets.space(4 * scale);
                sheets.need(45 * scale);
                lines(text, ink(Typeface.BOLD, 11, Palette.ACCENT), Sheets.WIDTH);
                sheets.advance(-2 * scale);
            }
            case BODY -> lines(text, ink(Typeface.REGULAR, 9.5, Palette.INK), Sheets.WIDTH);
            case SMALL -> lines(text, ink(Typeface.REGULAR, 8, MUTED), Sheets.WIDTH);
            case CAUTION -> caution(text);
        }
        sheets.advance(4 * scale);
    }

    private void lines(String text, Ink ink, double width) throws IOException {
        for (String line : sheets.lettering().wrap(text, ink, width)) {
            sheets.need(ink.lineHeight());
            sheets.write(line, ink, 0, 0);
            sheets.advance(ink.lineHeight());
        }
    }

    /** With a bar beside it, which a black and white copy keeps. */
    private void caution(String text) throws IOException {
        Ink ink = ink(Typeface.REGULAR, 9, CAUTION);
        for (String line : sheets.lettering().wrap(text, ink, Sheets.WIDTH - GAP)) {
            sheets.need(ink.lineHeight());
            sheets.fill(CAUTION_TINT, 0, 0, Sheets.WIDTH, ink.lineHeight() + 0.5);
            sheets.fill(CAUTION, 0, 0, 2, ink.lineHeight() + 0.5);
            sheets.write(line, ink, 7, 0.5);
            sheets.advance(ink.lineHeight());
        }
    }

    private void tiles(List<Block.Tile> tiles) throws IOException {
        double gap = 6;
        double width = (Sheets.WIDTH + gap) / tiles.size() - gap;
        double height = 40 * scale;
        sheets.space(2);
        for (int i = 0; i < tiles.size(); i++) {
            double x = i * (width + gap);
            sheets.fill(TINT, x, 0, width, height);
            fitted(tiles.get(i).value(), ink(Typeface.BOLD, 15, Palette.INK), x + 8, 4 * scale, width - 16);
            fitted(tiles.get(i).caption(), ink(Typeface.REGULAR, 8.5, MUTED), x + 8, 24 * scale, width - 16);
        }
        sheets.advance(height + gap - 2);
    }

    /** On one line, in smaller type if need be. */
    private void fitted(Text text, Ink ink, double x, double down, double width) throws IOException {
        String line = sheets.wording().of(text);
        double size = ink.size() * Math.min(1, width / sheets.lettering().width(line, ink));
        sheets.write(line, new Ink(ink.face(), (float) size, ink.color()), x, down + ink.size() - size);
    }

    private void fill(List<Figure> figures) throws IOException {
        double height = Math.min(MOST_FILLER, sheets.room() - CAPTION_HEIGHT - UNDER_FILLER);
        if (height >= LEAST_FILLER && !figures.isEmpty()) {
            charts(figures, height);
        }
    }

    private void charts(List<Figure> figures, double height) throws IOException {
        double width = (Sheets.WIDTH + GAP) / figures.size() - GAP;
        sheets.space(4);
        sheets.need(height + CAPTION_HEIGHT);
        for (int i = 0; i < figures.size(); i++) {
            double x = i * (width + GAP);
            fitted(figures.get(i).title(), ink(Typeface.BOLD, 9, Palette.INK), x, 0, width);
            sheets.chart(figures.get(i).chart(sheets.wording()), x, CAPTION_HEIGHT, width, height);
        }
        sheets.advance(height + CAPTION_HEIGHT + 6);
    }
}
