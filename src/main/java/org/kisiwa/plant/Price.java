package org.kisiwa.plant;

/**
 * What a part costs per kW, or per kWh for a battery. The fractions are of that price.
 *
 * @param fixedCapital for works that any size needs. They have upkeep, and are never replaced
 */
public record Price(double capitalPerUnit, double omFraction, double replacementFraction, double fixedCapital) {

    public Price(double capitalPerUnit, double omFraction, double replacementFraction) {
        this(capitalPerUnit, omFraction, replacementFraction, 0);
    }

    public double capital(double units) {
        return units * capitalPerUnit + (units > 0 ? fixedCapital : 0);
    }

    public double upkeepPerYear(double units) {
        return capital(units) * omFraction;
    }

    public double replacement(double units) {
        return units * capitalPerUnit * replacementFraction;
    }
}
