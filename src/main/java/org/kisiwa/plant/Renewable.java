package org.kisiwa.plant;

import java.util.List;
import org.kisiwa.input.Settings;
import org.kisiwa.time.ModelYear;

/**
 * One unit of a variable source: a PV module, a wind turbine, or 1 m³/s of a hydro plant's design flow.
 *
 * @param reserveShare the share of its output whose loss the operating reserve must cover
 */
public record Renewable(
        VariableSource component,
        double unitKw,
        Feeds feeds,
        double reserveShare,
        double degradationPerYear,
        double lifeYears,
        Price price,
        List<Part> accessories)
        implements Part {

    /** Below this capacity factor a resource is too poor to stretch the search for. */
    private static final double POOR_CAPACITY_FACTOR = 0.05;

    /**
     * How a source feeds the two buses.
     *
     * @param dcShare the share of its output that reaches the DC bus
     * @param acShare the same for the AC bus, before the limit
     * @param acLimitPerKw the most that it gives the AC bus, per rated kW
     * @param acFloorPerKw the yield below which it stops, per rated kW
     * @param yieldIsKw whether its yield is all that the site offers, in kW, as a river's is. Else the yield is per rated kW
     */
    public record Feeds(double dcShare, double acShare, double acLimitPerKw, double acFloorPerKw, boolean yieldIsKw) {

        /** All of it on one bus, with no limit. */
        public static Feeds of(Bus bus, Settings settings) {
            double dcShare = bus == Bus.RECTIFIED ? Components.CONVERTER.efficiency(settings) : bus == Bus.DC ? 1 : 0;
            return new Feeds(dcShare, bus == Bus.AC ? 1 : 0, Double.POSITIVE_INFINITY, 0, false);
        }
    }

    /** What a design's units give the DC bus at a yield of 1 kW per kW. */
    public double busKw(Design design) {
        return firstUnits(design) * feeds.dcShare;
    }

    /** What they give the AC bus at a yield of 1, before the limit. */
    public double acScale(Design design) {
        return feeds.acShare * (feeds.yieldIsKw ? Math.signum(firstUnits(design)) : firstUnits(design));
    }

    public double acLimitKw(Design design) {
        return firstUnits(design) > 0 ? firstUnits(design) * feeds.acLimitPerKw : 0;
    }

    /** The yield that it must exceed. A river exactly at the turbine's least flow does so, whatever the rounding. */
    public double acFloor(Design design) {
        return firstUnits(design) * feeds.acFloorPerKw * (1 - 1e-9);
    }

    /** What a new design gives the AC bus at a yield. */
    public double acKw(Design design, double yield) {
        return yield > acFloor(design) ? Math.min(acScale(design) * yield, acLimitKw(design)) : 0;
    }

    /** The rating of its inverters on the AC bus, through all stages. */
    public double inverterKw(Design design) {
        return accessories.stream()
                .filter(Inverter.class::isInstance)
                .mapToDouble(part -> part.firstUnits(design) + part.laterUnits(design))
                .sum();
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
        if (feeds.yieldIsKw) {
            return Math.min(
                            year.kwPerKw(component).max(),
                            OVERSIZE * year.loadKw().max())
                    / unitKw;
        }
        double kwhPerKw = year.kwhPerKw(component);
        return kwhPerKw == 0
                ? 0
                : OVERSIZE * year.demandKwh() / (unitKw * Math.max(kwhPerKw, POOR_CAPACITY_FACTOR * ModelYear.HOURS));
    }
}
