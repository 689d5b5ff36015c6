package org.kisiwa.download;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Whole calendar years, with both ends included. */
public record YearSpan(int first, int last) {
    private static final Pattern FORM = Pattern.compile("(\\d{4})(?:\\s*[-:–]\\s*(\\d{4}))?");
    private static final int USUAL_COUNT = 5;
    /** NASA POWER's hourly sunshine is some months behind the calendar. */
    private static final int LAG_MONTHS = 6;

    public YearSpan {
        if (last < first) {
            throw InputException.of("download.years.backwards", last, first);
        }
    }

    public static YearSpan parse(String text) {
        Matcher years = FORM.matcher(text.strip());
        if (!years.matches()) {
            throw InputException.of("download.years.unreadable", Names.excerpt(text, 40));
        }
        return new YearSpan(
                Integer.parseInt(years.group(1)), Integer.parseInt(years.group(years.group(2) == null ? 1 : 2)));
    }

    /** The latest years that a service can be expected to hold in full. */
    public static YearSpan recent() {
        int last = LocalDate.now(ZoneOffset.UTC).minusMonths(LAG_MONTHS).getYear() - 1;
        return new YearSpan(last - USUAL_COUNT + 1, last);
    }

    public int count() {
        return last - first + 1;
    }

    /** Such as "2019–2023", which {@link #parse} reads too. */
    public String describe() {
        return first == last ? Integer.toString(first) : first + "–" + last;
    }
}
