package org.kisiwa.importing.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.TimeOfDay;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Row;

/**
 * A table with times along its top, such as a row for each day and a column for each hour. It is unrolled into one row for each cell.
 *
 * @param heading the row of headings
 * @param first the first column of readings; those before it say what each row is
 * @param labels what each column of readings stands for
 */
record Matrix(Row heading, int first, Axis axis, List<String> labels) {
    private static final int MAX_LEADING_COLUMNS = 8;
    private static final int MAX_TITLE_ROWS = 40;

    static Optional<Matrix> find(List<Row> head) {
        for (int index = 0; index < Math.min(MAX_TITLE_ROWS, head.size() - 1); index++) {
            Row heading = head.get(index);
            List<String> cells = heading.cells();
            if (StampText.isDate(heading.cell(0)) || Cells.isNumber(heading.cell(0))) {
                // The data have begun.
                return Optional.empty();
            }
            for (int first = 1; first <= Math.min(MAX_LEADING_COLUMNS, cells.size() - 2); first++) {
                for (Axis axis : Axis.values()) {
                    Matrix matrix = new Matrix(heading, first, axis, axis.labels(cells.subList(first, cells.size())));
                    if (!matrix.labels.isEmpty() && matrix.fits(head.subList(index + 1, head.size()))) {
                        return Optional.of(matrix);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Columns numbered 1 to 24 may also be customers, so they count as hours only beside rows that are whole days. */
    private boolean fits(List<Row> below) {
        List<Row> rows = below.stream().filter(this::holdsReadings).limit(5).toList();
        if (rows.isEmpty() || axis != Axis.TIME || TimeOfDay.minuteOf(heading.cell(first)) >= 0) {
            return !rows.isEmpty();
        }
        boolean timed = rows.stream()
                .flatMap(row -> leading(row).stream())
                .anyMatch(cell -> StampText.isClock(cell)
                        || (StampText.isDate(cell) && StampText.minute(StampText.parse(cell)) > 0));
        boolean days = leading(rows.get(0)).stream()
                .anyMatch(cell -> StampText.isDate(cell)
                        || StampText.monthNamed(cell) > 0
                        || !Axis.weekdays(cell).isEmpty());
        List<String> names = leading(heading).stream().map(Cells::words).toList();
        return !timed
                && !names.contains("hour")
                && (days || names.stream().anyMatch(name -> name.matches("date|day|month")));
    }

    private List<String> leading(Row row) {
        return IntStream.range(0, first).mapToObj(row::cell).toList();
    }

    /** Not the titles, a row of units, or the totals under the table. */
    private boolean holdsReadings(Row row) {
        return row.line() > heading.line()
                && !row.cells().equals(heading.cells())
                && leading(row).stream().anyMatch(cell -> !cell.isEmpty())
                && leading(row).stream()
                        .noneMatch(
                                cell -> Cells.words(cell)
                                        .matches(
                                                "(grand |daily |monthly )?(totals?|sum|mean|average|max|maximum|min|minimum|peak)( [km]?wh?)?"))
                && IntStream.range(first, first + labels.size()).anyMatch(column -> Cells.isNumber(row.cell(column)));
    }

    /** A corner such as "Date / Hour" or "kW" names the matrix, so the first column is named by what it holds. */
    List<String> names(List<Row> head) {
        List<String> names = new ArrayList<>(leading(heading));
        List<String> firsts = head.stream()
                .filter(this::holdsReadings)
                .map(row -> row.cell(first - 1))
                .toList();
        boolean hours = axis != Axis.TIME
                && firsts.size() == 24
                && Header.isCounting(firsts)
                && Cells.words(names.get(first - 1)).matches("|h|[km]?wh?|.*(hour|time|heure|stunde).*");
        if (hours) {
            names.set(first - 1, "Hour");
        }
        names.add(axis.heading());
        names.add("Value");
        return names;
    }

    /** One row for each reading: the leading cells, the column's label, and the reading. */
    List<Row> unroll(Row row) {
        if (!holdsReadings(row)) {
            return List.of();
        }
        List<String> leading = leading(row);
        List<Row> rows = new ArrayList<>(labels.size());
        for (int column = 0; column < labels.size(); column++) {
            List<String> cells = new ArrayList<>(leading);
            cells.add(labels.get(column));
            cells.add(row.cell(first + column));
            rows.add(new Row(row.line(), cells));
        }
        return rows;
    }
}
