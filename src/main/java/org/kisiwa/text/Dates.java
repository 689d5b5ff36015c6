package org.kisiwa.text;

import java.time.LocalDate;
import java.time.Month;

/** Months and days in words. The names are in a bundle, so they do not depend on the locale data of the Java runtime. */
public final class Dates {
    private Dates() {}

    /** A name from a list of twelve. */
    private record MonthName(Message names, Month month) implements Text {
        @Override
        public String in(Wording wording) {
            return wording.of(names).split(",", -1)[month.getValue() - 1];
        }
    }

    /** Such as "Mar". */
    public static Text month(Month month) {
        return new MonthName(Message.of("calendar.shortMonths"), month);
    }

    /** Such as "14 Mar". */
    public static Text day(LocalDate date) {
        return Message.of("calendar.day", date.getDayOfMonth(), month(date.getMonth()));
    }

    /** Such as "14 March 2026". */
    public static Text date(LocalDate date) {
        Text month = new MonthName(Message.of("calendar.months"), date.getMonth());
        return Message.of("calendar.date", date.getDayOfMonth(), month, date.getYear());
    }
}
