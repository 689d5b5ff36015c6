package org.kisiwa.importing.cell;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads dates and times as people write them, without yet deciding which number is the day and which the month. */
public final class StampText {
    /** A row with no readable time. */
    public static final long NONE = -1;

    private static final String CLOCK =
            "(\\d{1,2})[:h.](\\d{2})(?:[:.](\\d{2}(?:[.,]\\d+)?))?(?: ?([ap])\\.? ?m\\.?)?(?: ?(z|utc|gmt)? ?(?:([+-])(\\d{1,2})(?::?(\\d{2}))?)?)";
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            "(?:\\p{L}{3,9},? )??(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}(\\d{1,2}|\\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}(\\d{4}|\\d{1,2})(?:(?:t|,? +|_)(.+))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)[:tT _]?(\\d\\d):?(\\d\\d)(?::?\\d\\d)?");
    /** Such as "6-Mar 14:00", as a spreadsheet shows a date. */
    private static final Pattern YEARLESS = Pattern.compile("(\\d{1,2})[-/. ](\\p{L}{3,9})(?:,? (\\d{1,2}:.+))?");

    private static final Pattern MONTH_FIRST =
            Pattern.compile("(\\p{L}{3,9}|\\d{1,2})\\.?[-/. ]{1,2}(\\d{4}|(?<=\\p{L}.)\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\p{L}{3,9}|\\d{1,2})");
    private static final Pattern MONTH_NAME = Pattern.compile(
            "(?iu)jan(uary|uar|v|vier)?|f[eé](b|bruary|bruar|v|vr|vrier)|m[aä]r(ch|s|z)?|a[pv]r(il)?|ma[yi]|jun[ei]?|juin|jul[yi]?"
                    + "|juil(let)?|aug(ust)?|ao[uû]t?|sep(t|tember|tembre)?|o[ck]t(ober|obre)?|nov(ember|embre)?|d[eé][cz](ember|embre)?");
    private static final Pattern SPACES = Pattern.compile("[\\u00a0\\u202f]");
    private static final List<String> MONTHS = List.of(
            "jan",
            "f[eé][bv]",
            "m[aä]r",
            "a[pv]r",
            "ma[yi]",
            "jun|juin",
            "jul|juil",
            "aug|ao[uû]",
            "sep",
            "o[ck]t",
            "nov",
            "d[eé][cz]");
    private static final int NO_OFFSET = 2047;

    private StampText() {}

    /**
     * A stamp's fields in one number, as millions are held at once.
     *
     * @param ordered whether the three are known to be year, month and day
     * @param minute of the day; 1440 for "24:00"
     */
    public static long pack(boolean ordered, int first, int second, int third, int minute) {
        if ((first | second | third | minute) < 0
                || Math.max(Math.max(first, second), Math.max(third, minute)) > 4095) {
            return NONE;
        }
        return (ordered ? 1L << 59 : 0)
                | (long) NO_OFFSET << 48
                | (long) first << 36
                | (long) second << 24
                | (long) third << 12
                | minute;
    }

    public static boolean isOrdered(long stamp) {
        return stamp >>> 59 == 1;
    }

    /** Field 0, 1 or 2 of the date. */
    public static int field(long stamp, int index) {
        return (int) (stamp >>> (36 - 12 * index)) & 4095;
    }

    public static int minute(long stamp) {
        return (int) stamp & 4095;
    }

    public static boolean hasOffset(long stamp) {
        return (stamp >>> 48 & 2047) != NO_OFFSET;
    }

    public static int offsetMinutes(long stamp) {
        return (int) (stamp >>> 48 & 2047) - 1000;
    }

    public static long withOffset(long stamp, int minutes) {
        return stamp == NONE || Math.abs(minutes) > 900 ? NONE : (stamp & ~(2047L << 48)) | (minutes + 1000L) << 48;
    }

    public static long of(LocalDateTime time) {
        int minute = 60 * time.getHour() + time.getMinute();
        return pack(true, time.getYear(), time.getMonthValue(), time.getDayOfMonth(), minute);
    }

    public static boolean isDate(String cell) {
        return cell.length() >= 6 && cell.length() < 60 && parse(cell) != NONE;
    }

    public static boolean isClock(String cell) {
        return cell.indexOf(':') > 0 && withClock(pack(true, 0, 0, 0, 0), cell) != NONE;
    }

    public static long parse(String cell) {
        long iso = plainIso(cell);
        if (iso != NONE) {
            return iso;
        }
        Matcher date = DATE.matcher(SPACES.matcher(cell).replaceAll(" "));
        if (date.matches()) {
            long day = date(date.group(1), date.group(2), date.group(3));
            return date.group(4) == null ? day : withClock(day, date.group(4));
        }
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            int minute = 60 * number(compact, 4) + number(compact, 5);
            return pack(true, number(compact, 1), number(compact, 2), number(compact, 3), minute);
        }
        Matcher yearless = YEARLESS.matcher(cell);
        if (!yearless.matches() || monthNamed(yearless.group(2)) < 0) {
            return NONE;
        }
        long day = pack(true, 0, monthNamed(yearless.group(2)), number(yearless, 1), 0);
        return yearless.group(3) == null ? day : withClock(day, yearless.group(3));
    }

    /** "2023-03-06 14:00", with or without seconds. Most large files have this form, and a pattern is far slower. */
    private static long plainIso(String cell) {
        boolean seconds = cell.length() == 19 && cell.charAt(16) == ':';
        if (!(cell.length() == 16 || seconds)
                || cell.charAt(4) != '-'
                || cell.charAt(7) != '-'
                || (cell.charAt(10) != ' ' && cell.charAt(10) != 'T')
                || cell.charAt(13) != ':') {
            return NONE;
        }
        int hour = digits(cell, 11, 13);
        int minute = digits(cell, 14, 16);
        int second = seconds ? digits(cell, 17, 19) : 0;
        return (hour | minute | second) < 0 || hour > 24 || minute > 59
                ? NONE
                : pack(
                        true,
                        digits(cell, 0, 4),
                        digits(cell, 5, 7),
                        digits(cell, 8, 10),
                        60 * hour + minute + (second + 30) / 60);
    }

    /** -1 if there is anything else between the two places. */
    private static int digits(String cell, int from, int to) {
        int value = 0;
        for (int at = from; at < to; at++) {
            int digit = cell.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** From 1 for January, or -1 for a word that is no month's name. */
    public static int monthNamed(String cell) {
        return MONTH_NAME.matcher(cell).matches() ? value(cell) : -1;
    }

    /** The first day of a month that is written as "March", "Mar-23", "03/2023" or "2023-03". Without a year it gets the year 0. */
    public static long parseMonth(String cell) {
        Matcher monthFirst = MONTH_FIRST.matcher(cell);
        if (monthFirst.matches()) {
            return month(fullYear(number(monthFirst, 2)), monthFirst.group(1));
        }
        Matcher yearFirst = YEAR_FIRST.matcher(cell);
        return yearFirst.matches()
                ? month(number(yearFirst, 1), yearFirst.group(2))
                : pack(true, 0, monthNamed(cell), 1, 0);
    }

    private static long month(int year, String part) {
        int month = Character.isDigit(part.charAt(0)) ? Integer.parseInt(part) : monthNamed(part);
        return month < 1 || month > 12 || year < 1900 || year > 2200 ? NONE : pack(true, year, month, 1, 0);
    }

    private static long date(String first, String second, String third) {
        int[] values = {value(first), value(second), value(third)};
        int year = third.length() == 2 ? fullYear(values[2]) : values[2];
        if (!Character.isDigit(first.charAt(0))) {
            return pack(true, year, values[0], values[1], 0);
        }
        if (first.length() == 4) {
            return pack(true, values[0], values[1], values[2], 0);
        }
        if (first.length() == 3 || third.length() == 1) {
            return NONE;
        }
        return Character.isDigit(second.charAt(0))
                ? pack(false, values[0], values[1], values[2], 0)
                : pack(true, year, values[1], values[0], 0);
    }

    public static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    /** A number, or a month by its English, French or German name; -1 for any other word. */
    private static int value(String part) {
        if (Character.isDigit(part.charAt(0))) {
            return Integer.parseInt(part);
        }
        String name = part.toLowerCase(Locale.ROOT);
        return IntStream.rangeClosed(1, 12)
                .filter(month -> name.matches("(" + MONTHS.get(month - 1) + ").*"))
                .findFirst()
                .orElse(-1);
    }

    public static long withMinute(long stamp, double minute) {
        return stamp == NONE || !(minute >= 0 && minute <= 1500) ? NONE : (stamp & ~4095L) | Math.round(minute);
    }

    public static long withClock(long day, String text) {
        Matcher time = TIME.matcher(SPACES.matcher(text).replaceAll(" "));
        if (!time.matches() || number(time, 1) > 24 || number(time, 2) > 59) {
            return NONE;
        }
        int hour = time.group(4) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        long stamp = withMinute(
                day, 60.0 * hour + number(time, 2) + (time.group(3) == null ? 0 : Cells.setting(time.group(3)) / 60));
        if (time.group(6) != null) {
            return withOffset(stamp, (time.group(6).equals("-") ? -1 : 1) * (60 * number(time, 7) + number(time, 8)));
        }
        return time.group(5) == null ? stamp : withOffset(stamp, 0);
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
