package org.kisiwa.plant;

import org.kisiwa.input.Settings;

/**
 * When the generator may and must run.
 *
 * @param generatorsCharge whether generators may charge the battery
 * @param batteryFirst under cycle charging, whether a generator that has just started idles while stored energy is cheaper than its own
 * @param setPoint under cycle charging, the share of the usable capacity at which it stops
 * @param reserveOfLoad the spare capacity that is kept running, as a share of the load
 */
public record OperatingRules(
        boolean generatorsCharge,
        boolean cycleCharging,
        boolean batteryFirst,
        double setPoint,
        double minRunH,
        int quietFromH,
        int quietToH,
        double reserveOfLoad) {

    static OperatingRules of(Settings s, Battery battery, boolean generatorsCharge) {
        boolean cycleCharging = s.get(OperationInputs.RULE) == DispatchRule.CYCLE_CHARGING && generatorsCharge;
        return new OperatingRules(
                generatorsCharge,
                cycleCharging,
                cycleCharging && s.get(OperationInputs.BATTERY_FIRST),
                Math.min(
                        1,
                        (s.get(OperationInputs.SET_POINT_SOC) - battery.socMin())
                                / (battery.socMax() - battery.socMin())),
                s.get(OperationInputs.MIN_RUN_HOURS),
                s.get(OperationInputs.QUIET_FROM_HOUR).intValue(),
                s.get(OperationInputs.QUIET_TO_HOUR).intValue(),
                s.get(OperationInputs.RESERVE_LOAD));
    }

    public boolean isQuiet(int hourOfDay) {
        return quietFromH <= quietToH
                ? hourOfDay >= quietFromH && hourOfDay < quietToH
                : hourOfDay >= quietFromH || hourOfDay < quietToH;
    }
}
