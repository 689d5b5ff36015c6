package org.kisiwa.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.kisiwa.model.Asset;
import org.kisiwa.model.Baseline;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Design;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Generator;
import org.kisiwa.model.GeneratorUsage;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Pollutant;
import org.kisiwa.model.YearTotals;
import org.kisiwa.time.ModelYear;

/** From a design and its year of operation to lifecycle costs. */
public final class LifecycleCosting {
    private LifecycleCosting() {}

    public static Costs costs(Plant plant, Finance finance, Design design, YearTotals totals) {
        Plant.Converter converter = plant.converter();
        return of(
                finance,
                List.of(
                        passive(
                                Part.PV,
                                design.pvCount() * plant.pv().unitKw(),
                                plant.pv().price(),
                                plant.pv().lifeYears()),
                        passive(
                                Part.WIND,
                                design.windCount() * plant.wind().unitKw(),
                                plant.wind().price(),
                                plant.wind().lifeYears()),
                        passive(
                                Part.BATTERY,
                                design.batteryKwh(),
                                plant.battery().price(),
                                plant.battery().yearsOfService(totals.batteryCycles())),
                        generator(plant.generator(), design.generatorKw(), totals.generator()),
                        passive(
                                Part.CONVERTER,
                                converter.firstStageKw(design),
                                converter.price(),
                                converter.lifeYears())));
    }

    public static Baseline baseline(Generator generator, Finance finance, double ratedKw, double demandKwh) {
        GeneratorUsage usage = new GeneratorUsage(demandKwh, ModelYear.HOURS, 1, 1, ModelYear.HOURS);
        Costs costs = of(finance, List.of(generator(generator, ratedKw, usage)));
        return new Baseline(
                ratedKw,
                costs,
                costs.lcoe(demandKwh, demandKwh),
                generator.fuel(ratedKw, usage),
                generator.emissionsKg(ratedKw, usage),
                generator.pollutantKg(Pollutant.CO2, ratedKw, usage));
    }

    /**
     * The baseline under a load that changes from year to year. Its fuel and emissions are those of the mean year.
     *
     * @param ratingKw by year; it must never fall
     */
    public static Baseline baseline(
            Generator generator,
            Finance finance,
            IntToDoubleFunction ratingKw,
            double firstDemandKwh,
            Horizon horizon) {
        DoubleFunction<Asset> engine = kw -> passive(Part.GENERATOR, kw, generator.price(), Double.POSITIVE_INFINITY);
        List<InstalledAsset> engines = new ArrayList<>();
        Ledger ledger = new Ledger(finance);
        double ratedKw = 0;
        double totalKw = 0;
        double totalKwh = 0;
        double discountedKwh = 0;
        for (int year = 1; year <= finance.years(); year++) {
            double kwh = firstDemandKwh * horizon.loadFactor(year);
            if (ratingKw.applyAsDouble(year) > ratedKw) {
                engines.add(new InstalledAsset(
                        engine.apply(ratingKw.applyAsDouble(year) - ratedKw), generator.lifeHours(), year));
                ratedKw = ratingKw.applyAsDouble(year);
            }
            for (InstalledAsset each : engines) {
                each.pass(year, ModelYear.HOURS, ledger);
            }
            totalKw += ratedKw;
            ledger.run(
                    year,
                    generator,
                    ratedKw,
                    new GeneratorUsage(kwh, ModelYear.HOURS, 1, 1, ModelYear.HOURS),
                    horizon.fuelFactor(year));
            totalKwh += kwh;
            discountedKwh += kwh * finance.worthAt(year);
        }
        Costs costs = ledger.costs(List.of(engine.apply(ratingKw.applyAsDouble(1))));
        Baseline mean = baseline(generator, finance, totalKw / finance.years(), totalKwh / finance.years());
        return new Baseline(ratedKw, costs, costs.npc() / discountedKwh, mean.fuel(), mean.emissionsKg(), mean.co2Kg());
    }

    static Costs of(Finance finance, List<Asset> assets) {
        double annuity = finance.annuity();
        List<PartCost> parts = new ArrayList<>();
        for (Asset asset : assets) {
            Replacements replacements = new Replacements(asset, finance);
            parts.add(new PartCost(
                    asset,
                    0,
                    replacements.worth(replacements.count()),
                    annuity * asset.upkeepPerYear(),
                    annuity * asset.fuelPerYear(),
                    0 - replacements.salvage() * finance.worthAt(finance.years())));
        }
        return new Costs(parts, finance, List.of());
    }

    /** A part before any use is known. */
    public static Asset passive(Part part, double size, Plant.Price price, double lifeYears) {
        double capital = size * price.capitalPerUnit();
        return new Asset(part, capital, capital * price.replacementFraction(), lifeYears, capital * price.omFraction());
    }

    private static Asset generator(Generator generator, double ratedKw, GeneratorUsage usage) {
        Asset idle = passive(Part.GENERATOR, ratedKw, generator.price(), generator.lifeHours() / usage.hours());
        return new Asset(
                Part.GENERATOR,
                idle.capital(),
                idle.replacementCost(),
                idle.lifeYears(),
                idle.upkeepPerYear(),
                generator.runningUpkeep(ratedKw, usage),
                generator.fuelPrice() * generator.fuel(ratedKw, usage));
    }
}
