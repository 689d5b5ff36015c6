package org.kisiwa.model;

/** The present worth of all that one part costs over the project. Salvage is negative. */
public record PartCost(Asset asset, double expansion, double replacement, double upkeep, double fuel, double salvage) {
    public double get(CostKind kind) {
        return switch (kind) {
            case CAPITAL -> asset.capital();
            case EXPANSION -> expansion;
            case REPLACEMENT -> replacement;
            case UPKEEP -> upkeep;
            case FUEL -> fuel;
            case SALVAGE -> salvage;
        };
    }

    public double npc() {
        return asset.capital() + expansion + replacement + upkeep + fuel + salvage;
    }
}
