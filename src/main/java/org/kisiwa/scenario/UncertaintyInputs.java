package org.kisiwa.scenario;

import java.util.List;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** How far the inputs may be wrong. Each source declares the spread of its own yield. The default spreads are our assumptions. */
public final class UncertaintyInputs {
    private static final InputGroup MAIN =
            new InputGroup(InputSection.UNCERTAINTY, "uncertainty.").with(Fact.BEYOND_SIZING);

    public static final NumberInput DRAWS = MAIN.number("draws", Unit.NONE, Range.integers(10, 100_000), 1000);
    public static final FlagInput SHUFFLE_WEATHER = MAIN.flag("shuffleWeather", true);
    public static final NumberInput DEMAND = MAIN.number("demandSpread", Unit.PERCENT, Range.FRACTION, 0.2);
    public static final AutoInput LOW_DEMAND = MAIN.auto("lowDemandFraction", Unit.PERCENT, Range.of(0.01, 1));
    public static final NumberInput GROWTH =
            MAIN.idleIf(LifetimeInputs.ONE_YEAR).number("growthSpread", Unit.percent("/yr"), Range.of(0, 0.1), 0.01);
    public static final NumberInput FUEL =
            MAIN.with(Fact.GENERIC_LABEL).number("fuelSpread", Unit.PERCENT, Range.FRACTION, 0.2);
    public static final NumberInput EQUIPMENT = MAIN.number("equipmentSpread", Unit.PERCENT, Range.FRACTION, 0.1);

    public static final NumberInput SECOND_STAGE_YEAR = MAIN.idleIf(
                    IdleRule.plain(Message.of("idle.ownStage"), (settings, data) -> Horizon.isStaged(settings)))
            .number("secondStageYear", Unit.NONE, Range.integers(2, 100), 3);

    public static final List<Input<?>> ALL = MAIN.all();

    private UncertaintyInputs() {}
}
