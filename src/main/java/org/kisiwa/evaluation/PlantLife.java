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
    private final List<InstalledAsset> assets = new ArrayList<>();
    private final List<ProjectYear> years = new ArrayList<>();

    PlantLife(Design design, Plant plant, Finance finance, Horizon horizon) {
        this.design = design;
        this.plant = plant;
        this.horizon = horizon;
        ledger = new Ledger(finance);
        for (Part part : plant.parts()) {
            buy(part, part.firstUnits(design), 1);
            buy(part, part.laterUnits(design), horizon.stageYear());
        }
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
            return new YearCase(design, horizon.loadFactor(1), 0, battery.startKwh(design.batteryKwh()));
        }
        // The charge is carried over. Only capacity that a stage adds brings a charge of its own.
        double addedKwh = year() == horizon.stageYear() ? battery.laterUnits(design) : 0;
        return new YearCase(
                Design.of(size -> size.isLater() ? 0 : asGoodAsNew(plant.part(size.component()))),
                horizon.loadFactor(year()),
                battery.usableKwh(fadedNameplateKwh()),
                years.get(years.size() - 1).totals().endStoredKwh() + battery.startKwh(addedKwh));
    }

    /** Books the simulated year, and with it all years that are like it. */
    void pass(YearTotals totals) {
        double health = 1 - fadedNameplateKwh() / inService(plant.battery(), all -> 1);
        // Batteries of two ages work as one bank, and share its cycles.
        for (InstalledAsset asset : assets) {
            asset.pass(year(), horizon.yearsAlike(), asset.part().use(totals), ledger);
        }
        ledger.run(year(), horizon.yearsAlike(), plant.generator(), design.generatorKw(), totals.generator());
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

    /** The size of a part in service. For a source, it is the number of new units that would give as much as the aged ones. */
    private double asGoodAsNew(Part part) {
        return part instanceof Renewable source
                ? inService(part, units -> Math.pow(1 - source.degradationPerYear(), units.ageYears()))
                        / source.unitKw()
                : inService(part, all -> 1);
    }

    private double fadedNameplateKwh() {
        return inService(plant.battery(), cells -> Math.min(1, plant.battery().fadePerCycle() * cells.used()));
    }

    private double inService(Part part, ToDoubleFunction<InstalledAsset> share) {
        double units = 0;
        for (InstalledAsset asset : assets) {
            units += asset.part().component().equals(part.component())
                    ? asset.unitsIn(year()) * share.applyAsDouble(asset)
                    : 0;
        }
        return units;
    }
}
