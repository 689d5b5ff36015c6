package org.kisiwa.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;
import org.kisiwa.report.Lettering.Ink;
import org.kisiwa.time.Series;

/** Sets one table, with its headings again on each new page. */
final class GridSetter {
    private static final double TYPE_SIZE = 8;
    private static final double ROW_HEIGHT = 14.1;

    /** A longer table would leave too large a hole on the page before. */
    private static final int MOST_ROWS_KEPT_WHOLE = 27;

    private final Sheets sheets;
    private final Series widths;
    private final double scale;

    private GridSetter(Sheets sheets, Series widths, double scale) {
        this.sheets = sheets;
        this.widths = widths;
        this.scale = scale;
    }

    static void place(Block.Grid grid, Sheets sheets, double scale) throws IOException {
        Series shares = grid.widths().apply(sheets.wording());
        Series widths = shares.times(Sheets.WIDTH / shares.map(Math::abs).sum());
        new GridSetter(sheets, widths, scale)
                .rows(grid.rows().stream().map(sheets.wording()::ofAll).toList(), grid.endsInTotal());
    }

    /** About the room that a table needs before it may begin on a page. */
    static double unbroken(Block.Grid grid) {
        int rows = grid.rows().size();
        return ROW_HEIGHT * (1 + (rows <= MOST_ROWS_KEPT_WHOLE ? rows : 8));
    }

    private void rows(List<List<String>> rows, boolean endsInTotal) throws IOException {
        float size = (float) (TYPE_SIZE * Math.min(scale, fitting(rows)));
        Ink bold = new Ink(Typeface.BOLD, size, Palette.INK);
        Ink plain = new Ink(Typeface.REGULAR, size, Palette.INK);
        List<List<String>> headings = wrapped(rows.get(0), bold);
        sheets.need(2 * height(headings, bold));
        headings(headings, bold);
        for (int i = 1; i < rows.size(); i++) {
            Ink ink = endsInTotal && i == rows.size() - 1 ? bold : plain;
            List<List<String>> cells = wrapped(rows.get(i), ink);
            if (sheets.need(height(cells, ink))) {
                headings(headings, bold);
            }
            row(cells, ink);
        }
        sheets.advance(7 * scale);
    }

    /** A number or a heading's word must never break across lines, so a table of billions is set smaller. */
    private double fitting(List<List<String>> rows) throws IOException {
        Ink widest = new Ink(Typeface.BOLD, (float) TYPE_SIZE, Palette.INK);
        double fit = 1;
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                for (String word : widths.get(i) < 0 ? row.get(i).split(" ", -1) : new String[0]) {
                    fit = Math.min(
                            fit, (-widths.get(i) - 4.5) / sheets.lettering().width(word, widest));
                }
            }
        }
        return fit;
    }

    private List<List<String>> wrapped(List<String> cells, Ink ink) throws IOException {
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

    private double height(List<List<String>> cells, Ink ink) {
        return 3 * scale
                + ink.lineHeight() * cells.stream().mapToInt(List::size).max().orElse(1);
    }

    private void headings(List<List<String>> cells, Ink ink) throws IOException {
        sheets.fill(Typesetter.TINT, 0, 0, Sheets.WIDTH, height(cells, ink));
        row(cells, ink);
    }

    private void row(List<List<String>> cells, Ink ink) throws IOException {
        double x = 0;
        for (int i = 0; i < cells.size(); i++) {
            for (int line = 0; line < cells.get(i).size(); line++) {
                String text = cells.get(i).get(line);
                double indent =
                        widths.get(i) < 0 ? -widths.get(i) - sheets.lettering().width(text, ink) - 2 : 2;
                sheets.write(text, ink, x + indent, 1.5 * scale + line * ink.lineHeight());
            }
            x += Math.abs(widths.get(i));
        }
        sheets.fill(Typesetter.RULE, 0, height(cells, ink) - 0.4, Sheets.WIDTH, 0.4);
        sheets.advance(height(cells, ink));
    }
}
