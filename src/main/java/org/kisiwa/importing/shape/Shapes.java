package org.kisiwa.importing.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Row;
import org.kisiwa.text.Message;

/** Turns a table of any shape into one with a row for each time. */
public final class Shapes {
    private static final int SAMPLE_ROWS = 150;

    private Shapes() {}

    /** Empty unless the table has times along its top. */
    public static Optional<Layout> unrolled(Preamble file) {
        return Matrix.find(file.rows()).map(matrix -> {
            Layout layout = reshaped(matrix.names(file.rows()), file.rows(), matrix::unroll);
            layout.notes.add(Message.of("import.shape.matrix", matrix.labels().size()));
            int value = matrix.first() + 1;
            layout.columns.put(Quantity.LOAD, List.of(value));
            unitAbove(file, matrix.heading(), matrix.first()).ifPresent(unit -> layout.units.put(value, unit));
            return repeated(layout, true);
        });
    }

    /** The one unit that the titles, the corner or the headings name. A column of daily totals beside them has its own. */
    private static Optional<String> unitAbove(Preamble file, Row heading, int first) {
        List<String> units = file.rows().stream()
                .filter(row -> row.line() <= heading.line()
                        || (row.line() == heading.line() + 1 && Units.isUnit(row.cell(first))))
                .flatMap(row -> row.cells().stream()
                        .limit(row.line() < heading.line() ? row.cells().size() : first + 1))
                .flatMap(cell -> Units.find(Quantity.LOAD, cell).stream())
                .map(Units.Scale::symbol)
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }

    /** The same table with dates, if it holds a typical day for each month. */
    public static Layout withTypicalDays(Layout layout) {
        return repeated(layout, false);
    }

    private static Layout repeated(Layout before, boolean unrolled) {
        Header header = before.header;
        Optional<TypicalDays> days = TypicalDays.find(header, unrolled);
        if (days.isEmpty()) {
            return before;
        }
        Layout layout = reshaped(days.get().names(header.names()), header.sample(), days.get()::repeat);
        layout.reshape = row -> before.reshape.apply(row).stream()
                .flatMap(each -> days.get().repeat(each).stream())
                .toList();
        layout.columns.putAll(before.columns);
        layout.units.putAll(before.units);
        layout.notes.addAll(before.notes);
        layout.notes.add(
                days.get().byMonth()
                        ? Message.warning("import.shape.byMonth")
                        : Message.warning("import.shape.byWeekday"));
        return layout;
    }

    private static Layout reshaped(List<String> names, List<Row> rows, Function<Row, List<Row>> reshape) {
        List<Row> sample = rows.stream()
                .flatMap(row -> reshape.apply(row).stream())
                .limit(SAMPLE_ROWS)
                .toList();
        Layout layout = new Layout(FileFormat.TABLE, Header.of(names, sample));
        layout.reshape = reshape;
        return layout;
    }
}
