package org.kisiwa.model;

/** What money is spent on. */
public enum CostKind implements Choice {
    CAPITAL("Upfront"),
    EXPANSION("Second stage"),
    REPLACEMENT("Replacements"),
    UPKEEP("Upkeep"),
    FUEL("Fuel"),
    SALVAGE("Salvage");

    private final String label;

    CostKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
