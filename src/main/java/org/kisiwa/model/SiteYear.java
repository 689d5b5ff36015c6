package org.kisiwa.model;

import java.util.Map;
import java.util.Optional;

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
