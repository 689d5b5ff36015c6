package org.kisiwa.plant;

import java.util.OptionalDouble;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.time.ModelYear;

/** A battery of any capacity. States of charge are shares of its nameplate capacity. */
public record Battery(
        Component component,
        double socMin,
        double socMax,
        double socStart,
        double chargeEfficiency,
        double dischargeEfficiency,
        double selfDischargePerHour,
        OptionalDouble fixedPowerKw,
        double cRate,
        double fadePerCycle,
        double ratedYears,
        double ratedCycles,
        ReplaceBy replaceBy,
        Price price)
        implements Part {

    public double powerKw(double capacityKwh) {
        return fixedPowerKw.orElse(cRate * capacityKwh);
    }

    /** The same battery from another charge, and without fade, which is nothing over a few days. */
    public Battery fresh(double soc) {
        return new Battery(
                component,
                socMin,
                socMax,
                soc,
                chargeEfficiency,
                dischargeEfficiency,
                selfDischargePerHour,
                fixedPowerKw,
                cRate,
                0,
                ratedYears,
                ratedCycles,
                replaceBy,
                price);
    }

    public double usableKwh(double capacityKwh) {
        return (socMax - socMin) * capacityKwh;
    }

    /** What a new battery holds above its lowest charge. */
    public double startKwh(double capacityKwh) {
        return (socStart - socMin) * capacityKwh;
    }

    /** The state of charge at which this share of its usable capacity is stored. */
    public double socAt(double fullness) {
        return socMin + (socMax - socMin) * fullness;
    }

    /** The life on which its costs rest. */
    public double yearsOfService(double cyclesPerYear) {
        return Math.min(lifeYears(), lifeUse() / cyclesPerYear);
    }

    /** When age or cycling ends it, whichever of them its costs count. */
    public double physicalLifeYears(double cyclesPerYear) {
        return Math.min(ratedYears, ratedCycles / cyclesPerYear);
    }

    /** What passing one kWh through it uses up of its replacement price, with the losses shared between the way in and the way out. */
    public double wearCostPerKwh() {
        return price.replacement(1) / (ratedCycles * usableKwh(1) * dischargeEfficiency);
    }

    @Override
    public double lifeYears() {
        return replaceBy == ReplaceBy.CYCLES ? Double.POSITIVE_INFINITY : ratedYears;
    }

    @Override
    public double lifeUse() {
        return replaceBy == ReplaceBy.CALENDAR ? Double.POSITIVE_INFINITY : ratedCycles;
    }

    @Override
    public double use(YearTotals year) {
        return year.batteryCycles();
    }

    @Override
    public double largestUsefulSize(SiteYear year) {
        return OVERSIZE * year.demandKwh() / ModelYear.DAYS / usableKwh(1);
    }
}
