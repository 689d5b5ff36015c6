package org.kisiwa.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.cost.Baseline;
import org.kisiwa.cost.InstalledAsset;
import org.kisiwa.cost.Ledger;
import org.kisiwa.finance.Finance;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;
import org.kisiwa.result.ProjectYear;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.simulation.YearCase;

/** One design on its way through the project: it says which year to simulate next, and books the outcome. */
final class PlantLife {
    private final Design design;
    private final Plant plant;
    private final Horizon horizon;
    private final Ledger ledger;
    private final List<Generator> generators;
    private final List<InstalledAsset> assets = new ArrayList<>();
    private final List<ProjectYear> years = new ArrayList<>();

    PlantLife(Design design, Plant plant, Finance finance, Horizon horizon) {
        this.design = design;
        this.plant = plant;
        this.horizon = horizon;
        ledger = new Ledger(finance);
        for (Part part : plant.parts()) {
            buy(part);
            part.accessories().forEach(this::buy);
        }
        generators = plant.generators(design);
    }

    private void buy(Part part) {
        buy(part, part.firstUnits(design), 1);
        buy(part, part.laterUnits(design), horizon.stageYear());
    }

    private void buy(Part part, double units, int year) {
        if (units > 0) {
            assets.add(new InstalledAsset(part, units, year));
        }
    }

    /** The plant as the next year begins. */
    YearCase next() {
        Battery battery = plant.battery();
        if (years.isEmpty()) {
            return YearCase.first(design, horizon.loadFactor(1), battery.startKwh(design.batteryKwh()));
        }
        // The charge is carried over. Only capacity that a stage adds brings a charge of its own.
        double addedKwh = year() == horizon.stageYear() ? battery.laterUnits(design) : 0;
        YearTotals last = years.get(years.size() - 1).totals();
        return new YearCase(
                inService(true),
                inService(false),
                horizon.loadFactor(year()),
                battery.usableKwh(fadedNameplateKwh()),
                last.endStoredKwh() + battery.startKwh(addedKwh),
                last.endWaitingKwh());
    }

    /** Books the simulated year, and with it all years that are like it. */
    void pass(YearTotals totals) {
        double health = 1 - fadedNameplateKwh() / inService(plant.battery(), all -> 1);
        // Batteries of two ages work as one bank, and share its cycles.
        for (InstalledAsset asset : assets) {
            asset.pass(year(), horizon.yearsAlike(), asset.part().use(totals), ledger);
        }
        for (Generator generator : generators) {
            ledger.run(
                    year(), horizon.yearsAlike(), generator, generator.firstUnits(design), generator.usageIn(totals));
        }
        years.add(new ProjectYear(year(), totals, health));
    }

    Result result(Scenario scenario, Baseline baseline) {
        YearTotals totals = horizon.everyYear()
                ? YearTotals.mean(years.stream().map(ProjectYear::totals).toList())
                : years.get(0).totals();
        return new Result(
                scenario.settings(),
                scenario.data().village(),
                plant,
                design,
                totals,
                ledger.costs(),
                baseline,
                horizon.everyYear() ? List.copyOf(years) : List.of());
    }

    private int year() {
        return years.size() + 1;
    }

    /** The sizes in service. If {@code aged}, a source has the number of new units that would give as much as the aged ones. */
    private Design inService(boolean aged) {
        return Design.of(size -> {
            Part part = plant.part(size.component());
            if (size.isLater() || !(part instanceof Renewable source)) {
                return size.isLater() ? 0 : inService(part, all -> 1);
            }
            return inService(part, units -> aged ? Math.pow(1 - source.degradationPerYear(), units.ageYears()) : 1)
                    / source.unitKw();
        });
    }

    private double fadedNameplateKwh() {
        return inService(plant.battery(), cells -> Math.min(1, plant.battery().fadePerCycle() * cells.used()));
    }

    @SuppressWarnings(
            "ReferenceEquality") // a source's inverters have its component, and comparing whole records would be slow
    private double inService(Part part, ToDoubleFunction<InstalledAsset> share) {
        double units = 0;
        for (InstalledAsset asset : assets) {
            units += asset.part() == part ? asset.unitsIn(year()) * share.applyAsDouble(asset) : 0;
        }
        return units;
    }
}
