package org.kisiwa.model;

import java.util.List;

/** One of the sizes of a design, with the inputs that hold it and steer its search. */
@SuppressWarnings("ImmutableEnumChecker") // inputs are records that never change
public enum Size {
    PV(Part.PV, PvInputs.COUNT, SearchInputs.SIZE_PV, SearchInputs.PV_MIN, SearchInputs.PV_MAX),
    WIND(Part.WIND, WindInputs.COUNT, SearchInputs.SIZE_WIND, SearchInputs.WIND_MIN, SearchInputs.WIND_MAX),
    BATTERY(
            Part.BATTERY,
            BatteryInputs.CAPACITY_KWH,
            SearchInputs.SIZE_BATTERY,
            SearchInputs.BATTERY_MIN_KWH,
            SearchInputs.BATTERY_MAX_KWH),
    GENERATOR(
            Part.GENERATOR,
            GeneratorInputs.RATED_KW,
            SearchInputs.SIZE_GENERATOR,
            SearchInputs.GENERATOR_MIN_KW,
            SearchInputs.GENERATOR_MAX_KW),
    LATER_PV(Part.PV, LifetimeInputs.PV_COUNT, SearchInputs.SIZE_PV, LifetimeInputs.PV_MIN, LifetimeInputs.PV_MAX),
    LATER_WIND(
            Part.WIND,
            LifetimeInputs.WIND_COUNT,
            SearchInputs.SIZE_WIND,
            LifetimeInputs.WIND_MIN,
            LifetimeInputs.WIND_MAX),
    LATER_BATTERY(
            Part.BATTERY,
            LifetimeInputs.BATTERY_KWH,
            SearchInputs.SIZE_BATTERY,
            LifetimeInputs.BATTERY_MIN,
            LifetimeInputs.BATTERY_MAX);

    /** What is built at the start. The other sizes are a second stage's. */
    public static final List<Size> FIRST = List.of(PV, WIND, BATTERY, GENERATOR);

    private final Part part;
    private final Numeric<?> input;
    private final FlagInput searched;
    private final NumberInput min;
    private final AutoInput max;

    Size(Part part, Numeric<?> input, FlagInput searched, NumberInput min, AutoInput max) {
        this.part = part;
        this.input = input;
        this.searched = searched;
        this.min = min;
        this.max = max;
    }

    public Part part() {
        return part;
    }

    public Numeric<?> input() {
        return input;
    }

    public FlagInput searched() {
        return searched;
    }

    public NumberInput min() {
        return min;
    }

    public AutoInput max() {
        return max;
    }

    /** Whether it counts things, as against measuring kW or kWh. */
    public boolean isCount() {
        return part == Part.PV || part == Part.WIND;
    }

    /** A second stage's sizes count only if there is one. */
    public boolean counts(Settings settings) {
        return FIRST.contains(this) || Horizon.isStaged(settings);
    }

    public boolean isSearched(Settings settings) {
        return settings.get(searched) && counts(settings);
    }

    /** Whether it is set to nothing, which an automatic size is not. */
    public boolean isZero(Settings settings) {
        return settings.text(input).equals("0");
    }

    /** Leaves the part out of the design and out of the search. */
    public Settings switchOff(Settings settings) {
        Settings next = settings.with(searched, false);
        for (Size size : values()) {
            next = size.part == part ? next.withNumber(size.input, 0) : next;
        }
        return next;
    }
}
