package org.kisiwa.chart;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;

/** An axis of hours into the model year, or into a day, that shows months, dates or clock times as room allows. */
final class TimeScale extends ValueScale {
    private static final long serialVersionUID = 1L;
    private static final int[] STEPS_H = {1, 2, 3, 6, 12, 24, 48, 72, 168, 336};

    private final boolean dated;

    private TimeScale(double fromHour, double toHour, boolean dated, Wording words) {
        super(null, words);
        this.dated = dated;
        setRange(fromHour, toHour);
    }

    static TimeScale of(TimeWindow window, Wording words) {
        return Style.axis(new TimeScale(window.fromHour(), window.toHour(), true, words));
    }

    /** The hours of any day. */
    static TimeScale ofDay(Wording words) {
        return Style.axis(new TimeScale(0, 24, false, words));
    }

    @Override
    SortedMap<Double, String> ticks(double pixels, boolean upright) {
        double leastStepH = getRange().getLength() / Math.max(2, pixels / (upright ? 24 : 58));
        SortedMap<Double, String> ticks = new TreeMap<>();
        int stepH = Arrays.stream(STEPS_H)
                .filter(step -> step >= leastStepH)
                .findFirst()
                .orElse(0);
        if (stepH == 0) {
            int months = (int) Math.ceil(leastStepH / 1200);
            for (int month = 0; month < 12; month += months) {
                ticks.put(24.0 * ModelYear.firstDay(month), words.of(ModelYear.month(month)));
            }
        } else {
            for (int hour = (int) Math.ceil(getLowerBound() / stepH) * stepH; hour < getUpperBound(); hour += stepH) {
                ticks.put(
                        (double) hour,
                        dated && hour % 24 == 0 ? words.of(ModelYear.day(hour / 24)) : ModelYear.clock(hour));
            }
        }
        return ticks.subMap(getLowerBound(), getUpperBound());
    }
}
