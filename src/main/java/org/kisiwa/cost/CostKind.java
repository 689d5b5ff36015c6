package org.kisiwa.cost;

import java.util.Arrays;
import java.util.List;
import org.kisiwa.plant.Design;
import org.kisiwa.text.Choice;

/** What money is spent on. */
public enum CostKind implements Choice {
    CAPITAL,
    EXPANSION,
    REPLACEMENT,
    UPKEEP,
    FUEL,
    SALVAGE;

    /** The kinds that a design can have. */
    public static List<CostKind> of(Design design) {
        return Arrays.stream(values())
                .filter(kind -> kind != EXPANSION || design.hasSecondStage())
                .toList();
    }
}
