package org.kisiwa.input;

import java.util.Optional;
import org.kisiwa.text.Choice;

/** A set of defaults. A value that the user has entered holds under every preset. */
public enum Preset implements Choice {
    /** Each key's own default. */
    PAPER,
    /** What mini-grids in Africa cost, and a plant that an installer would build. */
    AFRICA;

    /** One of a preset's defaults, as {@code --set} would take it. Prices are in US dollars. */
    public record Value(String text, Reference reference) {}

    /** Empty where the key's own default holds. */
    public Optional<Value> valueOf(Input<?> input, Settings settings) {
        return this == PAPER ? Optional.empty() : AfricaPreset.valueOf(input.key(), settings);
    }
}
