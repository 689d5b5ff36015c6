package org.kisiwa.importing.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the labels that tables give to the parts of a day. */
public final class TimeOfDay {
    public static final int DAY_MINUTES = 1440;

    private static final Pattern RANGE =
            Pattern.compile("(\\d{1,2}:\\d\\d)(?::00)? ?(?:[-–]|to) ?(\\d{1,2}:\\d\\d)(?::00)?");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)(\\d{1,2}) ?([ap]m)");

    private TimeOfDay() {}

    /** The minute of "14:30" or "2 pm", or of the start of "14:30-14:45"; else -1. */
    public static int minuteOf(String label) {
        String clock = HALF_DAY.matcher(isRange(label) ? startOf(label) : label).replaceFirst("$1:00 $2");
        return StampText.isClock(clock) ? StampText.minute(StampText.withClock(0, clock)) : -1;
    }

    /** Whether this is a step of up to an hour. "14:30-05:00" is a time with its offset from UTC. */
    public static boolean isRange(String label) {
        Matcher range = RANGE.matcher(label);
        if (!range.matches()) {
            return false;
        }
        int length = Math.floorMod(minuteOf(range.group(2)) - minuteOf(range.group(1)), DAY_MINUTES);
        return length >= 1 && length <= 60;
    }

    public static String startOf(String range) {
        return RANGE.matcher(range).replaceFirst("$1");
    }

    public static String text(int minute) {
        return "%02d:%02d".formatted(minute / 60, minute % 60);
    }
}
