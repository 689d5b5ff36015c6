package org.kisiwa.equipment.pv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.CountedSource;
import org.kisiwa.plant.Inverter;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The solar array. */
public final class Pv extends CountedSource implements Advisor {
    /** Used where a site has no temperatures. */
    private static final double ASSUMED_AIR_C = 25;

    /** Designers accept a loss of a few percent for a smaller inverter. */
    private static final double NOTABLE_CLIPPING = 0.05;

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
    public final NumberInput acFraction = main.with(Fact.OF_SITE).number("acFraction", Unit.PERCENT, Range.FRACTION, 0);

    private final InputGroup inverter = main.with(Fact.FOLDED)
            .idleIf(IdleRule.plain(Message.of("idle.noAcPv"), (settings, data) -> settings.get(acFraction) == 0));

    public final NumberInput inverterEfficiency =
            inverter.number("inverterEfficiency", Unit.PERCENT, Range.EFFICIENCY, 0.96);
    public final NumberInput inverterRatio =
            inverter.number("inverterRatio", Unit.of("kWp/kW"), Range.of(0.01, 10), 1.2);
    public final NumberInput inverterPrice = inverter.number("inverterCapitalPerKw", Unit.PER_KW, Range.PRICE, 0);
    private final NumberInput inverterLife =
            inverter.with(Fact.ESTIMATE).number("inverterLifeYears", Unit.YEARS, Range.LIFE_YEARS, 15);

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
    protected Renewable.Feeds feeds(Settings settings) {
        double onAc = settings.get(acFraction);
        return new Renewable.Feeds(
                1 - onAc, onAc * settings.get(inverterEfficiency), onAc / settings.get(inverterRatio), 0, false);
    }

    /** They have the array's rate of upkeep, and cost their full price to replace. */
    @Override
    protected List<Part> accessories(Settings settings, Price price) {
        double kwPerModule = settings.get(unitKw) * feeds(settings).acLimitPerKw();
        return kwPerModule == 0
                ? List.of()
                : List.of(new Inverter(
                        this,
                        kwPerModule,
                        settings.get(inverterLife),
                        new Price(settings.get(inverterPrice), price.omFraction(), 1)));
    }

    public boolean isOfInverter(Input<?> input) {
        return List.<Input<?>>of(acFraction, inverterEfficiency, inverterRatio, inverterPrice, inverterLife)
                .contains(input);
    }

    @Override
    public List<Input<?>> beyondPaper(Settings settings) {
        return changed(settings, acFraction);
    }

    /** The share of the AC-coupled array's output that its inverters cannot pass, while the modules are new. */
    public double clippedShare(SiteYear year, Settings settings) {
        Renewable.Feeds feeds = feeds(settings);
        Series offered = year.kwPerKw(this).times(feeds.acShare());
        return Numbers.share(
                offered.map(kw -> Math.max(0, kw - feeds.acLimitPerKw())).sum(), offered.sum());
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
                && !lacksData(analysis.settings(), data)
                && !data.has(Quantity.PV_YIELD)
                && !data.has(Quantity.TEMPERATURE);
        List<Message> warnings =
                new ArrayList<>(assumesAir ? List.of(Message.warning("pv.noTemperature", ASSUMED_AIR_C)) : List.of());
        double clipped = analysis.result().design().has(this) ? clippedShare(analysis.year(), analysis.settings()) : 0;
        if (clipped > NOTABLE_CLIPPING) {
            warnings.add(Message.warning("pv.clipped", Amount.percent(clipped)));
        }
        return warnings;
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
