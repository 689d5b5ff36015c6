package org.kisiwa.simulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Step;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/** Runs designs through a year, and adds up their energy. The physics is in {@link PowerFlow}. Safe to call from many threads at once. */
public final class Simulator {
    /** Beyond this, a batch gains nothing more and leaves the processor's caches. */
    public static final int LARGEST_BATCH = 256;

    /** Below this, starting each loop costs more than running it. */
    public static final int SMALL_BATCH = 16;

    /** Sums of rounding errors stay below this share of the demand, and must not read as a blackout. */
    private static final double TRACE_SHARE = 1e-12;

    private final SiteYear year;
    private final Plant plant;
    private final SiteArrays site;
    private final List<Renewable> sources;
    private final List<Generator> generators;

    public Simulator(SiteYear year, Plant plant) {
        this(year, plant, new SiteArrays(year));
    }

    private Simulator(SiteYear year, Plant plant, SiteArrays site) {
        this.year = year;
        this.plant = plant;
        this.site = site;
        sources = plant.sources();
        generators = plant.generators();
    }

    /** The simulator for a year of the project, from 1. It is this one unless that year has other weather. */
    public Simulator inYear(int number) {
        return year.weatherIn(number)
                .map(weather -> {
                    SiteYear later = year.in(weather);
                    return new Simulator(later, plant, new SiteArrays(site, later, weather));
                })
                .orElse(this);
    }

    /** The same for a batch. Designs that shared a simulator still do, which keeps their batch fast. */
    public static List<Simulator> eachInYear(List<Simulator> simulators, int number) {
        Map<Simulator, Simulator> later = new HashMap<>();
        return simulators.stream()
                .map(first -> later.computeIfAbsent(first, any -> first.inYear(number)))
                .toList();
    }

    /** The first year, handing each step to {@code steps}. */
    public YearTotals run(Design design, Consumer<Step> steps) {
        return run(YearCase.first(design, plant.battery()), steps);
    }

    public YearTotals run(YearCase one, Consumer<Step> steps) {
        BatchYear batch = new BatchYear(List.of(plant), year.stepH(), List.of(site), List.of(one));
        batch.run(new StepRecorder(
                batch.flow,
                batch.ac,
                batch.waiting,
                year,
                plant.battery(),
                one.design().batteryKwh(),
                steps));
        return totals(batch, 0, one);
    }

    /** A design's totals are the same to the last bit in a batch of any size. */
    public List<YearTotals> runAll(List<YearCase> cases) {
        return runEach(Collections.nCopies(cases.size(), this), cases);
    }

    /** Runs each case in the simulator at its own index, all as one batch. Their plants may differ only in what they cost. */
    public static List<YearTotals> runEach(List<Simulator> simulators, List<YearCase> cases) {
        if (cases.isEmpty()) {
            return List.of();
        }
        // Those with most renewable energy come first, so that the generator's stages can often skip them.
        double[] renewableKwh = IntStream.range(0, cases.size())
                .mapToDouble(
                        i -> simulators.get(i).roughRenewableKwh(cases.get(i).design()))
                .toArray();
        List<Integer> order = IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -renewableKwh[i]))
                .toList();
        BatchYear batch = new BatchYear(
                order.stream().map(i -> simulators.get(i).plant).toList(),
                simulators.get(0).year.stepH(),
                order.stream().map(i -> simulators.get(i).site).toList(),
                order.stream().map(cases::get).toList());
        batch.run(null);
        YearTotals[] totals = new YearTotals[cases.size()];
        for (int place = 0; place < totals.length; place++) {
            int i = order.get(place);
            totals[i] = simulators.get(i).totals(batch, place, cases.get(i));
        }
        return List.of(totals);
    }

    private double roughRenewableKwh(Design design) {
        double kwh = dcRenewableKwh(design);
        for (int source = 0; source < sources.size(); source++) {
            Renewable part = sources.get(source);
            kwh += part.feeds().acShare() > 0
                    ? Math.min(part.acScale(design) * site.kwhPerKw[source], part.acLimitKw(design) * ModelYear.HOURS)
                    : 0;
        }
        return kwh;
    }

    private double dcRenewableKwh(Design design) {
        double kwh = 0;
        for (int source = 0; source < sources.size(); source++) {
            kwh += sources.get(source).busKw(design) * site.kwhPerKw[source];
        }
        return kwh;
    }

    private YearTotals totals(BatchYear batch, int i, YearCase one) {
        PowerFlow flow = batch.flow;
        AcSources ac = batch.ac;
        double stepH = flow.stepH;
        double efficiency = flow.converterEfficiency;
        double demand = one.loadFactor() * (site.demandKwh + plant.deferrable().drainKw() * year.steps() * stepH);
        DoubleUnaryOperator withoutTraces = kwh -> kwh < TRACE_SHARE * demand ? 0 : kwh;
        double unmetKwh = Math.min(demand, withoutTraces.applyAsDouble(flow.unmetKwSum[i] * stepH));
        double dcKwh = dcRenewableKwh(one.design());
        double sourcesKwh = dcKwh + (ac.toLoadKwSum[i] + ac.rectifiedKwSum[i] + ac.dumpedKwSum[i]) * stepH;
        double generatedKwh =
                (flow.directKwSum[i] * flow.generatorPerLoadKw + flow.rectifiedKwSum[i] + flow.dumpedAcKwSum[i])
                        * stepH;
        List<GeneratorUsage> usage = batch.generator.usage(i, generatedKwh, year.steps());
        double biomassKwh = 0;
        for (int set = 0; set < usage.size(); set++) {
            biomassKwh +=
                    generators.get(set).type().isRenewable() ? usage.get(set).kwh() : 0;
        }
        double fromFuelKwh = generatorServedKwh(
                flow,
                i,
                Math.max(0, demand - unmetKwh - ac.toLoadKwSum[i] * stepH),
                dcKwh + efficiency * ac.rectifiedKwSum[i] * stepH);
        return new YearTotals(
                demand,
                unmetKwh,
                sourcesKwh + efficiency * biomassKwh,
                sourcesKwh + efficiency * generatedKwh,
                withoutTraces.applyAsDouble(
                        (flow.dumpedDcKwSum[i] + efficiency * flow.dumpedAcKwSum[i] + ac.dumpedKwSum[i]) * stepH),
                fromFuelKwh * Math.max(0, 1 - Numbers.share(biomassKwh, generatedKwh)),
                Numbers.share(
                        flow.drawnKwh[i], plant.battery().usableKwh(one.design().batteryKwh())),
                usage,
                Math.max(unmetKwh, withoutTraces.applyAsDouble(batch.generator.shortageKwSum[i] * stepH)),
                flow.storedKwh[i],
                batch.waiting.filledKwSum[i] * stepH,
                batch.waiting.storedKwh[i],
                batch.shortfalls[i].total());
    }

    /** Fuel also reaches the load through the battery. All that is dumped on the DC bus is charged to the renewables.
     *
     * @param servedKwh without what the AC sources gave the load
     * @param renewableKwh all that reached the DC bus */
    private static double generatorServedKwh(PowerFlow flow, int i, double servedKwh, double renewableKwh) {
        double directKwh = flow.directKwSum[i] * flow.stepH;
        double usedRenewableKwh = renewableKwh - flow.dumpedDcKwSum[i] * flow.stepH;
        double fuelOnBusKwh = flow.converterEfficiency * flow.rectifiedKwSum[i] * flow.stepH;
        double fuelShareOfBus = Math.min(1, Numbers.share(fuelOnBusKwh, usedRenewableKwh + fuelOnBusKwh));
        double fromFuelKwh = directKwh + fuelShareOfBus * Math.max(0, servedKwh - directKwh);
        double mostRenewableKwh = flow.converterEfficiency * Math.max(0, usedRenewableKwh);
        // What the renewables cannot have given came from the starting charge. It is shared out like the rest.
        return servedKwh - fromFuelKwh > mostRenewableKwh
                ? servedKwh * Numbers.share(fromFuelKwh, fromFuelKwh + mostRenewableKwh)
                : fromFuelKwh;
    }
}
