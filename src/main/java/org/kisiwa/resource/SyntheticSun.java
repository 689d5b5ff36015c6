package org.kisiwa.resource;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Settings;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/**
 * Hourly sunshine from monthly means. Days take their clearness from a beta distribution, in a persistent random order
 * (Graham's method); hours follow the TAG model of Aguiar and Collares-Pereira. The spread of the days is an input,
 * because Bendt's usual distribution gives tropical Africa twice the spread that is measured there.
 */
final class SyntheticSun {
    private static final double DAILY_KWH_PER_W = Source.Monthly.scale(Quantity.GHI);
    private static final double DULLEST_DAY = 0.05;

    /** Cloud takes away more than a clear sky adds: the brightest day lies only this many deviations above the mean. */
    private static final double BRIGHTEST_DEVIATIONS = 2.5;

    private static final double STEADY = 1e-3;

    /** No month on Earth lets more than this share of the sunshine above the atmosphere through. */
    private static final double CLEAREST_MONTH = 0.85;

    /** Twilight gives a little even where the sun never rises. */
    private static final double TWILIGHT_KWH_M2 = 0.05;

    private static final double CLEAREST_HOUR = 0.88;

    private SyntheticSun() {}

    /** Global horizontal irradiance (GHI) in W/m², from kWh/m² a day. */
    static Series year(Series monthlyKwhM2, Place place, Settings settings) {
        SunPath sun = SunPath.at(place);
        Series aboveAirWM2 =
                Series.generate(ModelYear.HOURS, sun::levelAboveAirWM2).monthlyMeans();
        Noise noise = new Noise(settings.get(WeatherInputs.SEED), 1);
        double[] order = noise.persistent(ModelYear.DAYS, settings.get(WeatherInputs.SUN_PERSISTENCE));
        double[] ghi = new double[ModelYear.HOURS];
        for (int month = 0; month < 12; month++) {
            double mean =
                    meanClearness(month, monthlyKwhM2.get(month), aboveAirWM2.get(month) * DAILY_KWH_PER_W, place);
            DoubleUnaryOperator quantile = dayClearness(mean, settings.get(WeatherInputs.SUN_VARIATION));
            int first = ModelYear.firstDay(month);
            double[] ranks = Noise.ranks(order, first, ModelYear.firstDay(month + 1));
            for (int day = 0; day < ranks.length; day++) {
                double[] hours = day(sun, first + day, quantile.applyAsDouble(ranks[day]), noise);
                System.arraycopy(hours, 0, ghi, 24 * (first + day), 24);
            }
        }
        return Months.scaleTo(Series.of(ghi), monthlyKwhM2.times(1 / DAILY_KWH_PER_W));
    }

    private static double meanClearness(int month, double kwhM2, double aboveAirKwhM2, Place place) {
        double mostKwhM2 = CLEAREST_MONTH * aboveAirKwhM2;
        if (kwhM2 > mostKwhM2 + TWILIGHT_KWH_M2) {
            throw InputException.of("conflict.tooSunny", kwhM2, ModelYear.month(month), place.latitude(), mostKwhM2);
        }
        return Math.max(0.1, Math.min(CLEAREST_MONTH, Numbers.share(kwhM2, aboveAirKwhM2)));
    }

    /** The quantiles of a day's clearness, bounded above by Hollands and Huget's clearest day. */
    private static DoubleUnaryOperator dayClearness(double mean, double variation) {
        if (variation < STEADY) {
            return probability -> mean;
        }
        double clearest = Math.max(mean + 0.03, 0.6313 + 0.267 * mean - 11.9 * Math.pow(mean - 0.75, 8));
        double span = Math.min(clearest, mean * (1 + BRIGHTEST_DEVIATIONS * variation)) - DULLEST_DAY;
        double centre = (mean - DULLEST_DAY) / span;
        double deviation = variation * mean / span;
        double sharpness = Math.max(1, centre * (1 - centre) / (deviation * deviation) - 1);
        BetaDistribution beta = new BetaDistribution(null, centre * sharpness, (1 - centre) * sharpness, 1e-7);
        return probability -> DULLEST_DAY + span * beta.inverseCumulativeProbability(probability);
    }

    /** One day's hours, which add up to its clearness. */
    private static double[] day(SunPath sun, int day, double clearness, Noise noise) {
        double[] scatter = noise.persistent(24, 0.38 + 0.06 * Math.cos(7.4 * clearness - 2.5));
        double[] ghi = new double[24];
        double wanted = 0;
        for (int h = 0; h < 24; h++) {
            int hour = 24 * day + h;
            if (sun.cosZenith(hour) > 0) {
                ghi[h] = sun.levelAboveAirWM2(hour) * hourClearness(clearness, sun.cosZenith(hour), scatter[h]);
                wanted += sun.levelAboveAirWM2(hour) * clearness;
            }
        }
        double scale = Numbers.share(wanted, Arrays.stream(ghi).sum());
        Arrays.setAll(ghi, h -> Math.min(ghi[h] * scale, CLEAREST_HOUR * sun.levelAboveAirWM2(24 * day + h)));
        return ghi;
    }

    private static double hourClearness(double k, double sinElevation, double scatter) {
        double base = -0.19 + 1.12 * k + 0.24 * Math.exp(-8 * k);
        double gain = 0.32 - 1.6 * (k - 0.5) * (k - 0.5);
        double extinction = 0.19 + 2.27 * k * k - 2.51 * k * k * k;
        double mean = base + gain * Math.exp(-extinction / sinElevation);
        double spread = 0.14
                * Math.exp(-20 * (k - 0.35) * (k - 0.35))
                * Math.exp((3 * (k - 0.45) * (k - 0.45) + 16 * Math.pow(k, 5)) * (1 - sinElevation));
        return Math.max(0.01, Math.min(CLEAREST_HOUR, mean + spread * scatter));
    }
}
