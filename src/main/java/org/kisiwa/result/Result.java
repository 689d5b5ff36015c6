package org.kisiwa.result;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.PlantYears;
import org.kisiwa.cost.Baseline;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.data.Customers;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/**
 * What one design does and costs. A figure that is undefined is NaN.
 *
 * @param settings those of the scenario; the sizes in them need not be this design's
 * @param village the customers from which the load was built, or none
 * @param totals the one simulated year, or the mean of all
 * @param years empty unless every year was simulated
 */
public record Result(
        Settings settings,
        List<Customers> village,
        Plant plant,
        Design design,
        YearTotals totals,
        Costs costs,
        Baseline baseline,
        List<ProjectYear> years) {

    /** No battery in service lasts this many times as long as its rated years or cycles allow. */
    private static final double CREDIBLE_LIFE_FACTOR = 1.5;

    public double lcoe() {
        return costs.lcoe(levelised(YearTotals::demandKwh), levelised(YearTotals::servedKwh));
    }

    /** The equal yearly amount that is worth as much, discounted, as a figure of each year. */
    public double levelised(ToDoubleFunction<YearTotals> figure) {
        if (years.isEmpty()) {
            return figure.applyAsDouble(totals);
        }
        double worth = 0;
        for (int i = years.size() - 1; i >= 0; i--) {
            YearTotals year = years.get(i).totals();
            worth = costs.finance().discountFactor() * (worth + figure.applyAsDouble(year));
        }
        return worth / costs.finance().annuity();
    }

    public double worstDpsp() {
        double worst = years.isEmpty() ? totals.dpsp() : 0;
        for (ProjectYear year : years) {
            worst = Math.max(worst, year.totals().dpsp());
        }
        return worst;
    }

    /** The year, from 1, with the largest share of its load unmet, or else with the most generator energy. */
    public int worstYear() {
        ToDoubleFunction<ProjectYear> unmet =
                year -> Math.max(ReliabilityLimits.TOLERANCE, year.totals().dpsp());
        Comparator<ProjectYear> byHardship = Comparator.comparingDouble(unmet)
                .thenComparingDouble(year -> year.totals().generator().kwh());
        return years.stream().max(byHardship).map(ProjectYear::year).orElse(1);
    }

    /** The first year that breaks the limit on unmet load or on the hours that fall short, or NaN. */
    public double outgrownYear() {
        ReliabilityLimits limits = ReliabilityLimits.of(settings);
        return years.stream()
                .filter(year -> ReliabilityLimits.excess(limits.strain(year.totals())) > 0)
                .mapToDouble(ProjectYear::year)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The energy served in a year of the project, from 1. */
    public double servedKwhIn(int year) {
        return totalsIn(year).servedKwh();
    }

    /** The totals of a year of the project, from 1. */
    public YearTotals totalsIn(int year) {
        return years.isEmpty() ? totals : years.get(year - 1).totals();
    }

    /** The project around this plant. It is worked out on each call, since a search needs none. */
    public Accounts accounts() {
        return Accounts.of(settings, PlantYears.of(costs, this::servedKwhIn), village, waitingShare());
    }

    /** The share of the demand that can wait. Both loads follow the ramp and the growth, so it holds in every year. */
    public double waitingShare() {
        double waitingKwh = plant.deferrable().drainKw()
                * ModelYear.HOURS
                * Horizon.of(settings).loadFactor(1);
        return Math.min(1, Numbers.share(waitingKwh, totalsIn(1).demandKwh()));
    }

    /** Of all generators that burn the first one's fuel. Fuels of other kinds have other units, and cannot be added. */
    public double fuel() {
        return fuel(plant.generator().type(), totals);
    }

    public double fuel(GeneratorType type, YearTotals year) {
        return ofGenerators(generator ->
                generator.type() == type ? generator.fuel(generator.firstUnits(design), generator.usageIn(year)) : 0);
    }

    public double emissionsKg() {
        return ofGenerators(
                generator -> generator.emissionsKg(generator.firstUnits(design), generator.usageIn(totals)));
    }

    public double pollutantKg(Pollutant pollutant) {
        return ofGenerators(
                generator -> generator.pollutantKg(pollutant, generator.firstUnits(design), generator.usageIn(totals)));
    }

    private double ofGenerators(ToDoubleFunction<Generator> amount) {
        double sum = 0;
        for (Component generator : Components.GENERATORS) {
            sum += design.has(generator) ? amount.applyAsDouble((Generator) plant.part(generator)) : 0;
        }
        return sum;
    }

    /** The components that this design pays for. */
    public List<Component> parts() {
        return plant.built(design);
    }

    /** The weighted sum of the five goals, which sizing minimises. */
    public double objective() {
        return objective(settings);
    }

    /** The same under the weights of other settings. */
    public double objective(Settings weights) {
        double total = 0;
        double sum = 0;
        for (Goal goal : Goal.values()) {
            double weight = weights.get(goal.weight());
            sum += weight > 0 ? weight * goal.of(this) : 0;
            total += weight;
        }
        return sum / total;
    }

    /** How far the worst year's unmet load lies above its limit, or zero. */
    public double excessDpsp() {
        return ReliabilityLimits.excess(worstDpsp() - settings.get(SearchInputs.MAX_DPSP));
    }

    /** Whether more hours fall short in some year than their limit allows. */
    public boolean exceedsHours() {
        return ReliabilityLimits.excess(
                        shortfalls().hours() - ReliabilityLimits.of(settings).maxHours())
                > 0;
    }

    /** The {@link ReliabilityLimits#strain strain} of the hardest year. */
    public double strain() {
        ReliabilityLimits limits = ReliabilityLimits.of(settings);
        double most = years.isEmpty() ? limits.strain(totals) : Double.NEGATIVE_INFINITY;
        for (ProjectYear year : years) {
            most = Math.max(most, limits.strain(year.totals()));
        }
        return most;
    }

    /** Whether every year keeps the limits on unmet load and on the hours that fall short. */
    public boolean isReliable() {
        return ReliabilityLimits.excess(strain()) == 0;
    }

    /** The same result measured against another baseline. */
    public Result against(Baseline other) {
        return new Result(settings, village, plant, design, totals, costs, other, years);
    }

    public Result withPlant(Plant other) {
        return new Result(settings, village, other, design, totals, costs, baseline, years);
    }

    public Shortfalls shortfalls() {
        return totals.shortfalls();
    }

    public boolean isFeasible() {
        return violation() == 0;
    }

    /** The share by which the upfront cost lies above the budget, or zero. */
    public double excessCapital() {
        OptionalDouble budget = settings.get(SearchInputs.MAX_CAPITAL);
        return budget.isEmpty() ? 0 : Math.max(0, costs.total(CostKind.CAPITAL) / budget.getAsDouble() - 1);
    }

    /** How far it is from feasible. Any design within the budget is nearer than one beyond it, so the closest is the most reliable that can be paid for. */
    public double violation() {
        return excessCapital() > 0 ? 1 + excessCapital() : ReliabilityLimits.excess(strain());
    }

    public double batteryLifeYears() {
        return design.batteryKwh() > 0 ? plant.battery().yearsOfService(totals.batteryCycles()) : Double.NaN;
    }

    /** When age or cycling ends the battery, whichever of them its costs count. */
    public double physicalBatteryLifeYears() {
        return plant.battery().physicalLifeYears(totals.batteryCycles());
    }

    /** Whether the costs rest on a life that a real battery can reach. True without a battery. */
    public boolean hasCredibleBatteryLife() {
        return !(batteryLifeYears() > CREDIBLE_LIFE_FACTOR * physicalBatteryLifeYears());
    }
}
