package org.kisiwa.economics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kisiwa.model.Asset;
import org.kisiwa.model.CashFlow;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Generator;
import org.kisiwa.model.GeneratorUsage;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;

/** Gathers the payments of a project whose years all differ. */
public final class Ledger {
    private final Finance finance;
    private final List<CashFlow> flows = new ArrayList<>();
    private final Map<Part, Map<CostKind, Double>> worth = new EnumMap<>(Part.class);

    public Ledger(Finance finance) {
        this.finance = finance;
    }

    int lastYear() {
        return finance.years();
    }

    boolean creditsSalvage() {
        return finance.salvage();
    }

    /** A payment of a year, discounted from its own date. */
    void book(int year, double dateYears, Part part, CostKind kind, double cost) {
        if (cost != 0) {
            double discounted = cost * finance.worthAt(dateYears);
            flows.add(new CashFlow(year, part, kind, cost, discounted));
            worth.computeIfAbsent(part, any -> new EnumMap<>(CostKind.class)).merge(kind, discounted, Double::sum);
        }
    }

    /** A year's fuel, servicing, starts and stops. */
    public void run(int year, Generator generator, double ratedKw, GeneratorUsage usage, double fuelFactor) {
        book(year, year, Part.GENERATOR, CostKind.UPKEEP, generator.runningUpkeep(ratedKw, usage));
        book(
                year,
                year,
                Part.GENERATOR,
                CostKind.FUEL,
                fuelFactor * generator.fuelPrice() * generator.fuel(ratedKw, usage));
    }

    /** {@code firstStage} holds each part as it is bought at the start. */
    public Costs costs(List<Asset> firstStage) {
        return new Costs(
                firstStage.stream()
                        .map(asset -> {
                            ToDoubleFunction<CostKind> total = kind ->
                                    worth.getOrDefault(asset.part(), Map.of()).getOrDefault(kind, 0.0);
                            return new PartCost(
                                    asset,
                                    total.applyAsDouble(CostKind.EXPANSION),
                                    total.applyAsDouble(CostKind.REPLACEMENT),
                                    total.applyAsDouble(CostKind.UPKEEP),
                                    total.applyAsDouble(CostKind.FUEL),
                                    total.applyAsDouble(CostKind.SALVAGE));
                        })
                        .toList(),
                finance,
                flows);
    }
}
