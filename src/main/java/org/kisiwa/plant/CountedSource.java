package org.kisiwa.plant;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/**
 * A variable source that is made of like units, such as modules or turbines. It declares the inputs that all of them have, so a new
 * one adds only its own inputs and its {@link #kwPerKw}.
 */
public abstract class CountedSource extends VariableSource {

    /** The defaults of one unit. The upkeep is a share of the price each year. */
    public record Defaults(double unitKw, double capitalPerKw, double omFraction, double lifeYears) {}

    public final NumberInput count;
    public final NumberInput unitKw;

    private final NumberInput capitalPerKw;
    public final NumberInput omFraction;
    private final NumberInput lifeYears;
    private final NumberInput replacementFraction;

    /** The last quantity of {@code resource} is its yield, ready-made. */
    protected CountedSource(
            String key,
            Bus bus,
            int rgb,
            List<Quantity> resource,
            Defaults defaults,
            String spreadName,
            double usualSpread) {
        super(key, bus, rgb, resource, spreadName, usualSpread);
        count = always.with(Fact.OF_SITE).number("count", Unit.NONE, Range.SIZE, 0);
        unitKw = main.with(Fact.SHAPES_YEAR).number("unitKw", Unit.KW, Range.of(0.001, 1e6), defaults.unitKw());
        capitalPerKw =
                main.with(Fact.GENERIC_LABEL).number("capitalPerKw", Unit.PER_KW, Range.PRICE, defaults.capitalPerKw());
        omFraction = upkeep(main, defaults.omFraction());
        lifeYears = life(main.idleIf(GeneralInputs.PUBLISHED), defaults.lifeYears());
        replacementFraction = replacement(main.idleIf(GeneralInputs.PUBLISHED), settings -> 1);
        declareSize(count, "", true);
        declareLaterSize("");
    }

    /** The share of its output that a unit loses with each year of its age. */
    protected double degradationPerYear(Settings settings) {
        return 0;
    }

    /** How it feeds the buses. */
    protected Renewable.Feeds feeds(Settings settings) {
        return Renewable.Feeds.of(bus(), settings);
    }

    /** What is bought along with it, and has a life of its own. */
    protected List<Part> accessories(Settings settings, Price price) {
        return List.of();
    }

    @Override
    public NumberInput price() {
        return capitalPerKw;
    }

    /** Upkeep, life and replacement come after a source's own inputs, as they do for other parts. */
    @Override
    public List<Input<?>> inputs() {
        List<Input<?>> last = List.of(omFraction, lifeYears, replacementFraction);
        return super.inputs().stream()
                .sorted(Comparator.comparing(last::contains))
                .toList();
    }

    @Override
    public Renewable part(Settings s, double peakLoadKw) {
        Price price = new Price(s.get(capitalPerKw), s.get(omFraction), s.get(replacementFraction));
        return new Renewable(
                this,
                s.get(unitKw),
                feeds(s),
                reserveShare(s),
                degradationPerYear(s),
                s.get(lifeYears),
                price,
                accessories(s, price));
    }

    @Override
    public Optional<Quantity> readyMadeIn(SiteData data) {
        return resource.stream().reduce((first, last) -> last).filter(data::has);
    }
}
