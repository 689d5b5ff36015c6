package org.kisiwa.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;
import org.kisiwa.report.Lettering.Ink;

/** Sets short lists in columns of about equal length. */
record ColumnSetter(Sheets sheets) {
    private static final int COLUMNS = 3;
    private static final double WIDTH = (Sheets.WIDTH + Typesetter.GAP) / COLUMNS - Typesetter.GAP;
    private static final Ink PLAIN = new Ink(Typeface.REGULAR, 7, Palette.INK);
    private static final Ink TITLE = new Ink(Typeface.BOLD, 7, Palette.INK);
    private static final double LINE_HEIGHT = 10.5;

    private static final double MOST_UNBROKEN_PT = 600;

    /** {@code ends} is whether a column may end after it. */
    private record Line(String left, String right, boolean title, boolean ends) {}

    void place(Block.Columns block) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (Block.Listing listing : block.listings()) {
            lines.add(new Line(sheets.wording().of(listing.title()), "", true, false));
            for (Block.Entry entry : listing.entries()) {
                lines.addAll(lines(entry));
            }
        }
        while (!lines.isEmpty()) {
            sheets.need(5 * LINE_HEIGHT);
            lines = band(lines);
        }
    }

    /** About the room that it needs to stand on one page. */
    static double unbroken(Block.Columns block) {
        int lines = block.listings().stream()
                .mapToInt(listing -> 1 + listing.entries().size())
                .sum();
        double height = LINE_HEIGHT * (5 + (double) lines / COLUMNS);
        // What cannot stand on one page with its heading starts where it is.
        return height > MOST_UNBROKEN_PT ? 5 * LINE_HEIGHT : height;
    }

    /** A value that has no room beside its label goes under it. */
    private List<Line> lines(Block.Entry entry) throws IOException {
        String label = sheets.wording().of(entry.label());
        String value = sheets.wording().of(entry.value());
        if (sheets.lettering().width(label + value, PLAIN) < WIDTH - 8) {
            return List.of(new Line(label, value, false, true));
        }
        List<Line> lines = new ArrayList<>();
        sheets.lettering().wrap(label, PLAIN, WIDTH - 4).forEach(part -> lines.add(new Line(part, "", false, false)));
        sheets.lettering().wrap(value, PLAIN, WIDTH - 4).forEach(part -> lines.add(new Line("", part, false, true)));
        return lines;
    }

    /** Fills the columns of this page, and returns the lines that are left. */
    private List<Line> band(List<Line> lines) throws IOException {
        int length = Math.min((int) (sheets.room() / LINE_HEIGHT), lines.size() / COLUMNS + 3);
        int next = 0;
        for (int column = 0; column < COLUMNS; column++) {
            int end = Math.min(lines.size(), next + length);
            while (end > next + 1 && !lines.get(end - 1).ends()) {
                end--;
            }
            for (int i = next; i < end; i++) {
                line(lines.get(i), column * (WIDTH + Typesetter.GAP), (i - next) * LINE_HEIGHT);
            }
            next = end;
        }
        sheets.advance(length * LINE_HEIGHT);
        return lines.subList(next, lines.size());
    }

    private void line(Line line, double x, double down) throws IOException {
        if (line.title()) {
            sheets.fill(Typesetter.TINT, x, down, WIDTH, LINE_HEIGHT);
        } else if (line.ends()) {
            sheets.fill(Typesetter.RULE, x, down + LINE_HEIGHT - 0.3, WIDTH, 0.3);
        }
        sheets.write(line.left(), line.title() ? TITLE : PLAIN, x + 2, down + 0.8);
        sheets.write(line.right(), PLAIN, x + WIDTH - 2 - sheets.lettering().width(line.right(), PLAIN), down + 0.8);
    }
}
