package org.kisiwa.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.time.Series;

/** Carries out a schedule hour by hour, as far as the plant can. Its orders are only set-points for the year's own {@link PowerFlow}. */
public final class ScheduleReplay {
    private final SiteYear hours;
    private final Generator generator;
    private final boolean generatorCharges;
    private final double ratedKw;
    private final PowerFlow flow;
    private final AcSources ac;
    private final StepRecorder recorder;
    private final Deque<Step> recorded = new ArrayDeque<>();

    /** An order has one generator's power and nothing for a load that can wait, so the plant may have no more. */
    public ScheduleReplay(Plant plant, Design design, SiteYear hours, double storedKwh) {
        this.hours = hours;
        generator = plant.generator();
        generatorCharges = plant.rules().generatorsCharge();
        ratedKw = design.generatorKw();
        List<YearCase> one = List.of(YearCase.first(design, 1, storedKwh));
        flow = new PowerFlow(plant.with(plant.battery().fresh(plant.battery().socStart())), 1, one, true);
        ac = new AcSources(plant, flow, one);
        recorder = new StepRecorder(
                flow,
                ac,
                new WaitingLoad(plant.deferrable(), flow, ac, one),
                hours,
                plant.battery(),
                design.batteryKwh(),
                recorded::add);
    }

    public double storedKwh() {
        return flow.storedKwh[0];
    }

    public Step next(int hour, Order order) {
        flow.demand(0, Math.max(0, hours.loadKw().get(hour) - Math.max(0, order.shedKw())));
        for (int source = 0; source < flow.sourceKw.length; source++) {
            flow.produce(0, flow.sourceKw[source], hours.yields().get(source).get(hour));
        }

        for (AcSources.Feed feed : ac.feeds) {
            ac.produce(0, feed.kw(0, hours.yields().get(feed.source).get(hour)));
        }
        ac.serve(0);
        flow.ageBattery(0);
        flow.drawStandby(0);
        flow.offer(0);
        follow(order);
        recorder.begin(hour, Step.Shortfall.NONE);
        if (ac.isUsed()) {
            ac.rectify(0);
        }
        flow.runGenerator(0);
        flow.rectify(0);
        flow.invert(0);
        flow.settleBattery(0);
        recorder.end(Series.generate(Components.GENERATORS.size(), set -> set == 0 ? flow.generatorKw[0] : 0));
        return recorded.remove();
    }

    /** Holds each power of an order to its limits. The converter gets what the battery leaves on the DC bus. */
    private void follow(Order order) {
        boolean running = order.generatorKw() > Order.TRACE_KW;
        double dischargeKw = Math.max(-flow.chargeLimitKw[0], Math.min(flow.dischargeLimitKw(0), order.batteryKw()));
        // A generator that may not charge must not free renewable power for the battery either.
        double toBusKw = running && !generatorCharges ? Math.max(0, dischargeKw) : dischargeKw;
        flow.generatorKw[0] =
                running ? Math.max(generator.leastRunningKw(ratedKw), Math.min(ratedKw, order.generatorKw())) : 0;
        flow.chargeLimitKw[0] = -dischargeKw;
        flow.inverterLimitKw[0] = Math.min(
                flow.inverterLimitKw[0], Math.max(0, flow.dcSurplusKw[0] + toBusKw) * flow.converterEfficiency);
    }
}
