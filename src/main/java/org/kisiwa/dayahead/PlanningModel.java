package org.kisiwa.dayahead;

import org.kisiwa.model.Design;
import org.kisiwa.model.Plant;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Step;
import org.kisiwa.time.Series;

/** One design's power flows in an hour, for any choice of generator and battery power. Battery power is positive when it discharges. */
public final class PlanningModel {
    /** Less than this is rounding. */
    static final double TRACE = 1e-7;

    final Plant plant;
    final Design design;
    final double etaC;
    final double etaIn;
    final double etaOut;
    final double kappa;
    final double kept;
    final double converterKw;
    final double batteryKw;
    final double topKwh;
    final double ratedKw;
    final double minKw;
    final boolean charges;

    public PlanningModel(Plant plant, Design design) {
        this.plant = plant;
        this.design = design;
        etaC = plant.converter().efficiency();
        etaIn = plant.battery().chargeEfficiency();
        etaOut = plant.battery().dischargeEfficiency();
        kappa = plant.generator().toLoadEfficiency();
        kept = 1 - plant.battery().selfDischargePerHour();
        converterKw = plant.converter().limitKw();
        topKwh = plant.battery().usableKwh(design.batteryKwh());
        batteryKw = topKwh > 0 ? plant.battery().powerKw(design.batteryKwh()) : 0;
        ratedKw = design.generatorKw();
        // A generator that is on gives something, or it could not be told from one that is off.
        minKw = Math.min(ratedKw, Math.max(1e-4 * ratedKw, plant.generator().minLoadFraction() * ratedKw));
        charges = plant.generator().chargesBattery();
    }

    /** The energy above the lowest charge at a state of charge. */
    public double storedKwh(double soc) {
        return (soc - plant.battery().socMin()) * design.batteryKwh();
    }

    /** NaN without a battery. */
    public double soc(double storedKwh) {
        return topKwh > 0 ? plant.battery().socMin() + storedKwh / design.batteryKwh() : Double.NaN;
    }

    double pvKw(SiteYear hours, int hour) {
        return design.pvCount() * plant.pv().unitKw() * hours.pvKwPerKw().get(hour);
    }

    double windKw(SiteYear hours, int hour) {
        return etaC
                * design.windCount()
                * plant.wind().unitKw()
                * hours.windKwPerKw().get(hour);
    }

    /** Renewable power on the DC bus. */
    public Series renewableKw(SiteYear hours) {
        return Series.generate(hours.steps(), hour -> pvKw(hours, hour) + windKw(hours, hour));
    }

    double mostDischargeKw(double storedKwh) {
        return Math.min(batteryKw, storedKwh * kept * etaOut);
    }

    /** The battery power, at most zero, that charges as hard as the battery and its sources allow. */
    double mostChargeKw(double storedKwh, double renewableKw, double generatorKw) {
        double sources =
                generatorKw == 0 ? renewableKw : charges ? renewableKw + etaC * Math.min(converterKw, generatorKw) : 0;
        return -Math.max(0, Math.min(Math.min(batteryKw, sources), (topKwh - storedKwh * kept) / etaIn));
    }

    double storedAfter(double storedKwh, double powerKw) {
        return storedKwh * kept - (powerKw > 0 ? powerKw / etaOut : powerKw * etaIn);
    }

    /** The battery power that takes the store from one level to another. */
    double powerBetween(double fromKwh, double toKwh) {
        double drop = fromKwh * kept - toKwh;
        return drop > 0 ? drop * etaOut : drop / etaIn;
    }

    /** The battery power at which nothing is dumped or lost beside this generator output. */
    double balancingKw(double loadKw, double renewableKw, double generatorKw) {
        double rest = loadKw - kappa * generatorKw;
        return (rest > 0
                        ? Math.min(converterKw, rest) / etaC
                        : charges ? -etaC * Math.min(converterKw, -rest / kappa) : 0)
                - renewableKw;
    }

    /** The generator output that serves all the load when the DC bus has {@code busKw} to give, or to take if negative. */
    double neededKw(double loadKw, double busKw) {
        return busKw < 0
                ? loadKw / kappa - busKw / etaC
                : Math.max(0, loadKw - Math.min(converterKw, etaC * busKw)) / kappa;
    }

    /** What is left on the DC bus, or of the generator's output, once this much load is served with the inverter first. */
    double dumpedKw(double servedKw, double busKw, double generatorKw) {
        double inverted = invertedKw(servedKw, busKw);
        return Math.max(0, busKw - inverted / etaC + etaC * (generatorKw - (servedKw - inverted) / kappa));
    }

    private double invertedKw(double servedKw, double busKw) {
        return Math.max(0, Math.min(Math.min(servedKw, converterKw), etaC * busKw));
    }

    /** The most load that can be served. */
    double servableKw(double busKw, double generatorKw) {
        return busKw < 0
                ? Math.max(0, kappa * (generatorKw + busKw / etaC))
                : Math.min(converterKw, etaC * busKw) + kappa * generatorKw;
    }

    /** Carries out an order as far as the plant can: each power is held to its limits, and what cannot be served is unmet. */
    Step replay(SiteYear hours, int hour, double storedKwh, Order order) {
        double load = hours.loadKw().get(hour);
        double pv = pvKw(hours, hour);
        double wind = windKw(hours, hour);
        double generator = order.generatorKw() > TRACE ? Math.max(minKw, Math.min(ratedKw, order.generatorKw())) : 0;
        double power = Math.max(
                mostChargeKw(storedKwh, pv + wind, generator), Math.min(mostDischargeKw(storedKwh), order.batteryKw()));
        double bus = pv + wind + power;
        double served = Math.max(0, Math.min(load - Math.max(0, order.shedKw()), servableKw(bus, generator)));
        double inverted = invertedKw(served, bus);
        double stored = Math.max(0, Math.min(topKwh, storedAfter(storedKwh, power)));
        return new Step(
                load,
                pv,
                wind,
                generator,
                served - inverted,
                inverted,
                Math.max(0, -power),
                Math.max(0, power),
                clean(dumpedKw(served, bus, generator)),
                clean(load - served),
                stored,
                soc(stored),
                Step.Shortfall.NONE);
    }

    private static double clean(double kw) {
        return kw < 1e-9 ? 0 : kw;
    }

    /** Runs the generator at no less than {@code leastKw}, and more if the load needs it, while the battery keeps the balance. */
    Step balance(SiteYear hours, int hour, double storedKwh, double leastKw) {
        double load = hours.loadKw().get(hour);
        double renewable = pvKw(hours, hour) + windKw(hours, hour);
        double wanted = Math.max(leastKw, neededKw(load, renewable + mostDischargeKw(storedKwh)));
        double generator = wanted > 10 * TRACE ? Math.max(minKw, Math.min(ratedKw, wanted)) : 0;
        return replay(hours, hour, storedKwh, new Order(generator, balancingKw(load, renewable, generator), 0));
    }
}
