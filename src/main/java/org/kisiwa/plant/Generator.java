package org.kisiwa.plant;

import java.util.Arrays;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Conventions;

/**
 * A generator of any rating.
 *
 * @param toLoadEfficiency the share of its output that reaches the load
 * @param fuelEscalationPerYear how much faster than inflation the fuel price rises
 * @param lifeUse in running hours
 */
public record Generator(
        Component component,
        GeneratorType type,
        double minLoadFraction,
        boolean chargesBattery,
        double toLoadEfficiency,
        double fuelPerKwh,
        double fuelPerRatedKwHour,
        double fuelPrice,
        double fuelEscalationPerYear,
        double co2KgPerFuel,
        double omPerKwHour,
        double omPerKwh,
        double startCost,
        double stopCost,
        double lifeUse,
        Price price,
        Conventions conventions)
        implements Part {
    /** An automatic generator is this much larger than the peak load. */
    public static final double MARGIN = 1.25;

    /** {@code slope · kWh + intercept · rating · hours}, in its type's unit of fuel: a straight fuel curve, as in Nair (2026). */
    public double fuel(double ratedKw, GeneratorUsage usage) {
        return fuelPerKwh * usage.kwh()
                + fuelPerRatedKwHour * ratedKw * conventions.noLoadFuelHours(usage.hours(), usage.periodH());
    }

    /** What that fuel costs in a year of the project, from 1. */
    public double fuelCost(double ratedKw, GeneratorUsage usage, int year) {
        return Math.pow(1 + fuelEscalationPerYear, year - 1.0) * fuelPrice * fuel(ratedKw, usage);
    }

    /** Servicing, starts and stops. */
    public double runningUpkeep(double ratedKw, GeneratorUsage usage) {
        return omPerKwHour * ratedKw * usage.hours()
                + omPerKwh * usage.kwh()
                + startCost * usage.starts()
                + stopCost * usage.stops();
    }

    public double pollutantKg(Pollutant pollutant, double ratedKw, GeneratorUsage usage) {
        return pollutant == Pollutant.CO2 && conventions == Conventions.STANDARD
                ? co2KgPerFuel * fuel(ratedKw, usage)
                : pollutant.kgPerKwh(type) * usage.kwh();
    }

    /** What the emissions objective counts: CO₂, or as in the paper the sum of all pollutants. */
    public double emissionsKg(double ratedKw, GeneratorUsage usage) {
        return conventions == Conventions.PUBLISHED
                ? Arrays.stream(Pollutant.values())
                        .mapToDouble(each -> pollutantKg(each, ratedKw, usage))
                        .sum()
                : pollutantKg(Pollutant.CO2, ratedKw, usage);
    }

    /** The least output in a schedule. A generator that is on gives something, or it could not be told from one that is off. */
    public double leastRunningKw(double ratedKw) {
        return Math.max(1e-4, minLoadFraction) * ratedKw;
    }

    @Override
    public double lifeYears() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double use(YearTotals year) {
        return usageIn(year).hours();
    }

    public GeneratorUsage usageIn(YearTotals year) {
        return year.generators().get(Components.GENERATORS.indexOf(component));
    }

    /** What one more kWh costs while it runs. */
    public double costPerKwh() {
        return fuelPrice * fuelPerKwh + omPerKwh;
    }

    /** What an hour of running costs before any output: no-load fuel, servicing and wear. */
    public double costPerHour(double ratedKw) {
        return (fuelPrice * fuelPerRatedKwHour + omPerKwHour) * ratedKw + price.replacement(ratedKw) / lifeUse;
    }

    @Override
    public double largestUsefulSize(SiteYear year) {
        return 1.5 * year.loadKw().max() / toLoadEfficiency;
    }
}
