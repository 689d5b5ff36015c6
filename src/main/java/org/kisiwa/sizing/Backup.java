package org.kisiwa.sizing;

import org.kisiwa.input.Preset;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;

/** A generator that the {@code africa} preset keeps at its automatic rating, although a plant without it may be cheaper. */
public final class Backup {
    private Backup() {}

    public static boolean isKept(Settings settings) {
        Size size = Components.GENERATOR.size();
        return settings.preset() == Preset.AFRICA
                && !size.isSearched(settings)
                && size.input().numberIn(settings).isEmpty();
    }

    /** The same design with no generator at all. */
    public static Design without(Design design) {
        return Design.of(size -> size.component() instanceof Component.GeneratorSet ? 0 : design.get(size));
    }
}
