package org.kisiwa.site;

import java.util.List;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** A load that can wait, such as pumping, milling or making ice. It is a store that is drained evenly and filled when energy is spare. */
public final class DeferrableInputs {
    /** An automatic machine does a day's work in this time. */
    private static final double USUAL_HOURS_A_DAY = 6;

    private static final InputGroup MAIN =
            new InputGroup(InputSection.DEFERRABLE, "deferrable.").with(Fact.GENERIC_LABEL);

    public static final NumberInput KWH_PER_DAY =
            MAIN.with(Fact.ESTIMATE).number("kwhPerDay", Unit.of("kWh/day"), Range.SIZE, 0);

    private static final InputGroup STORE =
            MAIN.idleIf(IdleRule.surprising(Message.of("idle.noDeferrable"), (settings, data) -> !isPresent(settings)));

    public static final AutoInput STORAGE_KWH = STORE.auto("storageKwh", Unit.KWH, Range.SIZE);
    public static final AutoInput MAX_KW = STORE.auto("maxKw", Unit.KW, Range.SIZE);

    public static final List<Input<?>> ALL = MAIN.all();

    private DeferrableInputs() {}

    public static boolean isPresent(Settings settings) {
        return settings.get(KWH_PER_DAY) > 0;
    }

    public static double storageKwh(Settings settings) {
        return settings.get(STORAGE_KWH).orElse(settings.get(KWH_PER_DAY));
    }

    public static double maxKw(Settings settings) {
        return settings.get(MAX_KW).orElse(settings.get(KWH_PER_DAY) / USUAL_HOURS_A_DAY);
    }

    public static void validate(Settings settings) {
        if (24 * maxKw(settings) < settings.get(KWH_PER_DAY) * (1 - 1e-12)) {
            throw InputException.of(
                    "conflict.weakMachine",
                    MAX_KW.withValue(maxKw(settings)),
                    KWH_PER_DAY.withValue(settings.get(KWH_PER_DAY)),
                    settings.get(KWH_PER_DAY) / 24);
        }
    }
}
