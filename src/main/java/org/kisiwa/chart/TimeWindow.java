package org.kisiwa.chart;

import java.util.List;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** A stretch of the model year in whole hours. One that would reach outside the year is moved back in. */
public record TimeWindow(int fromHour, int hours) {
    public static final TimeWindow YEAR = new TimeWindow(0, ModelYear.HOURS);

    public static final int WEEK_DAYS = 7;
    private static final int MIN_HOURS = 6;

    public TimeWindow {
        hours = Math.max(MIN_HOURS, Math.min(ModelYear.HOURS, hours));
        fromHour = Math.max(0, Math.min(ModelYear.HOURS - hours, fromHour));
    }

    public static TimeWindow days(int firstDay, int days) {
        return new TimeWindow(24 * firstDay, 24 * days);
    }

    public static TimeWindow month(int month) {
        return days(ModelYear.firstDay(month), ModelYear.daysIn(month));
    }

    public int toHour() {
        return fromHour + hours;
    }

    public boolean isMonth() {
        return equals(month(ModelYear.monthOf(fromHour / 24)));
    }

    /** The next or previous stretch of this kind. */
    public TimeWindow paged(int direction) {
        return isMonth()
                ? month(Math.max(0, Math.min(11, ModelYear.monthOf(fromHour / 24) + direction)))
                : new TimeWindow(fromHour + direction * hours, hours);
    }

    /** Longer or shorter by a factor, keeping one hour where it is on the screen. */
    public TimeWindow zoomed(double factor, double aboutHour) {
        int next = new TimeWindow(0, (int) Math.round(hours * factor)).hours;
        return new TimeWindow((int) Math.round(aboutHour - (aboutHour - fromHour) * next / hours), next);
    }

    /** Such as "3 Mar – 9 Mar". */
    public Text describe() {
        Text first = ModelYear.day(fromHour / 24);
        Text last = ModelYear.day((toHour() - 1) / 24);
        return first.equals(last) ? first : Text.join(" – ", List.of(first, last));
    }
}
