package org.kisiwa.study;

import java.util.function.ToDoubleFunction;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Unit;
import org.kisiwa.result.YearFigure;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;

/** The figures of a schedule, declared once for JSON and tables. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum ScheduleFigure implements Choice {
    OBJECTIVE("objective", Unit.NONE, Schedule::objective),
    // Before the cost, since a schedule that drops load looks cheap.
    DPSP("dpsp", Unit.PERCENT, Schedule::dpsp),
    UNMET_HOURS("unmetHours", Unit.of("h"), s -> s.sum(step -> step.unmetKw() > Shortfalls.THRESHOLD_KW ? 1 : 0)),
    COST("cost", Unit.MONEY, Schedule::cost),
    COST_RATIO("costRatio", Unit.PERCENT, Schedule::costRatio),
    FUEL("fuel", YearFigure.FUEL.unit(), Schedule::fuel),
    EMISSIONS("emissionsKg", Unit.of("kg"), Schedule::emissionsKg),
    EMISSIONS_RATIO("emissionsRatio", Unit.PERCENT, Schedule::emissionsRatio),
    HOURS("generatorHours", Unit.of("h"), schedule -> schedule.generator().hours()),
    STARTS("generatorStarts", Unit.NONE, schedule -> schedule.generator().starts()),

    REPG("repg", Unit.PERCENT, Schedule::repg),
    REF("ref", Unit.PERCENT, Schedule::ref),
    SOC_END("socEnd", Unit.PERCENT, s -> s.hours().get(s.hours().size() - 1).soc());

    private final String key;

    private final Unit unit;
    private final ToDoubleFunction<Schedule> value;

    ScheduleFigure(String key, Unit unit, ToDoubleFunction<Schedule> value) {
        this.key = key;

        this.unit = unit;
        this.value = value;
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }

    public double of(Schedule schedule) {
        return value.applyAsDouble(schedule);
    }

    public Amount digits(Schedule schedule) {
        return this == OBJECTIVE ? Amount.fixed(of(schedule), 4) : unit.digits(of(schedule));
    }
}
