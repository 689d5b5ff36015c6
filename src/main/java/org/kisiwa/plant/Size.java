package org.kisiwa.plant;

import org.jspecify.annotations.Nullable;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;

/**
 * One of the sizes of a design, with the inputs that hold it and steer its search.
 *
 * @param isLater whether a second stage adds it
 * @param key such as "pvCount", for both stages
 */
public record Size(
        Component component,
        boolean isLater,
        String key,
        Numeric<?> input,
        FlagInput searched,
        NumberInput min,
        AutoInput max) {
    /** Whether it counts things, as against measuring kW or kWh. */
    public boolean isCount() {
        return component instanceof CountedSource;
    }

    /** A second stage's sizes count only if there is one. The converter's counts only while it is searched; else its part knows its rating. */
    public boolean counts(Settings settings) {
        return isLater
                ? Horizon.isStaged(settings)
                : !(component instanceof Component.BusLink) || settings.get(searched);
    }

    public boolean isSearched(Settings settings) {
        return settings.get(searched) && counts(settings);
    }

    /** Whether it is set to nothing, which an automatic size is not. */
    public boolean isZero(Settings settings) {
        return input.numberIn(settings).orElse(1) == 0;
    }

    // Each size exists once, and searches look sizes up millions of times.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
