package org.kisiwa.plant;

import org.kisiwa.time.ModelYear;

/**
 * One unit of a variable source, such as a PV module or a wind turbine.
 *
 * @param toBusEfficiency the share of its output that reaches the DC bus
 * @param reserveShare the share of its output whose loss the operating reserve must cover
 */
public record Renewable(
        VariableSource component,
        double unitKw,
        double toBusEfficiency,
        double reserveShare,
        double degradationPerYear,
        double lifeYears,
        Price price)
        implements Part {
    /** Below this capacity factor a resource is too poor to stretch the search for. */
    private static final double POOR_CAPACITY_FACTOR = 0.05;

    /** What a design's units give the DC bus at a yield of 1 kW per kW. */
    public double busKw(Design design) {
        return firstUnits(design) * toBusEfficiency;
    }

    @Override
    public double firstUnits(Design design) {
        return design.first(component) * unitKw;
    }

    @Override
    public double laterUnits(Design design) {
        return design.later(component) * unitKw;
    }

    @Override
    public double largestUsefulSize(SiteYear year) {
        double kwhPerKw = year.kwhPerKw(component);
        return kwhPerKw == 0
                ? 0
                : OVERSIZE * year.demandKwh() / (unitKw * Math.max(kwhPerKw, POOR_CAPACITY_FACTOR * ModelYear.HOURS));
    }
}
