package org.kisiwa.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.kisiwa.data.Quantity;
import org.kisiwa.time.Series;

/**
 * The year that a plant meets, step by step: the load, and what one rated kW of each variable source would give.
 *
 * @param yields in kW per kW, in the order of {@link Components#SOURCES}
 * @param weather the scenario's sunshine, temperature and wind speed, where it has them, after scale and shift
 */
public record SiteYear(double stepH, Series loadKw, List<Series> yields, Map<Quantity, Series> weather) {
    public SiteYear {
        weather = Map.copyOf(weather);
    }

    /** Some steps of it, wrapping round the end of the year. */
    public SiteYear slice(int firstStep, int count) {
        UnaryOperator<Series> cut =
                series -> Series.generate(count, step -> series.get((firstStep + step) % series.size()));
        return new SiteYear(stepH, cut.apply(loadKw), yields.stream().map(cut).toList(), Map.of());
    }

    public SiteYear withLoad(Series otherKw) {
        return new SiteYear(stepH, otherKw, yields, weather);
    }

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
