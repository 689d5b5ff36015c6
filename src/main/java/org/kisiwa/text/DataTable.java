package org.kisiwa.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Figures under headings, on their way to a file or the clipboard. A cell is a {@link Text}, a {@link String} or a {@link Number}. */
public record DataTable(List<Text> headings, List<List<Object>> rows) {
    public DataTable {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** Builds a table column by column. */
    public static final class Builder {
        private record Column(int newness, Text heading, IntFunction<Object> cell) {}

        private final int rowCount;
        private final List<Column> columns = new ArrayList<>();

        public Builder(int rowCount) {
            this.rowCount = rowCount;
        }

        public Builder column(Text heading, IntFunction<Object> cell) {
            columns.add(new Column(0, heading, cell));
            return this;
        }

        /** A column for scripts, whose name is the same in every language. */
        public Builder column(String key, IntFunction<Object> cell) {
            return column(0, key, cell);
        }

        /** The same, after all columns of a lower {@code newness}, so that it moves none that scripts already read. */
        public Builder column(int newness, String key, IntFunction<Object> cell) {
            columns.add(new Column(newness, Text.of(key), cell));
            return this;
        }

        public DataTable build() {
            columns.sort(Comparator.comparingInt(Column::newness));
            IntFunction<List<Object>> cells = row ->
                    columns.stream().map(column -> column.cell().apply(row)).toList();
            return new DataTable(
                    columns.stream().map(Column::heading).toList(),
                    IntStream.range(0, rowCount).mapToObj(cells).toList());
        }
    }

    /** The rows as people read them. */
    public List<List<Text>> readableRows() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> readable(column, row.get(column)))
                        .toList())
                .toList();
    }

    /** A cell of a column, with sensible digits if it is a number. */
    public Text readable(int column, Object cell) {
        if (cell instanceof Number number) {
            boolean percent = headings.get(column) instanceof Heading heading
                    && heading.symbol().equals(UnitSymbol.PERCENT);
            return new Amount(
                    percent ? Numbers.percent(number.doubleValue() / 100) : Numbers.readable(number.doubleValue()), "");
        }
        return cell instanceof Text text ? text : Text.of(cell.toString());
    }
}
