package org.kisiwa.model;

/**
 * When the generator may and must run.
 *
 * @param setPoint under cycle charging, the share of the usable capacity at which it stops
 */
public record OperatingRules(
        boolean cycleCharging, double setPoint, double minRunH, int quietFromH, int quietToH, Reserve reserve) {
    /** Spare capacity, as shares of the load and of each renewable output. */
    public record Reserve(double ofLoad, double ofPv, double ofWind) {
        public boolean isKept() {
            return ofLoad + ofPv + ofWind > 0;
        }
    }

    public static OperatingRules of(Settings s) {
        double socMin = s.get(BatteryInputs.SOC_MIN);
        return new OperatingRules(
                s.get(OperationInputs.RULE) == DispatchRule.CYCLE_CHARGING && s.get(GeneratorInputs.CHARGES_BATTERY),
                Math.min(1, (s.get(OperationInputs.SET_POINT_SOC) - socMin) / (s.get(BatteryInputs.SOC_MAX) - socMin)),
                s.get(OperationInputs.MIN_RUN_HOURS),
                s.get(OperationInputs.QUIET_FROM_HOUR).intValue(),
                s.get(OperationInputs.QUIET_TO_HOUR).intValue(),
                new Reserve(
                        s.get(OperationInputs.RESERVE_LOAD),
                        s.get(OperationInputs.RESERVE_PV),
                        s.get(OperationInputs.RESERVE_WIND)));
    }

    public boolean isQuiet(int hourOfDay) {
        return quietFromH <= quietToH
                ? hourOfDay >= quietFromH && hourOfDay < quietToH
                : hourOfDay >= quietFromH || hourOfDay < quietToH;
    }
}
