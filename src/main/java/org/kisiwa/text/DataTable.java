package org.kisiwa.text;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Figures under headings, on their way to a file or the clipboard. A cell is a {@link String} or a {@link Number}. */
public record DataTable(List<String> headings, List<List<Object>> rows) {
    public DataTable {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** The rows as people read them. */
    public List<List<String>> readableRows() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column) instanceof Number number
                                ? readable(column, number.doubleValue())
                                : row.get(column).toString())
                        .toList())
                .toList();
    }

    /** A column's number with sensible digits. */
    public String readable(int column, double value) {
        return headings.get(column).endsWith("(%)") ? Numbers.percent(value / 100) : Numbers.readable(value);
    }

    /** A table from named columns, each giving its cell in a row. */
    public static DataTable ofColumns(int rowCount, Map<String, IntFunction<Object>> columns) {
        return new DataTable(
                List.copyOf(columns.keySet()),
                IntStream.range(0, rowCount)
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> column.apply(row))
                                .toList())
                        .toList());
    }
}
