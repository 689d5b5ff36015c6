package org.kisiwa.report;

import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.chart.Figure;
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

    record Text(Voice voice, String text) implements Block {}

    /** A large figure over its caption. */
    record Tile(String value, String caption) {}

    record Tiles(List<Tile> tiles) implements Block {}

    /**
     * A table whose first row holds the headings.
     *
     * @param widths relative to each other; a column of negative width is set flush right
     */
    record Grid(Series widths, List<List<String>> rows) implements Block {}

    /** Charts side by side. */
    record Charts(double heightPt, List<Figure> figures) implements Block {}

    static Block heading(String text) {
        return new Text(Voice.HEADING, text);
    }

    static Block body(String text) {
        return new Text(Voice.BODY, text);
    }

    static Block small(String text) {
        return new Text(Voice.SMALL, text);
    }

    static Block grid(Series widths, List<String> headings, Stream<List<String>> rows) {
        return new Grid(widths, Stream.concat(Stream.of(headings), rows).toList());
    }
}
