package org.kisiwa.model;

import java.util.OptionalDouble;

/** A battery of any capacity. A life that does not count under the replacement rule is endless. */
public record Battery(
        double socMin,
        double socMax,
        double socStart,
        double chargeEfficiency,
        double dischargeEfficiency,
        double selfDischargePerHour,
        OptionalDouble fixedPowerKw,
        double cRate,
        double fadePerCycle,
        double lifeYears,
        double lifeCycles,
        Plant.Price price) {
    private static final double HOURS_PER_MONTH = 730;

    static Battery of(Settings s) {
        double roundTrip = s.get(BatteryInputs.ROUND_TRIP_EFFICIENCY);
        ReplaceBy rule = s.get(BatteryInputs.REPLACE_BY);
        return new Battery(
                s.get(BatteryInputs.SOC_MIN),
                s.get(BatteryInputs.SOC_MAX),
                s.get(BatteryInputs.SOC_START).orElse(s.get(BatteryInputs.SOC_MAX)),
                s.isPublished() ? roundTrip : Math.sqrt(roundTrip),
                s.isPublished() ? 1 / roundTrip : Math.sqrt(roundTrip),
                s.get(BatteryInputs.SELF_DISCHARGE_PER_MONTH) / HOURS_PER_MONTH,
                s.get(BatteryInputs.MAX_POWER_KW),
                s.get(BatteryInputs.C_RATE),
                s.get(BatteryInputs.FADE_PER_CYCLE),
                rule == ReplaceBy.CYCLES ? Double.POSITIVE_INFINITY : s.get(BatteryInputs.LIFE_YEARS),
                rule == ReplaceBy.CALENDAR ? Double.POSITIVE_INFINITY : s.get(BatteryInputs.LIFE_CYCLES),
                new Plant.Price(
                        s.get(BatteryInputs.CAPITAL_PER_KWH),
                        s.get(BatteryInputs.OM_FRACTION),
                        s.get(BatteryInputs.REPLACEMENT_FRACTION)));
    }

    public double powerKw(double capacityKwh) {
        return fixedPowerKw.orElse(cRate * capacityKwh);
    }

    /** The same battery from another charge, and without fade, which is nothing over a few days. */
    public Battery fresh(double soc) {
        return new Battery(
                socMin,
                socMax,
                soc,
                chargeEfficiency,
                dischargeEfficiency,
                selfDischargePerHour,
                fixedPowerKw,
                cRate,
                0,
                lifeYears,
                lifeCycles,
                price);
    }

    public double usableKwh(double capacityKwh) {
        return (socMax - socMin) * capacityKwh;
    }

    /** What a new battery holds above its lowest charge. */
    public double startKwh(double capacityKwh) {
        return (socStart - socMin) * capacityKwh;
    }

    public double yearsOfService(double cyclesPerYear) {
        return Math.min(lifeYears, lifeCycles / cyclesPerYear);
    }
}
