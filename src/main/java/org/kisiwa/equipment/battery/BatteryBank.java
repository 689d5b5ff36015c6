package org.kisiwa.equipment.battery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.ReplaceBy;
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The battery. Where two defaults are given, they are for Li-ion and for lead-acid. */
public final class BatteryBank extends Component.Storage implements Advisor {
    private static final double HOURS_PER_MONTH = 730;

    private final InputGroup more = own.with(Fact.FOLDED);
    private final InputGroup ofType = more.with(Fact.OF_TYPE);

    public final ChoiceInput<BatteryType> type = own.choice("type", BatteryType.LI_ION, this::afterTypeChange);
    public final NumberInput capacityKwh = always.with(Fact.OF_SITE).number("capacityKwh", Unit.KWH, Range.SIZE, 0);
    public final NumberInput capitalPerKwh = own.with(Fact.OF_TYPE, Fact.GENERIC_LABEL)
            .number("capitalPerKwh", Unit.PER_KWH, Range.PRICE, byType(300, 255));
    public final NumberInput lifeYears = own.with(Fact.OF_TYPE, Fact.GENERIC_LABEL, Fact.ESTIMATE)
            .number("lifeYears", Unit.YEARS, Range.LIFE_YEARS, byType(15, 5));
    public final NumberInput lifeCycles =
            ofType.with(Fact.ESTIMATE).number("lifeCycles", Unit.of("cycles"), Range.of(1, 1e7), byType(5475, 1400));
    public final ChoiceInput<ReplaceBy> replaceBy = more.choice("replaceBy", ReplaceBy.EARLIER);
    public final NumberInput socMin = ofType.number("socMin", Unit.PERCENT, Range.FRACTION, byType(0.1, 0.5));
    public final NumberInput socMax = ofType.number("socMax", Unit.PERCENT, Range.FRACTION, byType(0.9, 0.9));
    public final AutoInput socStart = more.auto("socStart", Unit.PERCENT, Range.FRACTION);
    public final NumberInput roundTripEfficiency =
            ofType.number("roundTripEfficiency", Unit.PERCENT, Range.EFFICIENCY, byType(0.9, 0.75));
    public final NumberInput selfDischargePerMonth =
            ofType.number("selfDischargePerMonth", Unit.percent("/month"), Range.FRACTION, byType(0.075, 0.05));
    public final AutoInput maxPowerKw = more.auto("maxPowerKw", Unit.KW, Range.SIZE);
    public final NumberInput cRate = ofType.idleIf(IdleRule.surprising(
                    Message.of("battery.idle.fixedPower", maxPowerKw),
                    (settings, data) -> !settings.isDefault(maxPowerKw)))
            .number("cRate", Unit.of("kW/kWh"), Range.of(0.001, 100), byType(0.5, 0.2));
    public final NumberInput fadePerCycle =
            ofType.number("fadePerCycle", Unit.percent("/cycle"), Range.of(0, 0.1), byType(0.000055, 0.000214));
    private final NumberInput omFraction = upkeep(own, 0.01);
    private final NumberInput replacementFraction = replacement(own, settings -> 0.9);

    public final AutoInput unitKwh = own.in(InputSection.SEARCH, "search.")
            .with(Fact.FOLDED)
            .worded(word("sold"), word("sold.help"))
            .limit("batteryUnitKwh", Unit.KWH, Range.of(0.01, 1e6));

    public final TypeQuotes<BatteryType> quotes = new TypeQuotes<>(type, always.in(InputSection.QUOTES, "quotes."))
            .main("liIonPerKwh", BatteryType.LI_ION, capitalPerKwh)
            .main("liIonLifeYears", BatteryType.LI_ION, lifeYears)
            .main("liIonLifeCycles", BatteryType.LI_ION, lifeCycles)
            .main("leadAcidPerKwh", BatteryType.LEAD_ACID, capitalPerKwh)
            .main("leadAcidLifeYears", BatteryType.LEAD_ACID, lifeYears)
            .main("leadAcidLifeCycles", BatteryType.LEAD_ACID, lifeCycles)
            .rest("liIon", BatteryType.LI_ION)
            .rest("leadAcid", BatteryType.LEAD_ACID);

    public BatteryBank() {
        super("battery", 0x009E73);
        declareSize(capacityKwh, "Kwh", true);
        declareLaterSize("Kwh");
    }

    @Override
    public Battery part(Settings s, double peakLoadKw) {
        return new Battery(
                this,
                s.get(socMin),
                s.get(socMax),
                s.get(socStart).orElse(s.get(socMax)),
                s.conventions().chargeEfficiency(s.get(roundTripEfficiency)),
                s.conventions().dischargeEfficiency(s.get(roundTripEfficiency)),
                s.get(selfDischargePerMonth) / HOURS_PER_MONTH,
                s.get(maxPowerKw),
                s.get(cRate),
                s.get(fadePerCycle),
                s.get(lifeYears),
                s.get(lifeCycles),
                s.get(replaceBy),
                new Price(s.get(capitalPerKwh), s.get(omFraction), s.get(replacementFraction)));
    }

    @Override
    public NumberInput price() {
        return capitalPerKwh;
    }

    @Override
    public SoldSizes soldSizes(Settings settings) {
        return SoldSizes.inUnits(settings.get(unitKwh));
    }

    @Override
    public Optional<TypeQuotes<?>> types() {
        return Optional.of(quotes);
    }

    @Override
    public void validate(Settings settings, SiteData data) {
        settings.requireOrder(socMin, socMax, false);
        settings.requireOrder(socMin, socStart, true);
        settings.requireOrder(socStart, socMax, true);
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        return new BatteryAdvice(this, analysis.result()).warnings();
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        Battery battery = result.plant().battery();
        return Map.of(
                socStart,
                battery.socStart(),
                maxPowerKw,
                battery.powerKw(result.design().batteryKwh()));
    }

    private Settings afterTypeChange(Settings before, Settings after) {
        Settings next = quotes.exchanged(before, after);
        // The paper gives each type a power limit that is the same for any size.
        return next.isPublished() && !next.isDefault(maxPowerKw)
                ? next.withNumber(maxPowerKw, next.get(type).publishedPowerKw())
                : next;
    }

    private ToDoubleFunction<Settings> byType(double liIon, double leadAcid) {
        return settings -> settings.get(type) == BatteryType.LI_ION ? liIon : leadAcid;
    }
}
