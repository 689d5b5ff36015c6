package org.kisiwa.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kisiwa.chart.Figure;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** One piece of a document, which knows nothing of pages. */
sealed interface Block {
    /** How a piece of text is set. */
    enum Voice {
        TITLE,
        SUBTITLE,
        CHAPTER,
        HEADING,
        BODY,
        SMALL,
        CAUTION
    }

    record Paragraph(Voice voice, Text text) implements Block {}

    /** A large figure over its caption. */
    record Tile(Text value, Text caption) {}

    record Tiles(List<Tile> tiles) implements Block {}

    /**
     * A table whose first row holds the headings.
     *
     * @param widths relative to each other; a column of negative width is set flush right
     * @param endsInTotal whether the last row sums the others
     */
    record Grid(Function<Wording, Series> widths, List<List<Text>> rows, boolean endsInTotal) implements Block {
        Grid(Series widths, List<List<Text>> rows, boolean endsInTotal) {
            this(wording -> widths, rows, endsInTotal);
        }
    }

    record Entry(Text label, Text value) {}

    record Listing(Text title, List<Entry> entries) {}

    /** Short lists in small type, which run down several columns. */
    record Columns(List<Listing> listings) implements Block {}

    /** Charts that take what room the page has left, and are left out if that is too little. */
    record Filler(List<Figure> figures) implements Block {}

    /** Charts side by side. */
    record Charts(double heightPt, List<Figure> figures) implements Block {}

    static Block heading(Text text) {
        return new Paragraph(Voice.HEADING, text);
    }

    static Block body(Text text) {
        return new Paragraph(Voice.BODY, text);
    }

    static Block small(Text text) {
        return new Paragraph(Voice.SMALL, text);
    }

    static Block caution(Text text) {
        return new Paragraph(Voice.CAUTION, text);
    }

    static Block grid(Series widths, List<Text> headings, Stream<List<Text>> rows) {
        return new Grid(widths, Stream.concat(Stream.of(headings), rows).toList(), false);
    }

    static Block chapter(Text text) {
        return new Paragraph(Voice.CHAPTER, text);
    }

    /** A table whose columns after the first hold figures, each as wide as its longest word. The first has room for {@code firstLetters}, and for its heading. */
    static Block figures(double firstLetters, List<List<Text>> rows) {
        return new Grid(
                wording -> Series.generate(
                        rows.get(0).size(),
                        column -> column == 0
                                ? Math.max(firstLetters, 2 + longestWord(rows.subList(0, 1), 0, wording))
                                : -2 - longestWord(rows, column, wording)),
                rows,
                false);
    }

    static Block figures(double firstLetters, DataTable table) {
        return figures(
                firstLetters,
                Stream.concat(Stream.of(table.headings()), table.readableRows().stream())
                        .toList());
    }

    private static int longestWord(List<List<Text>> rows, int column, Wording wording) {
        Stream<String> cells = rows.stream().map(row -> wording.of(row.get(column)));
        Stream<String> words = cells.flatMap(cell -> Arrays.stream(cell.split(" ", -1)));
        return words.mapToInt(String::length).max().orElse(0);
    }
}
