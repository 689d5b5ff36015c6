package org.kisiwa.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.text.Dates;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** The simulated year: 365 days of local standard time, from a Monday. */
public final class ModelYear {
    public static final int DAYS = 365;
    public static final int HOURS = 8760;
    public static final int SATURDAY = 5;

    /** The steps at which a series may be kept. */
    public static final List<Integer> STEPS_MINUTES = List.of(60, 30, 15, 10, 5);

    /** A real year with that calendar. */
    public static final LocalDateTime START = LocalDateTime.of(2018, 1, 1, 0, 0);

    private static final int[] MONTH_OF_DAY = IntStream.range(0, DAYS)
            .map(day -> START.plusDays(day).getMonthValue() - 1)
            .toArray();

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private ModelYear() {}

    public static List<Text> months() {
        return IntStream.range(0, 12).mapToObj(ModelYear::month).toList();
    }

    /** A date and time that a spreadsheet reads, such as "2018-03-14 19:00". */
    public static String stamp(double hour) {
        return STAMP.format(START.plusMinutes(Math.round(hour * 60)));
    }

    /** The first day of a month, both counted from zero. Month 12 gives the end of the year. */
    public static int firstDay(int month) {
        return month == 12 ? DAYS : Month.of(month + 1).firstDayOfYear(false) - 1;
    }

    public static int daysIn(int month) {
        return firstDay(month + 1) - firstDay(month);
    }

    public static int monthOf(int day) {
        return MONTH_OF_DAY[Math.floorMod(day, DAYS)];
    }

    public static boolean isWeekend(int day) {
        return day % 7 >= SATURDAY;
    }

    /** The weekday, from 0 for Monday, that a day had in a record of twelve months from {@code firstDay}; else the model's own. */
    public static int weekday(int day, Optional<LocalDate> firstDay) {
        return firstDay.map(first -> {
                    LocalDate date = START.toLocalDate().plusDays(day).withYear(first.getYear());
                    return (date.isBefore(first) ? date.plusYears(1) : date)
                                    .getDayOfWeek()
                                    .getValue()
                            - 1;
                })
                .orElse(day % 7);
    }

    /** Such as "Mar". */
    public static Text month(int month) {
        return Dates.month(Month.of(month + 1));
    }

    /** The same in English, as other people's files have it. */
    public static String monthName(int month) {
        return Wording.KEYS.of(month(month));
    }

    /** Such as "14 Mar". */
    public static Text day(int day) {
        return Dates.day(START.toLocalDate().plusDays(day));
    }

    /** Such as "14 Mar 19:00". */
    public static Text hour(int hour) {
        return Text.join(" ", List.of(day(hour / 24), Text.of(clock(hour))));
    }

    /** Such as "07:00". */
    public static String clock(int hour) {
        return String.format(Locale.ROOT, "%02d:00", hour % 24);
    }
}
