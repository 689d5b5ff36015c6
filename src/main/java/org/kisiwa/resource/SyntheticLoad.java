package org.kisiwa.resource;

import org.kisiwa.data.Source;
import org.kisiwa.input.Settings;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** A year of load from a daily profile, varied by day and by hour, with each month's energy kept. */
final class SyntheticLoad {
    private SyntheticLoad() {}

    /** The year without variation. */
    static Series regular(Source.Profile profile) {
        Series season = Months.spread(profile.monthlyFactors());
        return Series.generate(
                ModelYear.HOURS,
                hour -> season.get(hour)
                        * (ModelYear.isWeekend(hour / 24) ? profile.weekendKw() : profile.weekdayKw()).get(hour % 24));
    }

    static Series year(Source.Profile profile, Settings settings) {
        Series regular = regular(profile);
        Noise noise = new Noise(settings.get(LoadInputs.SEED), 4);
        double daily = settings.get(LoadInputs.DAILY_VARIATION);
        double hourly = settings.get(LoadInputs.HOURLY_VARIATION);
        Series dayFactor = Series.generate(ModelYear.DAYS, day -> noise.factor(daily));
        Series varied = Series.generate(
                ModelYear.HOURS, hour -> regular.get(hour) * dayFactor.get(hour / 24) * noise.factor(hourly));
        return Months.scaleTo(varied, regular.monthlyMeans());
    }
}
