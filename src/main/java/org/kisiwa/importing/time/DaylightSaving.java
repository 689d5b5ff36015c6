package org.kisiwa.importing.time;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kisiwa.text.Message;

/** Finds daylight saving in stamps that carry no offset: an hour skipped in one season and repeated in the other. */
public final class DaylightSaving {
    private static final Set<Month> SEASONS =
            EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);
    private static final int MIN_DAYS_APART = 100;

    private DaylightSaving() {}

    /** Moves the summer's stamps back an hour, and says whether there were any. */
    public static boolean remove(int[] minutes, int step) {
        int last = minutes.length - 1;
        IntUnaryOperator row = minutes[0] > minutes[last] ? i -> last - i : i -> i;
        IntUnaryOperator jump = i -> minutes[row.applyAsInt(i)] - minutes[row.applyAsInt(i - 1)] - step;
        int[] changes = IntStream.rangeClosed(1, last)
                .filter(i -> Math.abs(jump.applyAsInt(i)) == 60 && isChangeTime(minutes[row.applyAsInt(i)]))
                .toArray();
        // A lone missing or repeated hour is an ordinary fault of a meter.
        boolean alternate = changes.length > 1
                && IntStream.range(1, changes.length)
                        .allMatch(n -> jump.applyAsInt(changes[n]) != jump.applyAsInt(changes[n - 1])
                                && minutes[row.applyAsInt(changes[n])] - minutes[row.applyAsInt(changes[n - 1])]
                                        > MIN_DAYS_APART * Timeline.DAY);
        if (!alternate) {
            return false;
        }
        boolean summer = jump.applyAsInt(changes[0]) < 0;
        for (int i = 0; i <= last; i++) {
            summer ^= Arrays.binarySearch(changes, i) >= 0;
            minutes[row.applyAsInt(i)] -= summer ? 60 : 0;
        }
        return true;
    }

    /** The same by the rules of a zone that the file names, unless a stamp shows that its clock never went forward. */
    static boolean remove(int[] minutes, ZoneId zone) {
        ZoneRules rules = zone.getRules();
        if (Arrays.stream(minutes)
                .anyMatch(
                        minute -> rules.getValidOffsets(Timeline.timeOf(minute)).isEmpty())) {
            return false;
        }
        boolean moved = false;
        for (int row = 0; row < minutes.length; row++) {
            long saved = rules.getDaylightSavings(
                            Timeline.timeOf(minutes[row]).atZone(zone).toInstant())
                    .toMinutes();
            minutes[row] -= (int) saved;
            moved |= saved != 0;
        }
        return moved;
    }

    public static Message note() {
        return Message.warning("import.dates.daylightSaving");
    }

    private static boolean isChangeTime(int minute) {
        LocalDateTime time = Timeline.timeOf(minute);
        return SEASONS.contains(time.getMonth())
                && (time.getHour() <= 4 || time.getHour() == 23)
                && time.getDayOfWeek().compareTo(DayOfWeek.THURSDAY) >= 0;
    }
}
