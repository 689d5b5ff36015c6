package org.kisiwa.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kisiwa.finance.Finance;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.time.ModelYear;

/** The plant that designs are measured against: the same type of generator alone, running all year. */
public record Baseline(double ratedKw, Costs costs, double lcoe, double fuel, double emissionsKg, double co2Kg) {
    /**
     * Its fuel and emissions are those of the mean year.
     *
     * @param ratingKw by year; it must never fall
     */
    public static Baseline of(
            Generator generator,
            Finance finance,
            Horizon horizon,
            IntToDoubleFunction ratingKw,
            double firstDemandKwh) {
        List<InstalledAsset> engines = new ArrayList<>();
        Ledger ledger = new Ledger(finance);
        int alike = horizon.yearsAlike();
        double ratedKw = 0;
        double meanKw = 0;
        double meanKwh = 0;
        double discountedKwh = 0;
        for (int year = 1; year <= finance.years(); year += alike) {
            double kwh = firstDemandKwh * horizon.loadFactor(year);
            if (ratingKw.applyAsDouble(year) > ratedKw) {
                engines.add(new InstalledAsset(generator, ratingKw.applyAsDouble(year) - ratedKw, year));
                ratedKw = ratingKw.applyAsDouble(year);
            }
            for (InstalledAsset engine : engines) {
                engine.pass(year, alike, ModelYear.HOURS, ledger);
            }
            ledger.run(year, alike, generator, ratedKw, GeneratorUsage.nonStop(kwh, ModelYear.HOURS));
            meanKw += ratedKw * alike / finance.years();
            meanKwh += kwh * alike / finance.years();
            discountedKwh += kwh * finance.worthAt(year - 1) * finance.worthOfSeries(1, alike);
        }
        Costs costs = ledger.costs();
        GeneratorUsage mean = GeneratorUsage.nonStop(meanKwh, ModelYear.HOURS);
        return new Baseline(
                ratedKw,
                costs,
                costs.npc() / discountedKwh,
                generator.fuel(meanKw, mean),
                generator.emissionsKg(meanKw, mean),
                generator.pollutantKg(Pollutant.CO2, meanKw, mean));
    }
}
