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
        Matcher date = DATE.matcher(SPACES.matcher(cell).replaceAll(" "));
        if (!date.matches()) {
            Matcher compact = COMPACT.matcher(cell);
            if (!compact.matches()) {
                return NONE;
            }
            int minute = 60 * number(compact, 4) + number(compact, 5);
            return pack(true, number(compact, 1), number(compact, 2), number(compact, 3), minute);
        }
        long day = date(date.group(1), date.group(2), date.group(3));
        return date.group(4) == null ? day : withClock(day, date.group(4));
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
