package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.kisiwa.economics.InstalledAsset;
import org.kisiwa.economics.Ledger;
import org.kisiwa.economics.LifecycleCosting;
import org.kisiwa.model.Asset;
import org.kisiwa.model.Baseline;
import org.kisiwa.model.Design;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Part;
import org.kisiwa.model.Plant;
import org.kisiwa.model.ProjectYear;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.model.YearTotals;
import org.kisiwa.simulation.YearCase;

/** One design on its way through the years: it says what to simulate next, and takes the outcome. */
final class MultiYearSimulation {
    private record Stage(double size, InstalledAsset holding) {}

    private final Design design;
    private final Plant plant;
    private final Horizon horizon;
    private final Ledger ledger;
    private final List<Asset> firstStage = new ArrayList<>();
    private final Map<Part, List<Stage>> stages = new EnumMap<>(Part.class);
    private final List<ProjectYear> years = new ArrayList<>();

    MultiYearSimulation(Design design, Plant plant, Finance finance, Horizon horizon) {
        this.design = design;
        this.plant = plant;
        this.horizon = horizon;
        ledger = new Ledger(finance);
        for (Part part : Part.values()) {
            stages.put(part, new ArrayList<>());
        }
        buy(design, 1);
        add(
                Part.GENERATOR,
                design.generatorKw(),
                plant.generator().price(),
                Double.POSITIVE_INFINITY,
                plant.generator().lifeHours(),
                1);
        Plant.Converter converter = plant.converter();
        double firstKw = converter.firstStageKw(design);
        add(Part.CONVERTER, firstKw, converter.price(), converter.lifeYears(), Double.POSITIVE_INFINITY, 1);
        add(
                Part.CONVERTER,
                converter.installedKw(design) - firstKw,
                converter.price(),
                converter.lifeYears(),
                Double.POSITIVE_INFINITY,
                horizon.stageYear());
        buy(
                new Design(
                        design.later().pvCount(),
                        design.later().windCount(),
                        design.later().batteryKwh(),
                        0),
                horizon.stageYear());
    }

    private void buy(Design stage, int year) {
        add(
                Part.PV,
                stage.pvCount() * plant.pv().unitKw(),
                plant.pv().price(),
                plant.pv().lifeYears(),
                Double.POSITIVE_INFINITY,
                year);
        add(
                Part.WIND,
                stage.windCount() * plant.wind().unitKw(),
                plant.wind().price(),
                plant.wind().lifeYears(),
                Double.POSITIVE_INFINITY,
                year);
        add(
                Part.BATTERY,
                stage.batteryKwh(),
                plant.battery().price(),
                plant.battery().lifeYears(),
                plant.battery().lifeCycles(),
                year);
    }

    private void add(Part part, double size, Plant.Price price, double lifeYears, double lifeUse, int year) {
        Asset asset = LifecycleCosting.passive(part, size, price, lifeYears);
        if (year == 1) {
            firstStage.add(asset);
        }
        if (size > 0) {
            stagesOf(part).add(new Stage(size, new InstalledAsset(asset, lifeUse, year)));
        }
    }

    /** The plant as the next year begins. */
    YearCase next() {
        double pvKw = inService(Part.PV, modules -> Math.pow(1 - horizon.pvDegradation(), modules.ageYears()));
        Design aged = new Design(
                pvKw / plant.pv().unitKw(),
                inService(Part.WIND, all -> 1) / plant.wind().unitKw(),
                inService(Part.BATTERY, all -> 1),
                design.generatorKw());
        return new YearCase(
                aged, horizon.loadFactor(year()), plant.battery().usableKwh(fadedNameplateKwh()), storedKwh());
    }

    /** The charge is carried over from the year before. Only capacity that a stage adds brings a charge of its own. */
    private double storedKwh() {
        if (years.isEmpty()) {
            return plant.battery().startKwh(design.batteryKwh());
        }
        double addedKwh = year() == horizon.stageYear() ? design.later().batteryKwh() : 0;
        return years.get(years.size() - 1).totals().endStoredKwh()
                + plant.battery().startKwh(addedKwh);
    }

    void pass(YearTotals totals) {
        int year = year();
        double health = 1 - fadedNameplateKwh() / inService(Part.BATTERY, all -> 1);
        stages.forEach((part, bought) -> {
            // Batteries of two ages work as one bank, and share its cycles.
            double use = part == Part.BATTERY
                    ? totals.batteryCycles()
                    : part == Part.GENERATOR ? totals.generator().hours() : 0;
            bought.forEach(stage -> stage.holding().pass(year, use, ledger));
        });
        ledger.run(year, plant.generator(), design.generatorKw(), totals.generator(), horizon.fuelFactor(year));
        years.add(new ProjectYear(year, totals, health));
    }

    Result result(Settings settings, Baseline baseline) {
        return new Result(
                settings,
                plant,
                design,
                YearTotals.mean(years.stream().map(ProjectYear::totals).toList()),
                ledger.costs(firstStage),
                baseline,
                List.copyOf(years));
    }

    private int year() {
        return years.size() + 1;
    }

    private double fadedNameplateKwh() {
        return inService(Part.BATTERY, cells -> Math.min(1, plant.battery().fadePerCycle() * cells.used()));
    }

    private double inService(Part part, ToDoubleFunction<InstalledAsset> share) {
        double size = 0;
        for (Stage stage : stagesOf(part)) {
            size += stage.holding().serves(year()) ? stage.size() * share.applyAsDouble(stage.holding()) : 0;
        }
        return size;
    }

    private List<Stage> stagesOf(Part part) {
        return Objects.requireNonNull(stages.get(part));
    }
}
