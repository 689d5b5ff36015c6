package org.kisiwa.flow;

import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/**
 * The power flows of one time step, in kW, and the battery at its end.
 *
 * @param loadKw with all that the load that can wait takes or asks for in this step
 * @param sourcesKw what each variable source gives the DC bus, in the order of the plant's sources
 * @param generatorKw of all generators together
 * @param directKw from the generators to the load
 * @param invertedKw from the DC bus to the load
 * @param chargeKw from the DC bus into the battery
 * @param dischargeKw from the battery to the DC bus
 * @param dumpedKw on both buses, as {@link YearTotals} measures it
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
        Shortfall shortfall,
        Buses buses,
        Waiting waiting) {

    /**
     * The further flows that complete the balance of each bus.
     *
     * @param acSourcesKw what each variable source gives the AC bus
     * @param generatorsKw the output of each generator
     * @param acToLoadKw from the AC sources to the load
     * @param rectifiedKw from the AC bus into the converter
     * @param standbyKw from the DC bus, for the converter's own use
     */
    public record Buses(
            Series acSourcesKw,
            Series generatorsKw,
            double acToLoadKw,
            double rectifiedKw,
            double standbyKw,
            double dumpedAcKw,
            double dumpedDcKw) {}

    /**
     * The load that can wait.
     *
     * @param forcedKw what it asked for because its store was empty
     * @param filledKw what it took from energy that would have been dumped
     */
    public record Waiting(double forcedKw, double filledKw, double storedKwh) {
        public static final Waiting NONE = new Waiting(0, 0, 0);
    }
    /** Why renewable power and battery together could not carry the load, or else why the generator ran all the same. */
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
                shortfall,
                buses,
                waiting);
    }

    /** On both buses. */
    public double renewableKw() {
        return sourcesKw.sum() + buses.acSourcesKw.sum();
    }

    /** The part of the load that a variable source served. On each bus, all that feed it share alike. */
    public double servedBySource(int index) {
        return throughConverter(sourcesKw.get(index))
                + buses.acToLoadKw * Numbers.share(buses.acSourcesKw.get(index), buses.acSourcesKw.sum());
    }

    public double servedByBattery() {
        return throughConverter(dischargeKw);
    }

    public double servedByGenerator(int index) {
        return directKw * Numbers.share(buses.generatorsKw.get(index), generatorKw);
    }

    private double throughConverter(double dcKw) {
        return invertedKw * Numbers.share(dcKw, sourcesKw.sum() + dischargeKw);
    }
}
