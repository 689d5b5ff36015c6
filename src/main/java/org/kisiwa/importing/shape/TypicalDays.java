package org.kisiwa.importing.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Row;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.time.ModelYear;

/** Rows that give a time of day for a month, or for a day of the week. Each is repeated on all the days that it stands for. */
record TypicalDays(int column, boolean byMonth) {
    /** {@code unrolled} tells that the table was a matrix. In any other, a column of weekdays only describes its rows. */
    static Optional<TypicalDays> find(Header header, boolean unrolled) {
        TimeColumns time = TimeColumns.find(header);
        if (time.isDated() || !time.tellsTimeOfDay() || (time.day() >= 0 && !isWeekdays(header, time.day()))) {
            return Optional.empty();
        }
        OptionalInt months = header.columns()
                .filter(column -> column == time.month()
                        || header.cells(column).stream().allMatch(cell -> StampText.monthNamed(cell) > 0))
                .findFirst();
        if (months.isPresent()) {
            int hour = Math.max(time.clock(), time.hour());
            long pairs = header.sample().stream()
                    .map(row -> List.of(row.cell(months.getAsInt()), row.cell(hour), row.cell(time.minute())))
                    .distinct()
                    .count();
            boolean once = pairs == header.sample().size()
                    && header.cells(months.getAsInt()).stream().distinct().count() > 1;
            return Optional.of(new TypicalDays(months.getAsInt(), true)).filter(any -> once || unrolled);
        }
        return header.columns()
                .filter(column -> unrolled && isWeekdays(header, column))
                .mapToObj(column -> new TypicalDays(column, false))
                .findFirst();
    }

    private static boolean isWeekdays(Header header, int column) {
        return header.cells(column).stream()
                .noneMatch(cell -> Axis.weekdays(cell).isEmpty());
    }

    List<String> names(List<String> before) {
        List<String> names = new ArrayList<>(before);
        names.set(column, Axis.DATE.heading());
        return names;
    }

    /** A row that names no month or weekday stays as it is, for the reader to report. */
    List<Row> repeat(Row row) {
        String label = row.cell(column);
        long stamp = StampText.parseMonth(label);
        double month = stamp == StampText.NONE ? Cells.setting(label) : StampText.field(stamp, 1);
        List<Integer> weekdays = byMonth ? List.of() : Axis.weekdays(label);
        List<Row> rows = IntStream.range(0, ModelYear.DAYS)
                .filter(day -> byMonth ? ModelYear.monthOf(day) + 1 == month : weekdays.contains(day % 7))
                .mapToObj(day -> {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.set(
                            column, ModelYear.START.toLocalDate().plusDays(day).toString());
                    return new Row(row.line(), cells);
                })
                .toList();
        return rows.isEmpty() ? List.of(row) : rows;
    }
}
