package org.kisiwa.plant;

/**
 * The inverters that put a source on the AC bus. Their cost is booked with that source's.
 *
 * @param kwPerUnit of inverter, for each of the source's units
 */
public record Inverter(Component component, double kwPerUnit, double lifeYears, Price price) implements Part {

    @Override
    public double firstUnits(Design design) {
        return design.first(component) * kwPerUnit;
    }

    @Override
    public double laterUnits(Design design) {
        return design.later(component) * kwPerUnit;
    }
}
