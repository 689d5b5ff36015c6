package org.kisiwa.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.kisiwa.data.Quantity;
import org.kisiwa.time.Series;

/**
 * The year that a plant meets, step by step: the load, and what one rated kW of each variable source would give.
 *
 * @param yields in kW per kW, in the order of {@link Components#SOURCES}
 * @param weather the scenario's sunshine, temperature and wind speed, where it has them, after scale and shift
 * @param realYears the weather of the project's years in turn, and round again; empty where all are like this one. The first year is always this one
 */
public record SiteYear(
        double stepH, Series loadKw, List<Series> yields, Map<Quantity, Series> weather, List<WeatherYear> realYears) {
    public SiteYear {
        weather = Map.copyOf(weather);
        realYears = List.copyOf(realYears);
    }

    public SiteYear(double stepH, Series loadKw, List<Series> yields, Map<Quantity, Series> weather) {
        this(stepH, loadKw, yields, weather, List.of());
    }

    public SiteYear withRealYears(List<WeatherYear> years) {
        return new SiteYear(stepH, loadKw, yields, weather, years);
    }

    /** The weather of a year of the project, from 1, where it is not this year's. */
    public Optional<WeatherYear> weatherIn(int number) {
        return number == 1 || realYears.isEmpty()
                ? Optional.empty()
                : Optional.of(realYears.get((number - 1) % realYears.size()));
    }

    /** The calendar year whose weather a year of the project has, where real years are used. */
    public OptionalInt calendarYearIn(int number) {
        return realYears.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(realYears.get((number - 1) % realYears.size()).calendarYear());
    }

    /** The same load with another year's yields. */
    public SiteYear in(WeatherYear other) {
        return withYields(other::kwPerKw);
    }

    /** Some steps of it, wrapping round the end of the year. */
    public SiteYear slice(int firstStep, int count) {
        UnaryOperator<Series> cut =
                series -> Series.generate(count, step -> series.get((firstStep + step) % series.size()));
        return new SiteYear(stepH, cut.apply(loadKw), yields.stream().map(cut).toList(), Map.of());
    }

    public SiteYear withLoad(Series otherKw) {
        return new SiteYear(stepH, otherKw, yields, weather, realYears);
    }

    /** These yields then hold in every year. */
    public SiteYear withYields(Function<VariableSource, Series> kwPerKw) {
        return new SiteYear(
                stepH, loadKw, Components.SOURCES.stream().map(kwPerKw).toList(), weather);
    }

    public int steps() {
        return loadKw.size();
    }

    public double demandKwh() {
        return loadKw.sum() * stepH;
    }

    public Series kwPerKw(VariableSource source) {
        return yields.get(Components.SOURCES.indexOf(source));
    }

    public double kwhPerKw(VariableSource source) {
        return kwPerKw(source).sum() * stepH;
    }

    public Optional<Series> weather(Quantity quantity) {
        return Optional.ofNullable(weather.get(quantity));
    }
}
