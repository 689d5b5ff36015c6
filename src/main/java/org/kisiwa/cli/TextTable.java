package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;

/** Columns lined up for a terminal. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final IntPredicate leftAligned;

    TextTable(IntPredicate leftAligned) {
        this.leftAligned = leftAligned;
    }

    static TextTable of(DataTable data) {
        TextTable table = new TextTable(column -> column < 2);
        table.rows.add(data.headings());
        data.rows()
                .forEach(row -> table.rows.add(row.stream()
                        .map(cell -> cell instanceof Number number
                                ? Numbers.fixed(number.doubleValue(), 2)
                                : cell.toString())
                        .toList()));
        return table;
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    void add(String first, Stream<String> others) {
        rows.add(Stream.concat(Stream.of(first), others).toList());
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .filter(row -> column < row.size())
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(leftAligned.test(column) ? row.get(column) + padding : padding + row.get(column));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
