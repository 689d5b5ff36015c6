package org.kisiwa.equipment.pv;

import java.util.List;
import java.util.Map;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The solar array. */
public final class Pv extends VariableSource implements Advisor {
    /** Used where a site has no temperatures. */
    private static final double ASSUMED_AIR_C = 25;

    private final InputGroup module = main.with(Fact.SHAPES_YEAR).idleIf(WeatherInputs.PV_YIELD_GIVEN);
    private final InputGroup more = module.with(Fact.FOLDED);
    private final InputGroup plane = module.with(Fact.OF_SITE)
            .idleIf(IdleRule.surprising(
                    Message.of("pv.idle.flat"), (settings, data) -> settings.isPublished() && !isOnPlane(data)))
            .idleIf(IdleRule.surprising(
                    Message.of("pv.idle.onPlane"),
                    (settings, data) -> data.has(Quantity.PLANE_IRRADIANCE) && !data.has(Quantity.PV_YIELD)));

    public final AutoInput tiltDeg = plane.auto("tiltDeg", Unit.of("°"), Range.of(0, 90));
    public final AutoInput azimuthDeg = plane.with(Fact.FOLDED).auto("azimuthDeg", Unit.of("°"), Range.of(0, 360));
    public final NumberInput derating = more.number("derating", Unit.PERCENT, Range.EFFICIENCY, 0.88);
    public final NumberInput tempCoeffPerC =
            more.number("tempCoeffPerC", Unit.percent("/°C"), Range.of(0, 0.02), 0.0045);
    public final NumberInput noctC = more.number("noctC", Unit.of("°C"), Range.of(20, 80), 45.7);
    public final NumberInput degradation = yearlyChange("degradationPerYear", Range.of(0, 0.2));

    public Pv() {
        super("pv", Bus.DC, 0xF0B429, Quantity.SUN, new Defaults(0.255, 1210, 0.01, 25), "sunSpread", 0.04);
    }

    @Override
    public Series kwPerKw(SiteYear year, Settings settings) {
        Series ghi = year.weather(Quantity.GHI).orElseGet(() -> Series.constant(year.steps(), 0));
        Series onArray = year.weather(Quantity.PLANE_IRRADIANCE)
                .or(() -> Place.of(settings).map(place -> plane(settings).irradiance(ghi, place)))
                .orElse(ghi);
        Series airC = year.weather(Quantity.TEMPERATURE).orElseGet(() -> Series.constant(year.steps(), ASSUMED_AIR_C));
        PvModule one = new PvModule(settings.get(derating), settings.get(tempCoeffPerC), settings.get(noctC));
        return Series.generate(year.steps(), step -> one.kwPerKw(onArray.get(step), airC.get(step)));
    }

    public ArrayPlane plane(Settings settings) {
        ArrayPlane usual = ArrayPlane.usualAt(Place.of(settings));
        return new ArrayPlane(
                settings.conventions().arrayTiltDeg(settings.get(tiltDeg).orElse(usual.tiltDeg())),
                settings.get(azimuthDeg).orElse(usual.azimuthDeg()));
    }

    @Override
    protected double degradationPerYear(Settings settings) {
        return settings.get(degradation);
    }

    @Override
    public void validate(Settings settings, SiteData data) {
        if (Place.of(settings).isEmpty() && plane(settings).tiltDeg() > 0 && data.has(Quantity.GHI)) {
            throw InputException.of(
                    "pv.needsPosition", SiteInputs.LATITUDE.name(), SiteInputs.LONGITUDE.name(), tiltDeg.name());
        }
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        SiteData data = analysis.scenario().data();
        boolean assumesAir = analysis.result().design().has(this)
                && !lacksData(data)
                && !data.has(Quantity.PV_YIELD)
                && !data.has(Quantity.TEMPERATURE);
        return assumesAir ? List.of(Message.warning("pv.noTemperature", ASSUMED_AIR_C)) : List.of();
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        ArrayPlane used = plane(result.settings());
        return Map.of(tiltDeg, used.tiltDeg(), azimuthDeg, used.azimuthDeg());
    }

    private static boolean isOnPlane(SiteData data) {
        return data.has(Quantity.PLANE_IRRADIANCE) || data.has(Quantity.PV_YIELD);
    }
}
