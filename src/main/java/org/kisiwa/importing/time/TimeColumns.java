package org.kisiwa.importing.time;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.TimeOfDay;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Row;
import org.kisiwa.text.Range;

/** The columns that say when a row was. One that is absent is -1. */
public record TimeColumns(
        int date, Form form, int clock, ClockForm clockForm, int year, int month, int day, int hour, int minute) {
    /** How the date column is written. */
    enum Form {
        TEXT,
        EXCEL,
        UNIX_SECONDS,
        UNIX_MILLISECONDS,
        /** A day as 20190131. */
        EIGHT_DIGITS,
        /** A day in the columns for year, month and day, with no hour. */
        DAY_IN_PARTS,
        /** A month as "Mar 2023" or "2023-03", or in the columns for year and month. */
        MONTH
    }

    /** How the column with the time of day is written. */
    enum ClockForm {
        TEXT,
        /** Such as "14:00-14:15". */
        RANGE,
        /** A spreadsheet's time without its format: 0.25 is 06:00. */
        FRACTION
    }

    private static final LocalDateTime EXCEL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Range EXCEL_DAYS = Range.of(20_000, 80_000);
    private static final Range UNIX_SECONDS = Range.of(3e8, 4e9);
    private static final String TIME_NAME = ".*(date|time|stamp|zeit|datum|heure|epoch).*";

    public static TimeColumns find(Header header) {
        // A local time beside UTC follows daylight saving, so it is the last choice.
        List<Integer> columns = IntStream.range(0, header.names().size())
                .boxed()
                .sorted(Comparator.comparing(
                        column -> Cells.words(header.name(column)).contains("local")))
                .toList();
        int date = first(columns, column -> formOf(header, column).isPresent());
        int clock = first(columns, column -> clockFormOf(header, column).isPresent());
        ClockForm clockForm =
                clock < 0 ? ClockForm.TEXT : clockFormOf(header, clock).orElseThrow();
        TimeColumns found = new TimeColumns(
                date,
                date < 0 ? Form.TEXT : formOf(header, date).orElseThrow(),
                clock,
                clockForm,
                header.indexOf("year|yr|annee|jahr"),
                header.indexOf("month|mo|mois|monat"),
                header.indexOf("day|dy|jour|tag"),
                header.indexOf("hour|hr|hour (of day|ending|beginning)|heure|stunde"),
                header.indexOf("minute|min"));
        boolean dateTellsTime = date >= 0
                && header.sample().stream()
                        .map(found::dateOf)
                        .filter(stamp -> stamp != StampText.NONE)
                        .anyMatch(stamp -> StampText.minute(stamp) != 0);
        return dateTellsTime
                ? new TimeColumns(date, found.form, -1, clockForm, found.year, found.month, found.day, -1, -1)
                : found;
    }

    /** With the forms that only a record of one row a day has. In other tables such columns are no dates. */
    public TimeColumns allowingDays(Header header) {
        if (isDated()) {
            return this;
        }
        int digits = first(
                IntStream.range(0, header.names().size()).boxed().toList(),
                column -> mostly(header.cells(column), cell -> cell.matches("(19|20)\\d\\d[01]\\d[0-3]\\d")));
        if (digits >= 0) {
            return new TimeColumns(digits, Form.EIGHT_DIGITS, clock, clockForm, year, month, day, hour, minute);
        }
        boolean dayByDay = month >= 0
                && day >= 0
                && header.cells(day).stream().limit(2).distinct().count() == 2;
        return dayByDay ? new TimeColumns(-1, Form.DAY_IN_PARTS, -1, clockForm, year, month, day, -1, -1) : this;
    }

    /** With the forms of a load's daily or monthly totals too. */
    public TimeColumns allowingTotals(Header header) {
        TimeColumns days = allowingDays(header);
        if (days.isDated() || tellsTimeOfDay()) {
            return days;
        }
        int named = first(header.columns().boxed().toList(), column -> isMonths(header, column));
        boolean monthByMonth =
                month >= 0 && header.cells(month).stream().limit(24).distinct().count() > 1;
        return named >= 0 || monthByMonth
                ? new TimeColumns(named, Form.MONTH, -1, clockForm, year, month, -1, -1, -1)
                : this;
    }

    /** "1.2023" may be a month or a reading, so a number counts only under the name of a month. */
    private static boolean isMonths(Header header, int column) {
        boolean named = Cells.words(header.name(column)).matches(".*(month|mois|monat|period|date).*");
        // Many rows of one month are its hours, unless the table has a column of meters.
        boolean changes = header.cells(column).stream().limit(24).distinct().count() > 1
                || header.names().stream().anyMatch(LabelNames::namesMeter);
        return changes
                && mostly(
                        header.cells(column),
                        cell -> StampText.parseMonth(cell) != StampText.NONE && (named || !Cells.isNumber(cell)));
    }

    private static Optional<ClockForm> clockFormOf(Header header, int column) {
        List<String> cells = header.cells(column);
        if (mostly(cells, TimeOfDay::isRange) && cells.stream().limit(3).allMatch(TimeOfDay::isRange)) {
            return Optional.of(ClockForm.RANGE);
        }
        if (mostly(cells, StampText::isClock)) {
            return Optional.of(ClockForm.TEXT);
        }
        boolean fractions = LabelNames.namesTime(header.name(column))
                && cells.stream().limit(10).map(TimeColumns::fractionMinute).allMatch(minute -> minute >= 0)
                && cells.stream().anyMatch(cell -> number(cell) > 0 && number(cell) < 1);
        return fractions ? Optional.of(ClockForm.FRACTION) : Optional.empty();
    }

    /** NaN unless the cell is a share of one day. */
    private static double fractionMinute(String cell) {
        double minute = number(cell) * TimeOfDay.DAY_MINUTES;
        return minute >= 0 && minute <= TimeOfDay.DAY_MINUTES ? minute : Double.NaN;
    }

    /** Whether a column of its own gives the hour. */
    public boolean tellsTimeOfDay() {
        return clock >= 0 || hour >= 0;
    }

    /** Whether the first rows come more often than once a minute. */
    public boolean isUnderAMinute(Header header) {
        long texts = header.sample().stream().map(this::textOf).distinct().count();
        long[] minutes = header.sample().stream()
                .mapToLong(this::read)
                .distinct()
                .sorted()
                .toArray();
        long adjoining = IntStream.range(1, minutes.length)
                .filter(i -> minutes[i] - minutes[i - 1] == 1)
                .count();
        return isDated() && 2 * texts > 3L * minutes.length && adjoining >= 0.9 * (minutes.length - 1);
    }

    private static int first(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).findFirst().orElse(-1);
    }

    private static Optional<Form> formOf(Header header, int column) {
        List<String> cells = header.cells(column);
        if (mostly(cells, StampText::isDate)) {
            return Optional.of(Form.TEXT);
        }
        boolean named = Cells.words(header.name(column)).matches(TIME_NAME);
        double gap = cells.size() > 1 ? Math.abs(number(cells.get(1)) - number(cells.get(0))) * 1440 : 0;
        boolean inMinutes = gap > 0.99
                && gap < 60.01
                && Math.abs(gap - Math.rint(gap)) < 0.02
                && !Vocabulary.namesAnything(header.name(column));
        if ((named || inMinutes) && mostly(cells, cell -> EXCEL_DAYS.contains(number(cell)))) {
            return Optional.of(Form.EXCEL);
        }
        if (named && mostly(cells, cell -> UNIX_SECONDS.contains(number(cell)))) {
            return Optional.of(Form.UNIX_SECONDS);
        }
        return named && mostly(cells, cell -> UNIX_SECONDS.contains(number(cell) / 1000))
                ? Optional.of(Form.UNIX_MILLISECONDS)
                : Optional.empty();
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        List<String> first = cells.subList(0, Math.min(10, cells.size()));
        return 2 * first.stream().filter(test).count() > first.size();
    }

    private static double number(String cell) {
        return cell.length() > 9 && cell.matches("\\d{10,13}") ? Double.parseDouble(cell) : Cells.setting(cell);
    }

    /** Whether rows have dates, as against following each other from midnight on 1 January. */
    public boolean isDated() {
        return date >= 0
                || form == Form.DAY_IN_PARTS
                || form == Form.MONTH
                || (month >= 0 && day >= 0 && (hour >= 0 || clock >= 0));
    }

    public boolean uses(int column) {
        return IntStream.of(date, clock, year, month, day, hour, minute).anyMatch(used -> used == column);
    }

    /** The row's stamp, or {@link StampText#NONE}. A row without a year gets the year 0. */
    long read(Row row) {
        if (form == Form.MONTH) {
            return monthOf(row);
        }
        return withTimeOfDay(
                date >= 0
                        ? dateOf(row)
                        : StampText.pack(true, year < 0 ? 0 : whole(row, year), monthNumber(row), whole(row, day), 0),
                row);
    }

    /** A day's stamp with the row's time of day, or {@link StampText#NONE}. */
    long withTimeOfDay(long stamp, Row row) {
        if (clock >= 0) {
            return switch (clockForm) {
                case TEXT -> StampText.withClock(stamp, row.cell(clock));
                case RANGE -> StampText.withClock(stamp, TimeOfDay.startOf(row.cell(clock)));
                case FRACTION -> StampText.withMinute(stamp, fractionMinute(row.cell(clock)));
            };
        }
        return hour < 0
                ? stamp
                : StampText.withMinute(
                        stamp, 60 * Cells.setting(row.cell(hour)) + (minute < 0 ? 0 : Cells.setting(row.cell(minute))));
    }

    private int monthNumber(Row row) {
        return Math.max(whole(row, month), StampText.monthNamed(row.cell(month)));
    }

    private long monthOf(Row row) {
        long written =
                date >= 0 ? StampText.parseMonth(row.cell(date)) : StampText.pack(true, 0, monthNumber(row), 1, 0);
        return written == StampText.NONE || year < 0 || StampText.field(written, 0) > 0
                ? written
                : StampText.pack(true, whole(row, year), StampText.field(written, 1), 1, 0);
    }

    /** The text that {@link #read} looks at. */
    String textOf(Row row) {
        return (date >= 0 ? IntStream.of(date, clock, hour) : IntStream.of(year, month, day, hour, clock))
                .mapToObj(row::cell)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static int whole(Row row, int column) {
        double value = Cells.setting(row.cell(column));
        return value == Math.rint(value) ? (int) value : -1;
    }

    private long dateOf(Row row) {
        if (form == Form.TEXT) {
            return StampText.parse(row.cell(date));
        }
        if (form == Form.EIGHT_DIGITS) {
            return StampText.parse(row.cell(date) + "0000");
        }
        double value = number(row.cell(date)) / (form == Form.UNIX_MILLISECONDS ? 1000 : 1);
        if (!(form == Form.EXCEL ? EXCEL_DAYS : UNIX_SECONDS).contains(value)) {
            return StampText.NONE;
        }
        // Serial numbers drift by fractions of a second, so both kinds are rounded to the minute.
        return form == Form.EXCEL
                ? StampText.of(EXCEL_ZERO.plusMinutes(Math.round(value * 1440)))
                : StampText.withOffset(StampText.of(Timeline.timeOf(Math.round(value / 60))), 0);
    }
}
