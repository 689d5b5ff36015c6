package org.kisiwa.finance;

import java.util.List;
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

/** What changes from year to year, and when the plant is enlarged. Each part declares its own wear and its later size. */
public final class LifetimeInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.YEARS, "");

    public static final FlagInput EVERY_YEAR = MAIN.flag("finance.simulateEveryYear", false);
    public static final IdleRule ONE_YEAR =
            IdleRule.plain(Message.of("idle.oneYear"), (settings, data) -> !settings.get(EVERY_YEAR));

    private static final InputGroup YEARS = MAIN.idleIf(ONE_YEAR);
    private static final InputGroup STAGE = MAIN.in(InputSection.SECOND_STAGE, "");

    public static final NumberInput LOAD_GROWTH =
            YEARS.with(Fact.ESTIMATE).number("load.growthPerYear", Unit.percent("/yr"), Range.of(-0.2, 0.3), 0);
    public static final NumberInput GROWTH_STOPS =
            YEARS.number("load.growthStopsYear", Unit.NONE, Range.integers(1, 100), 100);
    public static final FlagInput STAGED = STAGE.idleIf(ONE_YEAR).flag("stage.enabled", false);
    public static final IdleRule ONE_STAGE =
            IdleRule.plain(Message.of("idle.oneStage"), (settings, data) -> !settings.get(STAGED));
    public static final NumberInput STAGE_YEAR =
            STAGE.idleIf(ONE_STAGE).idleIf(ONE_YEAR).number("stage.year", Unit.NONE, Range.integers(2, 100), 10);

    public static final List<Input<?>> ALL = MAIN.all();

    private LifetimeInputs() {}
}
