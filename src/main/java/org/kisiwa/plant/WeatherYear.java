package org.kisiwa.plant;

import java.util.List;
import org.kisiwa.time.Series;

/**
 * What each variable source would yield in one real year. Futures scale it without a copy, since each holds many such years.
 * All is in the order of {@link Components#SOURCES}.
 *
 * @param recorded in kW per kW, step by step
 * @param recordedKwhPerKw the sums of those
 * @param factors multiply each source's yield
 */
public record WeatherYear(int calendarYear, List<Series> recorded, Series recordedKwhPerKw, Series factors) {
    public static WeatherYear of(int calendarYear, SiteYear year) {
        int sources = year.yields().size();
        Series sums = Series.generate(sources, source -> year.kwhPerKw(Components.SOURCES.get(source)));
        return new WeatherYear(calendarYear, year.yields(), sums, Series.constant(sources, 1));
    }

    public WeatherYear scaled(Series otherFactors) {
        return new WeatherYear(calendarYear, recorded, recordedKwhPerKw, otherFactors);
    }

    public Series kwPerKw(VariableSource source) {
        int index = Components.SOURCES.indexOf(source);
        return recorded.get(index).times(recordedKwhPerKw.get(index) == 0 ? 1 : factors.get(index));
    }

    public double kwhPerKw(VariableSource source) {
        int index = Components.SOURCES.indexOf(source);
        return recordedKwhPerKw.get(index) * factors.get(index);
    }
}
