package org.kisiwa.study;

import java.util.function.ToDoubleFunction;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.Unit;
import org.kisiwa.text.Numbers;

/** The figures of a schedule, declared once for JSON and tables. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum ScheduleFigure {
    OBJECTIVE("objective", "Objective", Unit.NONE, Schedule::objective),
    // Before the cost, since a schedule that drops load looks cheap.
    DPSP("dpsp", "Unmet", Unit.PERCENT, Schedule::dpsp),
    UNMET_HOURS(
            "unmetHours",
            "Short",
            Unit.of("h"),
            schedule -> schedule.sum(step -> step.unmetKw() > Shortfalls.THRESHOLD_KW ? 1 : 0)),
    COST("cost", "Cost", Unit.MONEY, Schedule::cost),
    COST_RATIO("costRatio", "Cost ratio", Unit.PERCENT, Schedule::costRatio),
    FUEL("fuel", "Fuel", Unit.of("{fuel}"), Schedule::fuel),
    EMISSIONS("emissionsKg", "Emissions", Unit.of("kg"), Schedule::emissionsKg),
    EMISSIONS_RATIO("emissionsRatio", "Emis. ratio", Unit.PERCENT, Schedule::emissionsRatio),
    HOURS(
            "generatorHours",
            "Running",
            Unit.of("h"),
            schedule -> schedule.generator().hours()),
    STARTS(
            "generatorStarts",
            "Starts",
            Unit.NONE,
            schedule -> schedule.generator().starts()),

    REPG("repg", "Dumped", Unit.PERCENT, Schedule::repg),
    REF("ref", "REF", Unit.PERCENT, Schedule::ref),
    SOC_END(
            "socEnd",
            "End charge",
            Unit.PERCENT,
            schedule -> schedule.hours().get(schedule.hours().size() - 1).soc());

    private final String key;
    private final String label;
    private final Unit unit;
    private final ToDoubleFunction<Schedule> value;

    ScheduleFigure(String key, String label, Unit unit, ToDoubleFunction<Schedule> value) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.value = value;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public double of(Schedule schedule) {
        return value.applyAsDouble(schedule);
    }

    public String digits(Schedule schedule) {
        return this == OBJECTIVE ? Numbers.fixed(of(schedule), 4) : unit.digits(of(schedule));
    }
}
