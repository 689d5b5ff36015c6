package org.kisiwa.plant;

/** What a part costs per kW, or per kWh for a battery. The fractions are of that price. */
public record Price(double capitalPerUnit, double omFraction, double replacementFraction) {
    public double capital(double units) {
        return units * capitalPerUnit;
    }

    public double upkeepPerYear(double units) {
        return capital(units) * omFraction;
    }

    public double replacement(double units) {
        return capital(units) * replacementFraction;
    }
}
