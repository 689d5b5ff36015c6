package org.kisiwa.report;

import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.chart.Figure;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** One piece of a document, which knows nothing of pages. */
sealed interface Block {
    /** How a piece of text is set. */
    enum Voice {
        TITLE,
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
     */
    record Grid(Series widths, List<List<Text>> rows) implements Block {}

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
        return new Grid(widths, Stream.concat(Stream.of(headings), rows).toList());
    }
}
