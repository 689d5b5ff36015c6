package org.kisiwa.equipment.wind;

import java.util.List;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.CurveInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.PowerCurve;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.CountedSource;
import org.kisiwa.plant.Coupling;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The wind turbines. */
public final class Wind extends CountedSource {
    private static final Unit MS = Unit.of("m/s");

    private final InputGroup turbine = main.with(Fact.SHAPES_YEAR).idleIf(WeatherInputs.WIND_YIELD_GIVEN);

    public final NumberInput hubHeightM = turbine.number("hubHeightM", Unit.of("m"), Range.of(1, 300), 14.5);
    public final CurveInput powerCurve = turbine.curve("powerCurve");
    public final NumberInput shearExponent =
            turbine.with(Fact.FOLDED, Fact.OF_SITE).number("shearExponent", Unit.NONE, Range.of(0, 1), 0.14);

    public final FlagInput hourlyDensity = turbine.with(Fact.FOLDED, Fact.OF_SITE)
            .idleIf(GeneralInputs.PUBLISHED)
            .idleIf(IdleRule.surprising(
                    Message.of("wind.idle.noTemperature"), (settings, data) -> !data.has(Quantity.TEMPERATURE)))
            .flag("densityFromTemperature", false);
    public final ChoiceInput<Coupling> coupling =
            main.with(Fact.OF_SITE, Fact.GENERIC_LABEL).choice("bus", Coupling.DC);

    private final InputGroup builtIn = turbine.with(Fact.FOLDED)
            .idleIf(IdleRule.surprising(
                    Message.of("wind.idle.ownCurve"),
                    (settings, data) -> settings.get(powerCurve).isGiven()));

    public final NumberInput cutInMs = builtIn.number("cutInMs", MS, Range.of(0, 100), 2.8);
    public final NumberInput ratedMs = builtIn.number("ratedMs", MS, Range.of(1, 100), 11);
    public final NumberInput cutOutMs = builtIn.number("cutOutMs", MS, Range.of(1, 100), 22);

    public Wind() {
        super("wind", Bus.RECTIFIED, 0x56B4E9, Quantity.WIND, new Defaults(3.5, 1500, 0.03, 20), "windSpread", 0.15);
    }

    @Override
    public Series kwPerKw(SiteYear year, Settings settings) {
        Turbine one = new Turbine(this, settings);
        Series standard = year.weather(Quantity.WIND_SPEED)
                .map(speeds -> speeds.map(speed -> one.kwPerKw(one.hubSpeedMs(speed))))
                .orElseGet(() -> Series.constant(year.steps(), 0));
        double elevationM = settings.get(SiteInputs.ELEVATION_M);
        return year.weather(Quantity.TEMPERATURE)
                .filter(any -> settings.get(hourlyDensity) && !settings.isPublished())
                .map(airC -> Series.generate(
                        year.steps(),
                        step -> standard.get(step) * Turbine.densityCorrection(elevationM, airC.get(step))))
                .orElse(standard);
    }

    @Override
    protected Renewable.Feeds feeds(Settings settings) {
        return Renewable.Feeds.of(settings.get(coupling) == Coupling.AC ? Bus.AC : Bus.RECTIFIED, settings);
    }

    @Override
    public List<Input<?>> beyondPaper(Settings settings) {
        return changed(settings, coupling);
    }

    @Override
    public void validate(Settings settings, SiteData data) {
        settings.requireOrder(cutInMs, ratedMs, false);
        settings.requireOrder(ratedMs, cutOutMs, true);
        PowerCurve curve = settings.get(powerCurve);
        // Turbines are priced by their rating, so a curve in watts would give energy for nothing.
        if (curve.isGiven() && !Range.of(0.5, 2).contains(curve.kw().max() / settings.get(unitKw))) {
            throw InputException.of(
                    "wind.curveFarFromRating",
                    powerCurve.name(),
                    curve.kw().max(),
                    unitKw.withValue(settings.get(unitKw)));
        }
    }
}
