package org.kisiwa.model;

/** One of the four sizes of a design, with the inputs that hold it and steer its search. */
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
            SearchInputs.GENERATOR_MAX_KW);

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
        return this == PV || this == WIND;
    }

    /** Leaves the part out of the design and out of the search. */
    public Settings switchOff(Settings settings) {
        return settings.with(searched, false).withNumber(input, 0);
    }
}
