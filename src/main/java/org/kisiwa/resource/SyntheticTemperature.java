package org.kisiwa.resource;

import org.kisiwa.input.Settings;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Hourly air temperature from monthly means: a daily swing, on days that run warm or cool in spells. */
final class SyntheticTemperature {
    private static final double WARMEST_HOUR = 15;
    private static final double SPELL_DEVIATION_C = 1;
    private static final double SPELL_PERSISTENCE = 0.6;

    private SyntheticTemperature() {}

    static Series year(Series monthlyC, Settings settings) {
        double amplitude = settings.get(WeatherInputs.TEMP_SWING_C) / 2;
        double[] spells = new Noise(settings.get(WeatherInputs.SEED), 3).persistent(ModelYear.DAYS, SPELL_PERSISTENCE);
        Series swing = Series.generate(
                ModelYear.HOURS,
                hour -> amplitude * Months.dailyCycle(hour, WARMEST_HOUR) + SPELL_DEVIATION_C * spells[hour / 24]);
        Series drift = swing.monthlyMeans();
        Series base = Months.spread(Series.generate(12, month -> monthlyC.get(month) - drift.get(month)));
        return Series.generate(ModelYear.HOURS, hour -> base.get(hour) + swing.get(hour));
    }
}
