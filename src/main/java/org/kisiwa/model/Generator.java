package org.kisiwa.model;

import java.util.Arrays;

/**
 * A generator of any rating.
 *
 * @param toLoadEfficiency the share of its output that reaches the load
 * @param published whether it burns no-load fuel in every hour and has its emissions summed, as in the paper
 */
public record Generator(
        GeneratorType type,
        double minLoadFraction,
        boolean chargesBattery,
        double toLoadEfficiency,
        double fuelPerKwh,
        double fuelPerRatedKwHour,
        double fuelPrice,
        double co2KgPerFuel,
        double omPerKwHour,
        double omPerKwh,
        double startCost,
        double stopCost,
        double lifeHours,
        Plant.Price price,
        boolean published) {
    static Generator of(Settings s) {
        double converter = s.get(ConverterInputs.EFFICIENCY);
        return new Generator(
                s.get(GeneratorInputs.TYPE),
                s.get(GeneratorInputs.MIN_LOAD_FRACTION),
                s.get(GeneratorInputs.CHARGES_BATTERY),
                s.isPublished() ? converter * converter : 1,
                s.get(GeneratorInputs.FUEL_PER_KWH),
                s.get(GeneratorInputs.FUEL_PER_RATED_KW_HOUR),
                s.get(GeneratorInputs.FUEL_PRICE),
                s.get(GeneratorInputs.CO2_KG_PER_FUEL),
                s.get(GeneratorInputs.OM_PER_KW_HOUR),
                s.get(GeneratorInputs.OM_PER_KWH),
                s.get(GeneratorInputs.START_COST),
                s.get(GeneratorInputs.STOP_COST),
                s.get(GeneratorInputs.LIFE_HOURS),
                new Plant.Price(
                        s.get(GeneratorInputs.CAPITAL_PER_KW),
                        s.get(GeneratorInputs.OM_FRACTION),
                        s.get(GeneratorInputs.REPLACEMENT_FRACTION)),
                s.isPublished());
    }

    /** Fuel burnt by a generator of this rating, in its type's unit. */
    public double fuel(double ratedKw, GeneratorUsage usage) {
        return fuelPerKwh * usage.kwh() + fuelPerRatedKwHour * ratedKw * (published ? usage.periodH() : usage.hours());
    }

    /** Servicing, starts and stops. */
    public double runningUpkeep(double ratedKw, GeneratorUsage usage) {
        return omPerKwHour * ratedKw * usage.hours()
                + omPerKwh * usage.kwh()
                + startCost * usage.starts()
                + stopCost * usage.stops();
    }

    public double pollutantKg(Pollutant pollutant, double ratedKw, GeneratorUsage usage) {
        return pollutant == Pollutant.CO2 && !published
                ? co2KgPerFuel * fuel(ratedKw, usage)
                : pollutant.kgPerKwh(type) * usage.kwh();
    }

    /** What the emissions objective counts. */
    public double emissionsKg(double ratedKw, GeneratorUsage usage) {
        return published
                ? Arrays.stream(Pollutant.values())
                        .mapToDouble(each -> pollutantKg(each, ratedKw, usage))
                        .sum()
                : pollutantKg(Pollutant.CO2, ratedKw, usage);
    }

    /** The least output in a schedule. A generator that is on gives something, or it could not be told from one that is off. */
    public double leastRunningKw(double ratedKw) {
        return Math.max(1e-4, minLoadFraction) * ratedKw;
    }
}
