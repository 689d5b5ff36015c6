package org.kisiwa.simulation;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.Battery;
import org.kisiwa.model.Design;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Operation;
import org.kisiwa.model.Plant;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Step;

/** Runs a design through the year: renewables first, then the battery, then the generator. */
public final class LoadFollowing {
    /** A smaller shortfall is rounding, and does not start the generator. */
    private static final double START_THRESHOLD_KW = 1e-6;

    private final Plant plant;
    private final double stepH;
    private final double demandKwh;
    private final double[] loadKw;
    private final double[] pvKwPerKw;
    private final double[] windKwPerKw;

    public LoadFollowing(SiteYear year, Plant plant) {
        this.plant = plant;
        stepH = year.stepH();
        demandKwh = year.demandKwh();
        loadKw = year.loadKw().toArray();
        pvKwPerKw = year.pvKwPerKw().toArray();
        windKwPerKw = year.windKwPerKw().toArray();
    }

    public Operation run(Design design) {
        return run(design, null);
    }

    /** As {@link #run(Design)}, handing each step to {@code recorder}. Safe to call from many threads at once. */
    public Operation run(Design design, @Nullable Consumer<Step> recorder) {
        Battery battery = plant.battery();
        boolean charges = plant.generator().chargesBattery();
        double etaC = plant.converter().efficiency();
        double etaIn = battery.chargeEfficiency();
        double etaOut = battery.dischargeEfficiency();
        double kappa = plant.generator().toLoadEfficiency();
        double converterKw = plant.converter().limitKw();
        double batteryKw = battery.powerKw(design.batteryKwh());
        double ratedKw = design.generatorKw();
        double minKw = plant.generator().minLoadFraction() * ratedKw;
        double pvRatedKw = design.pvCount() * plant.pv().unitKw();
        double windBusKw = design.windCount() * plant.wind().unitKw() * etaC;
        double kept = 1 - battery.selfDischargePerHour() * stepH;
        // Stored energy is counted in kW held for one step, so that it compares with power directly.
        double usable = battery.usableKwh(design.batteryKwh()) / stepH;
        double stored = (battery.socStart() - battery.socMin()) * design.batteryKwh() / stepH;
        double drawnSoFar = 0;
        Totals totals = new Totals();

        for (int t = 0; t < loadKw.length; t++) {
            double load = loadKw[t];
            double pv = pvRatedKw * pvKwPerKw[t];
            double wind = windBusKw * windKwPerKw[t];
            double renewable = pv + wind;
            double top = max(0, usable - battery.fadePerCycle() * drawnSoFar);
            stored = min(stored * kept, top);
            double deliverable = stored * etaOut;
            double onBus = (renewable + min(batteryKw, deliverable)) * etaC;
            double available = min(converterKw, onBus);
            double shortfall = load - available;

            double generated = 0;
            double direct = 0;
            double spare = 0;
            if (shortfall > START_THRESHOLD_KW) {
                generated = min(max(shortfall / kappa, minKw), ratedKw);
                direct = min(kappa * generated, charges ? load : shortfall);
                spare = max(0, generated - direct / kappa);
            }
            double inverted = min(load - direct, available);
            double unmet = load - direct - inverted;
            double rectified = charges ? min(spare, converterKw) : 0;

            double net = renewable + etaC * rectified - inverted / etaC;
            double charge = 0;
            double drawn = 0;
            double surplus = 0;
            if (net > 0) {
                charge = min(min(net, batteryKw), (top - stored) / etaIn);
                surplus = net - charge;
                stored += etaIn * charge;
            } else {
                drawn = min(-net / etaOut, stored);
                stored -= drawn;
                drawnSoFar += drawn;
            }
            double dumped = surplus + etaC * (spare - rectified);

            totals.add(renewable, generated, direct, etaC * rectified, surplus, dumped, unmet);
            if (recorder != null) {
                double soc = usable > 0
                        ? battery.socMin() + (battery.socMax() - battery.socMin()) * Numbers.share(stored, top)
                        : Double.NaN;
                Step.Shortfall cause = cause(shortfall, converterKw < onBus, usable > 0, batteryKw < deliverable);
                recorder.accept(new Step(
                        load,
                        pv,
                        wind,
                        generated,
                        direct,
                        inverted,
                        charge,
                        drawn * etaOut,
                        dumped,
                        unmet,
                        stored * stepH,
                        soc,
                        cause));
            }
        }
        return totals.toOperation(demandKwh, loadKw.length, stepH, etaC, Numbers.share(drawnSoFar, usable));
    }

    private static Step.Shortfall cause(
            double shortfallKw, boolean converterFull, boolean hasBattery, boolean atPowerLimit) {
        if (shortfallKw <= START_THRESHOLD_KW) {
            return Step.Shortfall.NONE;
        }
        if (converterFull) {
            return Step.Shortfall.CONVERTER;
        }
        if (!hasBattery) {
            return Step.Shortfall.NO_BATTERY;
        }
        return atPowerLimit ? Step.Shortfall.BATTERY_POWER : Step.Shortfall.BATTERY_EMPTY;
    }

    // Math.min and Math.max also order NaN and signed zeros, which never occur here, and that is slower.
    private static double min(double a, double b) {
        return a < b ? a : b;
    }

    private static double max(double a, double b) {
        return a > b ? a : b;
    }
}
