package org.kisiwa.study;

import java.util.List;
import java.util.OptionalDouble;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Preset;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Size;

/** Starting from a preset, and changing to another. */
public final class Presets {

    private Presets() {}

    public static Settings start(Preset preset) {
        return Settings.DEFAULTS.with(GeneralInputs.PRESET, preset);
    }

    /** All that the user has entered stays, even where it equals the new preset's value. So does the plant: its modules are counted anew if their rating changes. */
    public static Settings switched(Settings before, Preset preset) {
        Settings next = before.with(GeneralInputs.PRESET, preset);
        double modulesPerModule = before.get(Equipment.PV.unitKw) / next.get(Equipment.PV.unitKw);
        for (Size size : Equipment.PV.sizes()) {
            for (Numeric<?> count : List.<Numeric<?>>of(size.input(), size.min(), size.max())) {
                OptionalDouble number = count.numberIn(before);
                next = number.isEmpty() || modulesPerModule == 1
                        ? next
                        : next.withNumber(count, Math.rint(number.getAsDouble() * modulesPerModule));
            }
        }
        boolean needsYears = BusinessInputs.hasRamp(before)
                || Horizon.isStaged(before)
                || Horizon.of(before).growth() != 0;
        return needsYears ? next.with(LifetimeInputs.EVERY_YEAR, true) : next;
    }
}
