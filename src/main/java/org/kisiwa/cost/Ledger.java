package org.kisiwa.cost;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.finance.Finance;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.plant.Generator;

/** Gathers a plant's payments as its years pass. */
public final class Ledger {
    final Finance finance;
    private final List<Payments> entries = new ArrayList<>();

    public Ledger(Finance finance) {
        this.finance = finance;
    }

    void book(Payments entry) {
        if (entry.amount() != 0 && entry.count() > 0) {
            entries.add(entry);
        }
    }

    /** Books fuel, servicing, starts and stops for so many years that are alike, from {@code year} on. */
    public void run(int year, int years, Generator generator, double ratedKw, GeneratorUsage usage) {
        book(new Payments(
                generator.component(), CostKind.UPKEEP, generator.runningUpkeep(ratedKw, usage), year, 1, years));
        book(new Payments(
                generator.component(), CostKind.FUEL, generator.fuelCost(ratedKw, usage, year), year, 1, years));
    }

    public Costs costs() {
        return Costs.of(entries, finance);
    }
}
