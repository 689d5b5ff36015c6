package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Step;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.simulation.Order;
import org.kisiwa.simulation.ScheduleReplay;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/**
 * Some hours to be scheduled.
 *
 * @param plan the design with its settings, costs and baseline
 * @param startsOn whether the generator ran in the hour before
 * @param endKwh the least energy that must be left in store
 */
public record Problem(Result plan, SiteYear hours, double startKwh, boolean startsOn, double endKwh) {
    /** Rounding in a solver may leave a limit missed by this much energy. */
    static final double SLACK_KWH = 1e-6;

    /** Refuses a plant that cannot be planned. */
    public Problem {
        Optional<Message> refusal = Refusal.of(plan);
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
    }

    /** The objective as a straight line near a schedule: what one more of each thing adds to it. */
    record Prices(
            double generatorKwh, double runningHour, double start, double stop, double dumpedKwh, double unmetKwh) {}

    public PlanningModel planning() {
        return new PlanningModel(plan.plant(), plan.design());
    }

    public Problem withEnd(double otherKwh) {
        return new Problem(plan, hours, startKwh, startsOn, otherKwh);
    }

    public Problem withHours(SiteYear others) {
        return new Problem(plan, others, startKwh, startsOn, endKwh);
    }

    double allowedUnmetKwh() {
        return plan.settings().get(DispatchInputs.MAX_DPSP) * hours.demandKwh();
    }

    /** How much more is unmet than the cap allows, or zero. */
    double excessKwh(Schedule schedule) {
        double excess = schedule.sum(Step::unmetKw) - allowedUnmetKwh();
        return excess > SLACK_KWH ? excess : 0;
    }

    public boolean keepsCap(Schedule schedule) {
        return excessKwh(schedule) == 0;
    }

    public boolean keepsEnd(Schedule schedule) {
        return schedule.endKwh() >= endKwh - SLACK_KWH;
    }

    /** The same hours under the rule that the year's simulation follows. */
    public Schedule loadFollowing() {
        Battery battery = plan.plant().battery();
        double soc = plan.design().batteryKwh() > 0 ? planning().soc(startKwh) : battery.socMax();
        List<Step> steps = new ArrayList<>();
        new Simulator(hours, plan.plant().with(battery.fresh(soc))).run(plan.design(), steps::add);
        return score(steps);
    }

    /** Scores orders by what the plant really does with them. */
    Schedule replay(List<Order> orders) {
        ScheduleReplay plant = planning().replay(hours, startKwh);
        List<Step> steps = new ArrayList<>();
        orders.forEach(order -> steps.add(plant.next(steps.size(), order)));
        return score(steps);
    }

    Schedule score(List<Step> steps) {
        int starts = 0;
        int stops = 0;
        boolean wasOn = startsOn;
        for (Step step : steps) {
            starts += step.generatorKw() > 0 && !wasOn ? 1 : 0;
            stops += step.generatorKw() == 0 && wasOn ? 1 : 0;
            wasOn = step.generatorKw() > 0;
        }
        ToDoubleFunction<ToDoubleFunction<Step>> sum =
                flow -> steps.stream().mapToDouble(flow).sum();
        double runningHours = sum.applyAsDouble(step -> Math.signum(step.generatorKw()));
        double generatorKwh = sum.applyAsDouble(Step::generatorKw);
        GeneratorUsage usage = new GeneratorUsage(generatorKwh, runningHours, starts, stops, steps.size());
        double sources = sum.applyAsDouble(Step::renewableKw);
        double made = sources + plan.plant().converter().efficiency() * usage.kwh();
        double renewable = generator().type().isRenewable() ? made : sources;
        double repg = Numbers.share(sum.applyAsDouble(Step::dumpedKw), made);
        double ref = Numbers.share(renewable, made);
        double ratedKw = plan.design().generatorKw();
        double objective = fuelTerms(usage)
                + weight(DispatchInputs.REPG) * repg
                + weight(DispatchInputs.NON_RENEWABLE) * (1 - ref);
        double cost = cost(generator(), upkeepPerYear(), ratedKw, usage);
        double fuel = generator().fuel(ratedKw, usage);
        double emissionsKg = generator().emissionsKg(ratedKw, usage);
        double dpsp = Numbers.share(sum.applyAsDouble(Step::unmetKw), hours.demandKwh());
        return new Schedule(
                steps,
                usage,
                objective,
                cost,
                costRatio(usage),
                fuel,
                emissionsKg,
                emissionsRatio(usage),
                dpsp,
                repg,
                ref);
    }

    /** The two ratios are replaced by their tangents at these totals. Unmet load is free within its cap. */
    Prices pricesNear(double generatorKwh, double dumpedKwh, double unmetPrice) {
        double converterEfficiency = plan.plant().converter().efficiency();
        double renewable = planning().renewableKw(hours).sum();
        double made = Math.max(renewable + converterEfficiency * generatorKwh, 1e-3 * hours.demandKwh() + 1e-9);
        double idle = fuelTerms(new GeneratorUsage(0, 0, 0, 0, hours.steps()));
        ToDoubleFunction<GeneratorUsage> more = usage -> fuelTerms(usage) - idle;
        // Biomass is renewable itself, so more of it does not lower the renewable share.
        double dilutedKwh = generator().type().isRenewable() ? 0 : renewable;
        double ratios = converterEfficiency
                * (weight(DispatchInputs.NON_RENEWABLE) * dilutedKwh - weight(DispatchInputs.REPG) * dumpedKwh)
                / (made * made);
        return new Prices(
                more.applyAsDouble(new GeneratorUsage(1, 0, 0, 0, hours.steps())) + ratios,
                more.applyAsDouble(new GeneratorUsage(0, 1, 0, 0, hours.steps())),
                more.applyAsDouble(new GeneratorUsage(0, 0, 1, 0, hours.steps())),
                more.applyAsDouble(new GeneratorUsage(0, 0, 0, 1, hours.steps())),
                weight(DispatchInputs.REPG) / made,
                unmetPrice);
    }

    private Generator generator() {
        return plan.plant().generator();
    }

    /** A biomass plant is measured against diesel, as it is over the year. */
    private Generator baselineGenerator() {
        return generator().type().isRenewable()
                ? Equipment.GENERATOR.part(
                        Equipment.GENERATOR.asBaseline(plan.settings()),
                        plan.baseline().ratedKw())
                : generator();
    }

    private double weight(NumberInput weight) {
        Settings settings = plan.settings();
        double total =
                DispatchInputs.WEIGHTS.stream().mapToDouble(settings::get).sum();
        return settings.get(weight) / total;
    }

    private double fuelTerms(GeneratorUsage usage) {
        return weight(DispatchInputs.COST) * costRatio(usage)
                + weight(DispatchInputs.EMISSIONS) * emissionsRatio(usage);
    }

    private GeneratorUsage baselineUsage() {
        return GeneratorUsage.nonStop(hours.demandKwh(), hours.steps());
    }

    private double costRatio(GeneratorUsage usage) {
        double baselineKw = plan.baseline().ratedKw();
        Generator alone = baselineGenerator();
        double baselineCost = cost(alone, alone.price().upkeepPerYear(baselineKw), baselineKw, baselineUsage());
        return Numbers.share(cost(generator(), upkeepPerYear(), plan.design().generatorKw(), usage), baselineCost);
    }

    private double emissionsRatio(GeneratorUsage usage) {
        return Numbers.share(
                generator().emissionsKg(plan.design().generatorKw(), usage),
                baselineGenerator().emissionsKg(plan.baseline().ratedKw(), baselineUsage()));
    }

    private double upkeepPerYear() {
        Stream<Part> accessories = plan.plant().sources().stream().flatMap(source -> source.accessories().stream());
        return Stream.concat(plan.plant().parts().stream(), accessories)
                .mapToDouble(part -> part.price().upkeepPerYear(part.firstUnits(plan.design())))
                .sum();
    }

    private static double cost(Generator generator, double fixedPerYear, double ratedKw, GeneratorUsage usage) {
        return generator.fuelCost(ratedKw, usage, 1)
                + generator.runningUpkeep(ratedKw, usage)
                + fixedPerYear * usage.periodH() / ModelYear.HOURS;
    }
}
