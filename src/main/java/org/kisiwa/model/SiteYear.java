package org.kisiwa.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kisiwa.data.Quantity;
import org.kisiwa.time.Series;

/**
 * The year that a plant meets, step by step: the load, and what one rated kW of PV and of wind would give.
 *
 * @param weather the scenario's sunshine, temperature and wind speed, where it has them, after scale and shift
 */
public record SiteYear(
        double stepH, Series loadKw, Series pvKwPerKw, Series windKwPerKw, Map<Quantity, Series> weather) {
    public SiteYear {
        weather = Map.copyOf(weather);
    }

    /** Some steps of it, wrapping round the end of the year. */
    public SiteYear slice(int firstStep, int count) {
        UnaryOperator<Series> cut =
                series -> Series.generate(count, step -> series.get((firstStep + step) % series.size()));
        return new SiteYear(stepH, cut.apply(loadKw), cut.apply(pvKwPerKw), cut.apply(windKwPerKw), Map.of());
    }

    public SiteYear withLoad(Series otherKw) {
        return new SiteYear(stepH, otherKw, pvKwPerKw, windKwPerKw, weather);
    }

    public SiteYear withYields(Series pv, Series wind) {
        return new SiteYear(stepH, loadKw, pv, wind, weather);
    }

    public int steps() {
        return loadKw.size();
    }

    public double demandKwh() {
        return loadKw.sum() * stepH;
    }

    public double pvKwhPerKw() {
        return pvKwPerKw.sum() * stepH;
    }

    public double windKwhPerKw() {
        return windKwPerKw.sum() * stepH;
    }

    public Optional<Series> weather(Quantity quantity) {
        return Optional.ofNullable(weather.get(quantity));
    }
}
