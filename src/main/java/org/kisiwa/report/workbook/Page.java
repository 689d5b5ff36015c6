package org.kisiwa.report.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** A sheet while it is being laid out, from the top down. Rows and columns count from 0. */
final class Page {
    /** The column of year 0, on every sheet that has a column a year. */
    static final int YEAR_ZERO = 1;

    private static final int LONGEST_NAME = 31;

    /** A block of cells, ends included. */
    record Area(int top, int left, int bottom, int right) {}

    /** How a sheet goes onto paper. */
    enum Paper {
        UPRIGHT,
        WIDE,
        YEARS
    }

    private final Message title;
    private final Paper paper;
    private final List<Integer> widths;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final Map<String, Area> names = new LinkedHashMap<>();
    private final Set<Integer> paragraphs = new HashSet<>();
    private int headingRow = -1;

    /** The widths are in letters. The last holds for all further columns. */
    Page(Message title, Paper paper, Integer... widths) {
        this.title = title;
        this.paper = paper;
        this.widths = List.of(widths);
        add(Cell.text(title).as(Look.TITLE));
    }

    void add(Cell... cells) {
        add(List.of(cells));
    }

    void add(List<Cell> cells) {
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).name().isEmpty()) {
                name(cells.get(column).name(), new Area(rows.size(), column, rows.size(), column));
            }
        }
        rows.add(List.copyOf(cells));
    }

    void add(Look look, Cell... cells) {
        add(Stream.of(cells).map(cell -> cell.as(look)).toList());
    }

    /** A row whose last cell runs on to the edge of the sheet. */
    void paragraph(Cell... cells) {
        paragraphs.add(rows.size());
        add(cells);
    }

    /** The headings of the sheet's table, which stay in view and are printed on every page. */
    void headings(Text... headings) {
        headingRow = rows.size();
        add(Stream.of(headings)
                .map(heading -> Cell.text(heading).as(Look.HEADING))
                .toList());
    }

    /** A band that opens a part of the sheet, after a blank row. */
    void section(Text title) {
        add();
        add(Cell.text(title).as(Look.HEADING));
    }

    void yearHeadings(int years) {
        headingRow = rows.size();
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(Message.of("figure.year"))));
        IntStream.rangeClosed(0, years).forEach(year -> cells.add(Cell.number(year, Format.WHOLE)));
        add(Look.HEADING, cells.toArray(Cell[]::new));
    }

    /** A row with a cell for each year from 0. Its name is the key with {@link References#BY_YEAR}. */
    void yearly(String key, Cell label, IntFunction<Cell> cell) {
        int count = rows.get(headingRow).size() - YEAR_ZERO;
        nameYears(key, rows.size());
        add(Stream.concat(Stream.of(label), IntStream.range(0, count).mapToObj(cell))
                .toList());
    }

    void nameYears(String key, int row) {
        name(
                key + References.BY_YEAR,
                new Area(row, YEAR_ZERO, row, rows.get(headingRow).size() - 1));
    }

    /** Names a column of the table, from its heading to the last row so far. With the heading it is never empty. */
    void nameColumn(String key, int column) {
        name(key, new Area(headingRow, column, rows.size() - 1, column));
    }

    void name(String key, Area area) {
        if (names.put(key, area) != null) {
            throw new IllegalArgumentException("name used twice: " + key);
        }
    }

    /** Its title, less what the name of a sheet may not hold. An apostrophe would end the name in a formula. */
    String name(Wording wording) {
        return Names.excerpt(wording.of(title).replace('\'', '’').replaceAll("[\\[\\]:*?/\\\\]", " "), LONGEST_NAME);
    }

    /** Gives every text its words, once the page is laid out. */
    void word(Wording wording) {
        rows.replaceAll(
                cells -> cells.stream().map(cell -> cell.worded(wording)).toList());
    }

    Paper paper() {
        return paper;
    }

    int width(int column) {
        return widths.get(Math.min(column, widths.size() - 1));
    }

    int columnCount() {
        return rows.stream().mapToInt(List::size).max().orElseThrow();
    }

    List<List<Cell>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The number that the next row will have in a formula, where rows count from 1. */
    int nextRowNumber() {
        return rows.size() + 1;
    }

    Map<String, Area> names() {
        return Collections.unmodifiableMap(names);
    }

    boolean isParagraph(int row) {
        return paragraphs.contains(row);
    }

    /** Negative on a sheet without a table. */
    int headingRow() {
        return headingRow;
    }
}
