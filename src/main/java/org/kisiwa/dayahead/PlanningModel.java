package org.kisiwa.dayahead;

import java.util.List;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;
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
    final double standbyKw;
    private final List<Renewable> sources;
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
        charges = plant.rules().generatorsCharge();
        standbyKw = plant.converter().standbyKw(design);
        sources = plant.sources();
        sourceKw = sources.stream().mapToDouble(source -> source.busKw(design)).toArray();
    }

    /** The energy above the lowest charge at a state of charge. */
    public double storedKwh(double soc) {
        return (soc - plant.battery().socMin()) * design.batteryKwh();
    }

    /** NaN without a battery. */
    public double soc(double storedKwh) {
        return usableKwh > 0 ? plant.battery().socMin() + storedKwh / design.batteryKwh() : Double.NaN;
    }

    /** Before the converter's standby. */
    Hour hour(SiteYear hours, int hour) {
        double acKw = 0;
        double dcKw = 0;
        for (int source = 0; source < sourceKw.length; source++) {
            double kwPerKw = hours.yields().get(source).get(hour);
            Renewable part = sources.get(source);
            dcKw += sourceKw[source] * kwPerKw;
            acKw += part.feeds().acShare() > 0 ? part.acKw(design, kwPerKw) : 0;
        }
        return new Hour(hours.loadKw().get(hour), acKw, dcKw);
    }

    /** The converter takes its standby from the DC sources and the battery, as far as they can give it. */
    Hour afterStandby(Hour hour, double storedKwh) {
        return standbyKw == 0
                ? hour
                : new Hour(hour.loadKw(), hour.acKw(), Math.max(hour.dcKw() - standbyKw, -mostDischargeKw(storedKwh)));
    }

    /** Renewable power on both buses. */
    public Series renewableKw(SiteYear hours) {
        return Series.generate(hours.steps(), hour -> hour(hours, hour).renewableKw());
    }

    double mostDischargeKw(double storedKwh) {
        return Math.min(batteryKw, storedKwh * shareKeptPerHour * dischargeEfficiency);
    }

    /** The battery power that charges as hard as the battery and its sources allow. It is above zero where only the battery can give the standby. */
    double mostChargeKw(double storedKwh, Hour hour, double generatorKw) {
        double supplyKw = Math.min(batteryKw, chargingSupplyKw(hour, generatorKw));
        double roomKw = (usableKwh - storedKwh * shareKeptPerHour) / chargeEfficiency;
        return -Math.min(supplyKw, Math.max(0, roomKw));
    }

    /** While a generator that may not charge is running, the battery gets only the renewable power that the load cannot use. */
    double chargingSupplyKw(Hour hour, double generatorKw) {
        if (generatorKw == 0 || charges) {
            return hour.dcKw() + converterEfficiency * Math.min(converterKw, hour.acKw() + generatorKw);
        }
        double forLoadKw =
                Math.min(Math.max(0, hour.dcKw()), Math.min(converterKw, hour.netLoadKw()) / converterEfficiency);
        return hour.dcKw() - forLoadKw + converterEfficiency * Math.min(converterKw, hour.acSurplusKw());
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

    /** The battery power at which as little as possible is dumped or lost beside this generator output. */
    double balancingKw(Hour hour, double generatorKw) {
        double restKw = hour.netLoadKw() - generatorToLoadEfficiency * generatorKw;
        if (restKw > 0) {
            return Math.min(converterKw, restKw) / converterEfficiency - hour.dcKw();
        }
        double spareKw = hour.acSurplusKw() + (charges ? -restKw / generatorToLoadEfficiency : 0);
        return -converterEfficiency * Math.min(converterKw, spareKw) - hour.dcKw();
    }

    /** The generator output that serves all the load when the DC bus has {@code busKw} to give, or to take if negative. */
    double neededKw(Hour hour, double busKw) {
        return busKw < 0
                ? hour.netLoadKw() / generatorToLoadEfficiency
                        + Math.max(0, -busKw / converterEfficiency - hour.acSurplusKw())
                : Math.max(0, hour.netLoadKw() - Math.min(converterKw, converterEfficiency * busKw))
                        / generatorToLoadEfficiency;
    }

    /** What is left on both buses once this much load is served: by the AC sources first, then by the inverter, and last by the generator. */
    double dumpedKw(Hour hour, double servedKw, double busKw, double generatorKw) {
        if (hour.acKw() <= servedKw) {
            return dumpedBesideAcKw(servedKw - hour.acKw(), busKw, generatorKw);
        }
        double surplusKw = hour.acKw() - servedKw;
        double rectifiedKw = Math.min(surplusKw, Math.max(0, -busKw) / converterEfficiency);
        return surplusKw - rectifiedKw + dumpedBesideAcKw(0, busKw + converterEfficiency * rectifiedKw, generatorKw);
    }

    private double dumpedBesideAcKw(double servedKw, double busKw, double generatorKw) {
        double inverted = invertedKw(servedKw, busKw);
        double generatorSpareKw = generatorKw - (servedKw - inverted) / generatorToLoadEfficiency;
        return Math.max(0, busKw - inverted / converterEfficiency + converterEfficiency * generatorSpareKw);
    }

    private double invertedKw(double servedKw, double busKw) {
        return Math.max(0, Math.min(Math.min(servedKw, converterKw), converterEfficiency * busKw));
    }

    /** The most load that can be served. */
    double servableKw(Hour hour, double busKw, double generatorKw) {
        if (busKw >= 0) {
            return hour.acKw()
                    + Math.min(converterKw, converterEfficiency * busKw)
                    + generatorToLoadEfficiency * generatorKw;
        }
        // What the generator cannot give the DC bus comes from the AC sources.
        double leftKw = generatorKw + busKw / converterEfficiency;
        return Math.max(0, hour.acKw() + (leftKw > 0 ? generatorToLoadEfficiency * leftKw : leftKw));
    }

    /** Runs the generator at no less than {@code leastKw}, and more if the load needs it, while the battery keeps the balance. */
    Order balance(SiteYear hours, int number, double storedKwh, double leastKw) {
        Hour hour = afterStandby(hour(hours, number), storedKwh);
        double wanted = Math.max(leastKw, neededKw(hour, hour.dcKw() + mostDischargeKw(storedKwh)));
        double generator = wanted > 10 * Order.TRACE_KW ? Math.max(minKw, Math.min(ratedKw, wanted)) : 0;
        return new Order(generator, balancingKw(hour, generator), 0);
    }

    ScheduleReplay replay(SiteYear hours, double storedKwh) {
        return new ScheduleReplay(plant, design, hours, storedKwh);
    }
}
