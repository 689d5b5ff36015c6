package org.kisiwa.resource;

import java.util.function.IntToDoubleFunction;
import org.kisiwa.input.Settings;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Hourly wind from monthly means: a daily cycle times persistent gusts that follow a Weibull distribution. */
final class SyntheticWind {
    /** A Weibull distribution's deviation over its mean is close to k to the power of this (Justus). */
    private static final double SPREAD_EXPONENT = -1 / 1.086;

    /** Gusts keep this much variation even where seasons and daily cycle alone exceed what k asks for. */
    private static final double MIN_GUST_VARIANCE = 0.01;

    private SyntheticWind() {}

    static Series year(Series monthlyMs, Settings settings) {
        double strength = settings.get(WeatherInputs.WIND_CYCLE);
        double peakHour = settings.get(WeatherInputs.WIND_PEAK_HOUR);
        Series seasons = Months.spread(monthlyMs);
        Series regular = Series.generate(
                ModelYear.HOURS, hour -> seasons.get(hour) * (1 + strength * Months.dailyCycle(hour, peakHour)));
        double gustK = gustShape(settings.get(WeatherInputs.WEIBULL_K), regular);
        double[] order = new Noise(settings.get(WeatherInputs.SEED), 2)
                .persistent(ModelYear.HOURS, settings.get(WeatherInputs.WIND_PERSISTENCE));
        double[] ranks = Noise.ranks(order, 0, ModelYear.HOURS);
        IntToDoubleFunction gusty = hour -> regular.get(hour) * Math.pow(-Math.log1p(-ranks[hour]), 1 / gustK);
        return Months.scaleTo(Series.generate(ModelYear.HOURS, gusty), monthlyMs);
    }

    /** The user's k is that of the whole year, so the gusts get only the variance that the regular pattern leaves. */
    private static double gustShape(double yearK, Series regular) {
        double regularSquare =
                Math.max(1, Numbers.share(regular.map(v -> v * v).mean(), regular.mean() * regular.mean()));
        double variance = (1 + Math.pow(yearK, 2 * SPREAD_EXPONENT)) / regularSquare - 1;
        return Math.pow(Math.max(MIN_GUST_VARIANCE, variance), 0.5 / SPREAD_EXPONENT);
    }
}
