package org.kisiwa.importing.meter;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.kisiwa.importing.time.Timeline;

/** Gives each daily, weekly or monthly total the days that it stands for. */
final class TotalSpans {
    private TotalSpans() {}

    /** {@code hoursEach} is 0 for totals, 24 for means of a day's energy, and 1 for means of power. */
    static Spans of(Readings readings, int[] rowMinutes, int hoursEach, boolean marksEnd) {
        Cadence cadence = readings.cadence();
        int step = cadence.stepMinutes();
        IntUnaryOperator round = minute -> step < Timeline.DAY ? minute : minute - Math.floorMod(minute, Timeline.DAY);
        boolean calendar = cadence.isMonthly() && Arrays.stream(rowMinutes).allMatch(TotalSpans::isEdgeOfMonth);
        Spans spans = Spans.ofSize(readings.size());
        for (int i = 0; i < readings.size(); i++) {
            int minute = readings.minutes()[i];
            int time = round.applyAsInt(minute);
            if (calendar) {
                LocalDateTime month =
                        Timeline.timeOf(time - (marksEnd ? Timeline.DAY : 0L)).withDayOfMonth(1);
                spans.set(i, Timeline.minutesOf(month), Timeline.minutesOf(month.plusMonths(1)), 0);
            } else {
                int neighbour = Arrays.binarySearch(rowMinutes, minute) + (marksEnd ? -1 : 1);
                int gap = neighbour < 0 || neighbour == rowMinutes.length
                        ? 0
                        : Math.abs(round.applyAsInt(rowMinutes[neighbour]) - time);
                int usual = cadence.isMonthly()
                        ? Math.abs(Timeline.minutesOf(Timeline.timeOf(time).plusMonths(marksEnd ? -1 : 1)) - time)
                        : step;
                int length = gap > 0 && gap < 1.6 * step ? gap : usual;
                spans.set(i, marksEnd ? time - length : time, marksEnd ? time : time + length, 0);
            }
            spans.kwh()[i] = readings.values()[i] * (hoursEach == 0 ? 1 : spans.minutes(i) / 60.0 / hoursEach);
        }
        return spans;
    }

    private static boolean isEdgeOfMonth(int minute) {
        LocalDate day = Timeline.timeOf(minute).toLocalDate();
        return day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth();
    }
}
