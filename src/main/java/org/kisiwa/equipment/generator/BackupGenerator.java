package org.kisiwa.equipment.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Price;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/**
 * The backup generator. Where two defaults are given, they are for diesel and for the gas microturbine. Its inputs also make the
 * baseline, so they count even while it is off.
 */
public final class BackupGenerator extends Component.GeneratorSet implements Advisor {
    public static final double LITRES_PER_US_GALLON = 3.785411784;

    private static final String FIRST = "generator";

    private final InputGroup more = always.with(Fact.FOLDED);
    private final InputGroup ofType = more.with(Fact.OF_TYPE);
    private final InputGroup priceOfType = always.with(Fact.OF_TYPE, Fact.GENERIC_LABEL);

    public final ChoiceInput<GeneratorType> type = always.choice("type", GeneratorType.DIESEL, this::afterTypeChange);
    public final AutoInput ratedKw = always.with(Fact.OF_SITE).auto("ratedKw", Unit.KW, Range.SIZE);
    public final NumberInput fuelPrice = priceOfType
            .with(Fact.OF_SITE)
            .number("fuelPrice", fuelUnit("$/{fuel}"), Range.PRICE, byType(0.84535, 2.19));
    public final NumberInput capitalPerKw =
            priceOfType.number("capitalPerKw", Unit.PER_KW, Range.PRICE, byType(781.25, 3320));
    public final NumberInput minLoadFraction = more.number("minLoadFraction", Unit.PERCENT, Range.FRACTION, 0.3);
    public final FlagInput chargesBattery = more.flag("chargesBattery", true);
    public final NumberInput fuelPerKwh =
            ofType.number("fuelPerKwh", fuelUnit("{fuel}/kWh"), Range.of(0, 10), byType(0.246, 0.01377));
    public final NumberInput fuelPerRatedKwHour =
            ofType.number("fuelPerRatedKwHour", fuelUnit("{fuel}/h per kW"), Range.of(0, 10), byType(0.08145, 0));
    private final NumberInput co2KgPerFuel = ofType.idleIf(GeneralInputs.PUBLISHED)
            .number("co2KgPerFuel", fuelUnit("kg/{fuel}"), Range.of(0, 1000), byType(2.68, 53.06));
    private final NumberInput lifeHours = ofType.with(Fact.GENERIC_LABEL, Fact.ESTIMATE)
            .number("lifeHours", Unit.of("h"), Range.of(100, 1e7), byType(15000, 40000));
    private final NumberInput omFraction = upkeep(always, 0.02);
    private final NumberInput omPerKwHour =
            ofType.number("omPerKwHour", Unit.of("$/h per kW"), Range.PRICE, byType(0.015, 0));
    private final NumberInput omPerKwh = ofType.number("omPerKwh", Unit.PER_KWH, Range.PRICE, byType(0, 0.013));
    private final NumberInput startCost = more.number("startCost", Unit.MONEY, Range.PRICE, 0.45);
    private final NumberInput stopCost = more.number("stopCost", Unit.MONEY, Range.PRICE, 0.23);
    private final NumberInput replacementFraction = replacement(ofType, byType(0.88, 0.9));
    public final AutoInput baselineKw = more.with(Fact.OF_SITE).auto("baselineKw", Unit.KW, Range.of(1e-6, 1e9));
    private final NumberInput fuelEscalation = yearlyChange("fuelEscalationPerYear", Range.of(-0.2, 0.3), Fact.OF_SITE);

    public final TypeQuotes<GeneratorType> quotes = new TypeQuotes<>(
                    type, always.in(InputSection.QUOTES, key().equals(FIRST) ? "quotes." : "quotes." + key() + "."))
            .main("dieselPerKw", GeneratorType.DIESEL, capitalPerKw)
            .main("dieselPerLitre", GeneratorType.DIESEL, fuelPrice)
            .main("microturbinePerKw", GeneratorType.MICROTURBINE, capitalPerKw)
            .main("gasPerMmbtu", GeneratorType.MICROTURBINE, fuelPrice)
            .rest("diesel", GeneratorType.DIESEL)
            .rest("microturbine", GeneratorType.MICROTURBINE);

    public BackupGenerator() {
        this(FIRST);
    }

    /** Another instance has the same inputs under its own key, such as "generator2". */
    BackupGenerator(String key) {
        super(key, FIRST, 0x6E7781);
        declareSize(ratedKw, "Kw", false);
    }

    @Override
    public Generator part(Settings s, double peakLoadKw) {
        double converterEfficiency = Components.CONVERTER.part(s, peakLoadKw).efficiency();
        return new Generator(
                this,
                s.get(type),
                s.get(minLoadFraction),
                s.get(chargesBattery),
                s.conventions().generatorToLoadEfficiency(converterEfficiency),
                s.get(fuelPerKwh),
                s.get(fuelPerRatedKwHour),
                s.get(fuelPrice),
                s.get(fuelEscalation),
                s.get(co2KgPerFuel),
                s.get(omPerKwHour),
                s.get(omPerKwh),
                s.get(startCost),
                s.get(stopCost),
                s.get(lifeHours),
                new Price(s.get(capitalPerKw), s.get(omFraction), s.get(replacementFraction)),
                s.conventions());
    }

    @Override
    public Unit fuelUnit(String pattern) {
        return new Unit(pattern, 1, settings -> settings.get(type).fuelUnit());
    }

    @Override
    public NumberInput price() {
        return capitalPerKw;
    }

    @Override
    public Optional<TypeQuotes<?>> types() {
        return Optional.of(quotes);
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        return new GeneratorAdvice(this, analysis).warnings();
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of(
                ratedKw,
                result.design().generatorKw(),
                baselineKw,
                result.baseline().ratedKw());
    }

    /** Whether {@link #wholesaleGasNotice} applies. */
    public boolean hasWholesaleGas(Settings settings) {
        return settings.get(type) == GeneratorType.MICROTURBINE && settings.isDefault(fuelPrice);
    }

    /** {@code price} is the input that fixes it. */
    public static Message wholesaleGasNotice(Input<?> price) {
        return Message.warning("generator.wholesaleGas", price);
    }

    private Settings afterTypeChange(Settings before, Settings after) {
        return quotes.exchanged(before, after);
    }

    private ToDoubleFunction<Settings> byType(double diesel, double microturbine) {
        return settings -> settings.get(type) == GeneratorType.DIESEL ? diesel : microturbine;
    }
}
