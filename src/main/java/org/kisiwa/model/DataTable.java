package org.kisiwa.model;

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

    /** The rows as text, with three significant digits. */
    public List<List<String>> readableRows() {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Number number
                                ? Numbers.readable(number.doubleValue())
                                : cell.toString())
                        .toList())
                .toList();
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
