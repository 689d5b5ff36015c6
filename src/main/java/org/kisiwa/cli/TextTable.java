package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Text;

/** Columns lined up for a terminal. */
final class TextTable {
    private final List<List<Text>> texts = new ArrayList<>();
    private final IntPredicate leftAligned;

    TextTable(IntPredicate leftAligned) {
        this.leftAligned = leftAligned;
    }

    static TextTable of(DataTable data) {
        TextTable table = new TextTable(column -> column < 2);
        table.add(data.headings());
        for (List<Object> row : data.rows()) {
            table.add(row.stream()
                    .map(cell -> cell instanceof Number number ? Amount.fixed(number.doubleValue(), 2) : cell)
                    .toList());
        }
        return table;
    }

    /** With sensible digits, and names in the first column. */
    static TextTable readable(DataTable data) {
        TextTable table = new TextTable(column -> column == 0);
        table.add(data.headings());
        data.readableRows().forEach(table::add);
        return table;
    }

    /** A cell is a {@link Text} or a {@link String}. */
    void add(List<?> cells) {
        texts.add(cells.stream()
                .map(cell -> cell instanceof Text text ? text : Text.of(cell.toString()))
                .toList());
    }

    void add(Object first, Stream<?> others) {
        add(Stream.concat(Stream.of(first), others).toList());
    }

    void print(Terminal terminal) {
        List<List<String>> rows = texts.stream().map(terminal.wording()::ofAll).toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(leftAligned.test(column) ? row.get(column) + padding : padding + row.get(column));
            }
            terminal.out().println(line.toString().stripTrailing());
        }
    }
}
