package org.kisiwa.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.Battery;
import org.kisiwa.model.Design;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Step;
import org.kisiwa.model.YearTotals;
import org.kisiwa.text.Numbers;

/** Runs designs through the year: renewables first, then the battery, then the generator. Safe to call from many threads at once. */
public final class Simulator {
    private final SimulationConstants course;

    public Simulator(SiteYear year, Plant plant) {
        course = new SimulationConstants(year, plant);
    }

    /** The first year, handing each step to {@code recorder}. */
    public YearTotals run(Design design, Consumer<Step> recorder) {
        return run(YearCase.first(design, course.plant.battery()), recorder);
    }

    /** Many runs at once, in vector lanes where that is faster. The results are the same to the last bit. */
    public List<YearTotals> runAll(List<YearCase> runs) {
        if (isBatched() && runs.size() > 1) {
            return Batch.run(course, runs);
        }
        Batch.countPlain(course.plant.rules().isPlain() ? runs.size() * course.loadKw.length : 0);
        return runs.stream().map(run -> run(run, null)).toList();
    }

    /** Whether {@link #runAll} takes little longer for many runs than for two. */
    public boolean isBatched() {
        return course.plant.rules().isPlain() && Batch.isReady();
    }

    /** The model, step by step. {@code VectorLanes} repeats its sums in the same order, and a test holds the two equal. */
    public YearTotals run(YearCase run, @Nullable Consumer<Step> recorder) {
        SimulationConstants c = course;
        SizedPlant rig = SizedPlant.of(run, c.plant, c.stepH);
        GeneratorController operator = c.plant.rules().isPlain() ? null : new GeneratorController(c, rig);
        Totals sum = new Totals();
        double stored = rig.stored();
        for (int t = 0; t < c.loadKw.length; t++) {
            double load = rig.loadFactor() * c.loadKw[t];
            double pv = rig.pvKw() * c.pvKwPerKw[t];
            double wind = rig.windBusKw() * c.windKwPerKw[t];
            double renewable = pv + wind;
            double top = max(0, rig.healthy() - c.fade * sum.drawn);
            stored = min(stored * c.kept, top);
            double room = min(rig.batteryKw(), (top - stored) * c.perEtaIn);
            double deliverable = min(rig.batteryKw(), stored * c.etaOut);
            double onBus = (renewable + deliverable) * c.etaC;
            double available = min(c.converterKw, onBus);
            double shortfall = load - available;

            boolean on = operator == null
                    ? shortfall > SimulationConstants.START_THRESHOLD_KW && rig.ratedKw() > 0
                    : operator.runs(t, load, pv, wind, deliverable);
            double generated = 0;
            double direct = 0;
            double spare = 0;
            double rectified = 0;
            if (on) {
                double least =
                        operator == null ? rig.minKw() : max(rig.minKw(), operator.chargingKw(load, renewable, room));
                generated = min(max(shortfall * c.perKappa, least), rig.ratedKw());
                direct = min(c.kappa * generated, c.charges ? load : max(0, shortfall));
                spare = max(0, generated - direct * c.perKappa);
                rectified = min(spare, c.rectifierKw);
                sum.generated += generated;
                sum.direct += direct;
                sum.spare += spare;
                sum.rectified += rectified;
                sum.runningSteps++;
                sum.starts += sum.running ? 0 : 1;
            }
            sum.running = on;

            double inverted = min(load - direct, available);
            double unmet = load - direct - inverted;
            double net = renewable + c.etaC * rectified - inverted * c.perEtaC;
            double charge = 0;
            double drawn = 0;
            double surplus = 0;
            if (net > 0) {
                charge = min(net, room);
                surplus = net - charge;
                stored += c.etaIn * charge;
                sum.surplus += surplus;
            } else {
                drawn = min(-net * c.perEtaOut, stored);
                stored -= drawn;
                sum.drawn += drawn;
            }
            sum.unmet += unmet;
            if (unmet > Shortfalls.THRESHOLD_KW) {
                sum.fallShort(t, c.stepsPerDay);
            }
            if (operator != null) {
                sum.reserveShort += operator.close(stored, top, unmet);
            }
            if (recorder != null) {
                Step.Shortfall cause = shortfall > SimulationConstants.START_THRESHOLD_KW
                        ? cause(rig, onBus, deliverable)
                        : operator == null ? Step.Shortfall.NONE : operator.reason();
                recorder.accept(new Step(
                        load,
                        pv,
                        wind,
                        generated,
                        direct,
                        inverted,
                        charge,
                        drawn * c.etaOut,
                        surplus + c.etaC * (spare - rectified),
                        unmet,
                        stored * c.stepH,
                        soc(rig, stored, top),
                        cause));
            }
        }
        sum.stored = stored;
        return sum.toOperation(c, rig);
    }

    private double soc(SizedPlant rig, double stored, double top) {
        Battery battery = course.plant.battery();
        return rig.usable() > 0
                ? battery.socMin() + (battery.socMax() - battery.socMin()) * Numbers.share(stored, top)
                : Double.NaN;
    }

    private Step.Shortfall cause(SizedPlant rig, double onBusKw, double deliverableKw) {
        if (course.converterKw < onBusKw) {
            return Step.Shortfall.CONVERTER;
        }
        if (rig.usable() == 0) {
            return Step.Shortfall.NO_BATTERY;
        }
        return deliverableKw == rig.batteryKw() ? Step.Shortfall.BATTERY_POWER : Step.Shortfall.BATTERY_EMPTY;
    }

    // Math.min and Math.max also order NaN and signed zeros, which never matter here, and that is slower.
    static double min(double a, double b) {
        return a < b ? a : b;
    }

    private static double max(double a, double b) {
        return a > b ? a : b;
    }
}
