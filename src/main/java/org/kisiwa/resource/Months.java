package org.kisiwa.resource;

import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Brings a synthetic year back to its monthly means. */
final class Months {
    private Months() {}

    /** A value for each hour from one for each month. */
    static Series spread(Series monthly) {
        return Series.generate(ModelYear.HOURS, hour -> monthly.get(ModelYear.monthOf(hour / 24)));
    }

    /** Scales each month to the wanted mean. */
    static Series scaleTo(Series hourly, Series wantedMeans) {
        Series means = hourly.monthlyMeans();
        Series factor = spread(Series.generate(12, month -> Numbers.share(wantedMeans.get(month), means.get(month))));
        return Series.generate(hourly.size(), hour -> hourly.get(hour) * factor.get(hour));
    }

    /** A cosine over the day that is 1 at {@code peakHour}, taken in the middle of an hour. */
    static double dailyCycle(int hour, double peakHour) {
        return Math.cos(2 * Math.PI * (hour % 24 + 0.5 - peakHour) / 24);
    }
}
