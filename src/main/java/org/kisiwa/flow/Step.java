package org.kisiwa.flow;

import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/**
 * The power flows of one time step, in kW, and the battery at its end.
 *
 * @param sourcesKw what each variable source gives the DC bus, in the order of the plant's sources
 * @param directKw from the generator to the load
 * @param invertedKw from the DC bus to the load
 * @param chargeKw from the DC bus into the battery
 * @param dischargeKw from the battery to the DC bus
 * @param storedKwh energy above the lowest charge
 * @param soc NaN where there is no battery
 */
public record Step(
        double loadKw,
        Series sourcesKw,
        double generatorKw,
        double directKw,
        double invertedKw,
        double chargeKw,
        double dischargeKw,
        double dumpedKw,
        double unmetKw,
        double storedKwh,
        double soc,
        Shortfall shortfall) {
    /** Why sun, wind and battery together could not carry the load, or else why the generator ran all the same. */
    public enum Shortfall {
        NONE,
        NO_BATTERY,
        BATTERY_EMPTY,
        BATTERY_POWER,
        CONVERTER,
        RESERVE,
        SET_POINT,
        MIN_RUN_TIME
    }

    public Step withCharge(double otherKwh, double otherSoc) {
        return new Step(
                loadKw,
                sourcesKw,
                generatorKw,
                directKw,
                invertedKw,
                chargeKw,
                dischargeKw,
                dumpedKw,
                unmetKw,
                otherKwh,
                otherSoc,
                shortfall);
    }

    public double renewableKw() {
        return sourcesKw.sum();
    }

    /** The part of the inverted power that a source on the DC bus supplied, pro rata. */
    public double servedBy(double sourceKw) {
        return invertedKw * Numbers.share(sourceKw, renewableKw() + dischargeKw);
    }
}
