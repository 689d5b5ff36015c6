package org.kisiwa.equipment.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Preset;
import org.kisiwa.input.SeriesInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** A generator. Where three defaults are given, they are for diesel, the gas microturbine and biomass. */
public abstract class BackupGenerator extends Component.GeneratorSet implements Advisor {
    public static final double LITRES_PER_US_GALLON = 3.785411784;

    static final String FIRST = "generator";

    /** The first generator's inputs also make the baseline, so they count even while it is off. */
    private final InputGroup main = key().equals(FIRST) ? always : own;

    final InputGroup more = main.with(Fact.FOLDED);
    private final InputGroup ofType = more.with(Fact.OF_TYPE);
    private final InputGroup priceOfType = main.with(Fact.OF_TYPE, Fact.GENERIC_LABEL);

    public final ChoiceInput<GeneratorType> type = main.choice("type", GeneratorType.DIESEL, this::afterTypeChange);
    public final AutoInput ratedKw = key().equals(FIRST)
            ? always.with(Fact.OF_SITE).auto("ratedKw", Unit.KW, Range.SIZE)
            : always.with(Fact.OF_SITE).auto("ratedKw", Unit.KW, Range.SIZE, 0);

    // We have no sourced price for biomass or its generator.
    public final NumberInput fuelPrice = priceOfType
            .with(Fact.OF_SITE)
            .number("fuelPrice", fuelUnit("$/{fuel}"), Range.PRICE, byType(0.84535, 2.19, 0));
    public final NumberInput capitalPerKw =
            priceOfType.number("capitalPerKw", Unit.PER_KW, Range.PRICE, byType(781.25, 3320, 0));

    // The minimum load and the fuel curve for biomass are those of one gasifier set in a published HOMER study.
    public final NumberInput minLoadFraction =
            more.number("minLoadFraction", Unit.PERCENT, Range.FRACTION, byType(0.3, 0.3, 0.5));
    public final FlagInput chargesBattery = more.flag("chargesBattery", true);
    public final NumberInput fuelPerKwh =
            ofType.number("fuelPerKwh", fuelUnit("{fuel}/kWh"), Range.of(0, 10), byType(0.246, 0.01377, 2));
    public final NumberInput fuelPerRatedKwHour =
            ofType.number("fuelPerRatedKwHour", fuelUnit("{fuel}/h per kW"), Range.of(0, 10), byType(0.08145, 0, 0.1));
    private final NumberInput co2KgPerFuel = ofType.idleIf(GeneralInputs.PUBLISHED)
            .number("co2KgPerFuel", fuelUnit("kg/{fuel}"), Range.of(0, 1000), byType(2.68, 53.06, 0));

    // Its engine is taken to last and to be serviced like a diesel's.
    private final NumberInput lifeHours = ofType.with(Fact.GENERIC_LABEL, Fact.ESTIMATE)
            .number("lifeHours", Unit.of("h"), Range.of(100, 1e7), byType(15000, 40000, 15000));
    private final NumberInput omFraction = upkeep(main, 0.02);
    private final NumberInput omPerKwHour =
            ofType.number("omPerKwHour", Unit.of("$/h per kW"), Range.PRICE, byType(0.015, 0, 0.015));
    private final NumberInput omPerKwh = ofType.number("omPerKwh", Unit.PER_KWH, Range.PRICE, byType(0, 0.013, 0));
    private final NumberInput startCost = more.number("startCost", Unit.MONEY, Range.PRICE, 0.45);
    private final NumberInput stopCost = more.number("stopCost", Unit.MONEY, Range.PRICE, 0.23);
    private final NumberInput replacementFraction = replacement(ofType, byType(0.88, 0.9, 0.88));
    final NumberInput fuelEscalation = key().equals(FIRST)
            ? yearlyChange("fuelEscalationPerYear", Range.of(-0.2, 0.3), Fact.OF_SITE)
            : yearlyChange("fuelEscalationPerYear", Range.of(-0.2, 0.3), Fact.OF_SITE, Fact.GENERIC_LABEL);

    public final SeriesInput soldKw = own.in(InputSection.SEARCH, "search.")
            .with(Fact.FOLDED)
            .worded(word("sold"), word("sold.help"))
            .series(key() + "RatingsKw", Unit.KW, Range.of(0.01, 1e9), Series.of());

    public final TypeQuotes<GeneratorType> quotes = new TypeQuotes<>(
                    type, main.in(InputSection.QUOTES, key().equals(FIRST) ? "quotes." : "quotes." + key() + "."))
            .main("dieselPerKw", GeneratorType.DIESEL, capitalPerKw)
            .main("dieselPerLitre", GeneratorType.DIESEL, fuelPrice)
            .main("microturbinePerKw", GeneratorType.MICROTURBINE, capitalPerKw)
            .main("gasPerMmbtu", GeneratorType.MICROTURBINE, fuelPrice)
            .main("biomassPerKw", GeneratorType.BIOMASS, capitalPerKw)
            .main("biomassPerKg", GeneratorType.BIOMASS, fuelPrice)
            .rest("diesel", GeneratorType.DIESEL)
            .rest("microturbine", GeneratorType.MICROTURBINE)
            .rest("biomass", GeneratorType.BIOMASS);

    /** Each instance has the same inputs under its own key, such as "generator2". */
    BackupGenerator(String key, int rgb) {
        super(key, FIRST, rgb);
        declareSize(ratedKw, "Kw", false);
    }

    @Override
    public String labelId() {
        return FIRST + ".name" + key().substring(FIRST.length());
    }

    @Override
    public Generator part(Settings s, double peakLoadKw) {
        return new Generator(
                this,
                s.get(type),
                s.get(minLoadFraction),
                s.get(chargesBattery),
                s.conventions().generatorToLoadEfficiency(Components.CONVERTER.efficiency(s)),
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
    public double automaticKw(Settings settings, double peakLoadKw) {
        return soldSizes(settings).roundUp(Generator.MARGIN * peakLoadKw);
    }

    @Override
    public SoldSizes soldSizes(Settings settings) {
        return SoldSizes.from(settings.get(soldKw));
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
    public List<Input<?>> beyondPaper(Settings settings) {
        return !key().equals(FIRST)
                ? changed(settings, ratedKw, size().searched())
                : settings.get(type).isRenewable() ? List.of(type) : List.of();
    }

    @Override
    public void requireComplete(Settings settings, SiteData data) {
        boolean gasIsFree = settings.get(type) == GeneratorType.MICROTURBINE && isUnpriced(fuelPrice, settings);
        // A first generator of gas also makes the baseline.
        boolean counts = isOnOffer(settings)
                || (key().equals(FIRST) && !settings.get(type).isRenewable());
        if (counts && (gasIsFree || isUnpriced(capitalPerKw, settings))) {
            throw InputException.of("generator.needsQuote", capitalPerKw, fuelPrice);
        }
    }

    private static boolean isUnpriced(NumberInput price, Settings settings) {
        return settings.isDefault(price) && settings.get(price) == 0;
    }

    /** Whether a type can take part in a comparison: it has its prices, in the scenario's currency. */
    public boolean canCompare(GeneratorType other, Settings settings) {
        return quotes.canCompare(other, settings)
                && !(other == GeneratorType.MICROTURBINE && isUnpriced(fuelPrice, settings.with(type, other)));
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        return new GeneratorAdvice(this, analysis).onItsOwn();
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of(ratedKw, result.design().first(this));
    }

    /** Whether {@link #wholesaleGasNotice} applies. */
    public boolean hasWholesaleGas(Settings settings) {
        return settings.get(type) == GeneratorType.MICROTURBINE
                && settings.isDefault(fuelPrice)
                && settings.preset() == Preset.PAPER;
    }

    /** {@code price} is the input that fixes it. */
    public static Message wholesaleGasNotice(Input<?> price) {
        return Message.warning("generator.wholesaleGas", price);
    }

    private Settings afterTypeChange(Settings before, Settings after) {
        return quotes.exchanged(before, after);
    }

    /** A further set of the first one's type starts with its fuel, its price and its ratings on sale, unless it has its own. */
    public Settings pricedLikeFirst(Settings settings) {
        BackupGenerator first = (BackupGenerator) Components.GENERATOR;
        Settings next = settings;
        if (settings.get(type) == settings.get(first.type)) {
            next = orLike(next, fuelPrice, first.fuelPrice);
            next = orLike(next, fuelEscalation, first.fuelEscalation);
            next = orLike(next, capitalPerKw, first.capitalPerKw);
            next = orLike(next, soldKw, first.soldKw);
        }
        return next;
    }

    private static <T> Settings orLike(Settings settings, Input<T> own, Input<T> other) {
        return settings.isDefault(own) ? settings.with(own, settings.get(other)) : settings;
    }

    private ToDoubleFunction<Settings> byType(double diesel, double microturbine, double biomass) {
        return settings -> switch (settings.get(type)) {
            case DIESEL -> diesel;
            case MICROTURBINE -> microturbine;
            case BIOMASS -> biomass;
        };
    }
}
