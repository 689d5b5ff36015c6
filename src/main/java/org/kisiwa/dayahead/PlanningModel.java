package org.kisiwa.dayahead;

import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.simulation.Order;
import org.kisiwa.simulation.ScheduleReplay;
import org.kisiwa.time.Series;

/** The optimiser's own formulation of an hour, which {@link ScheduleReplay} checks: the limits and flows for any choice of generator and battery power. Battery power is positive when it discharges. */
public final class PlanningModel {

    final Plant plant;
    final Design design;
    final double converterEfficiency;
    final double chargeEfficiency;
    final double dischargeEfficiency;
    final double generatorToLoadEfficiency;
    final double shareKeptPerHour;
    final double converterKw;
    final double batteryKw;
    final double usableKwh;
    final double ratedKw;
    final double minKw;
    final boolean charges;
    private final double[] sourceKw;

    public PlanningModel(Plant plant, Design design) {
        this.plant = plant;
        this.design = design;
        converterEfficiency = plant.converter().efficiency();
        chargeEfficiency = plant.battery().chargeEfficiency();
        dischargeEfficiency = plant.battery().dischargeEfficiency();
        generatorToLoadEfficiency = plant.generator().toLoadEfficiency();
        shareKeptPerHour = 1 - plant.battery().selfDischargePerHour();
        converterKw = plant.converter().limitKw(design);
        usableKwh = plant.battery().usableKwh(design.batteryKwh());
        batteryKw = usableKwh > 0 ? plant.battery().powerKw(design.batteryKwh()) : 0;
        ratedKw = design.generatorKw();
        minKw = plant.generator().leastRunningKw(ratedKw);
        charges = plant.generator().chargesBattery();
        sourceKw = plant.sources().stream()
                .mapToDouble(source -> source.busKw(design))
                .toArray();
    }

    /** The energy above the lowest charge at a state of charge. */
    public double storedKwh(double soc) {
        return (soc - plant.battery().socMin()) * design.batteryKwh();
    }

    /** NaN without a battery. */
    public double soc(double storedKwh) {
        return usableKwh > 0 ? plant.battery().socMin() + storedKwh / design.batteryKwh() : Double.NaN;
    }

    private double renewableKw(SiteYear hours, int hour) {
        double kw = 0;
        for (int source = 0; source < sourceKw.length; source++) {
            kw += sourceKw[source] * hours.yields().get(source).get(hour);
        }
        return kw;
    }

    /** Renewable power on the DC bus. */
    public Series renewableKw(SiteYear hours) {
        return Series.generate(hours.steps(), hour -> renewableKw(hours, hour));
    }

    double mostDischargeKw(double storedKwh) {
        return Math.min(batteryKw, storedKwh * shareKeptPerHour * dischargeEfficiency);
    }

    /** The battery power, at most zero, that charges as hard as the battery and its sources allow. */
    double mostChargeKw(double storedKwh, double loadKw, double renewableKw, double generatorKw) {
        double supplyKw = Math.min(batteryKw, chargingSupplyKw(loadKw, renewableKw, generatorKw));
        double roomKw = (usableKwh - storedKwh * shareKeptPerHour) / chargeEfficiency;
        return -Math.max(0, Math.min(supplyKw, roomKw));
    }

    /** While a generator that may not charge is running, the battery gets only the renewable power that the load cannot use. */
    double chargingSupplyKw(double loadKw, double renewableKw, double generatorKw) {
        return generatorKw == 0 || charges
                ? renewableKw + converterEfficiency * Math.min(converterKw, generatorKw)
                : Math.max(0, renewableKw - Math.min(converterKw, loadKw) / converterEfficiency);
    }

    double storedAfter(double storedKwh, double powerKw) {
        return storedKwh * shareKeptPerHour
                - (powerKw > 0 ? powerKw / dischargeEfficiency : powerKw * chargeEfficiency);
    }

    /** The battery power that takes the store from one level to another. */
    double powerBetween(double fromKwh, double toKwh) {
        double drop = fromKwh * shareKeptPerHour - toKwh;
        return drop > 0 ? drop * dischargeEfficiency : drop / chargeEfficiency;
    }

    /** The battery power at which nothing is dumped or lost beside this generator output. */
    double balancingKw(double loadKw, double renewableKw, double generatorKw) {
        double rest = loadKw - generatorToLoadEfficiency * generatorKw;
        return (rest > 0
                        ? Math.min(converterKw, rest) / converterEfficiency
                        : charges ? -converterEfficiency * Math.min(converterKw, -rest / generatorToLoadEfficiency) : 0)
                - renewableKw;
    }

    /** The generator output that serves all the load when the DC bus has {@code busKw} to give, or to take if negative. */
    double neededKw(double loadKw, double busKw) {
        return busKw < 0
                ? loadKw / generatorToLoadEfficiency - busKw / converterEfficiency
                : Math.max(0, loadKw - Math.min(converterKw, converterEfficiency * busKw)) / generatorToLoadEfficiency;
    }

    /** What is left on the DC bus, or of the generator's output, once this much load is served with the inverter first. */
    double dumpedKw(double servedKw, double busKw, double generatorKw) {
        double inverted = invertedKw(servedKw, busKw);
        double generatorSpareKw = generatorKw - (servedKw - inverted) / generatorToLoadEfficiency;
        return Math.max(0, busKw - inverted / converterEfficiency + converterEfficiency * generatorSpareKw);
    }

    private double invertedKw(double servedKw, double busKw) {
        return Math.max(0, Math.min(Math.min(servedKw, converterKw), converterEfficiency * busKw));
    }

    /** The most load that can be served. */
    double servableKw(double busKw, double generatorKw) {
        return busKw < 0
                ? Math.max(0, generatorToLoadEfficiency * (generatorKw + busKw / converterEfficiency))
                : Math.min(converterKw, converterEfficiency * busKw) + generatorToLoadEfficiency * generatorKw;
    }

    /** Runs the generator at no less than {@code leastKw}, and more if the load needs it, while the battery keeps the balance. */
    Order balance(SiteYear hours, int hour, double storedKwh, double leastKw) {
        double load = hours.loadKw().get(hour);
        double renewable = renewableKw(hours, hour);
        double wanted = Math.max(leastKw, neededKw(load, renewable + mostDischargeKw(storedKwh)));
        double generator = wanted > 10 * Order.TRACE_KW ? Math.max(minKw, Math.min(ratedKw, wanted)) : 0;
        return new Order(generator, balancingKw(load, renewable, generator), 0);
    }

    ScheduleReplay replay(SiteYear hours, double storedKwh) {
        return new ScheduleReplay(plant, design, hours, storedKwh);
    }
}
