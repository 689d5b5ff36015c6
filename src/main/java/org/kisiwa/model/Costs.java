package org.kisiwa.model;

import java.util.List;

/**
 * A plant's lifecycle costs, by part.
 *
 * @param ledger every payment, where every year was simulated; empty where they follow from the parts' assets
 */
public record Costs(List<PartCost> parts, Finance finance, List<CashFlow> ledger) {
    public Costs {
        parts = List.copyOf(parts);
        ledger = List.copyOf(ledger);
    }

    public double npc() {
        double npc = 0;
        for (PartCost part : parts) {
            npc += part.npc();
        }
        return npc;
    }

    public double total(CostKind kind) {
        return parts.stream().mapToDouble(part -> part.get(kind)).sum();
    }

    /** The total annualised cost (TAC): the equal yearly payment that is worth the net present cost. */
    public double annualised() {
        return npc() / finance.annuity();
    }

    /** The levelised cost of energy. NaN where nothing is served. */
    public double lcoe(double demandKwh, double servedKwh) {
        double kwh = finance.published() ? demandKwh : servedKwh;
        return kwh > 1e-9 * demandKwh ? annualised() / kwh : Double.NaN;
    }

    /** The distance from the grid beyond which this plant is cheaper than a line. Negative if it always is. */
    public double breakEvenKm(double demandKwh) {
        return (npc() - finance.gridCost(0, demandKwh)) / finance.gridExtensionPerKm();
    }
}
