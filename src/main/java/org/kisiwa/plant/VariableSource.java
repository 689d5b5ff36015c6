package org.kisiwa.plant;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Names;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/**
 * The role of giving power as the weather allows, from units that are counted. It declares the inputs that all such sources have, so a
 * new one adds only its own inputs and its {@link #kwPerKw}.
 */
public abstract non-sealed class VariableSource extends Component {
    /** The defaults of one unit. The upkeep is a share of the price each year. */
    public record Defaults(double unitKw, double capitalPerKw, double omFraction, double lifeYears) {}

    public final NumberInput count;
    public final NumberInput unitKw;
    public final NumberInput reserve;
    public final NumberInput spread;

    /** The data on which it depends: any one of them will do. The last is its yield, ready-made. */
    public final List<Quantity> resource;

    private final NumberInput capitalPerKw;
    private final NumberInput omFraction;
    private final NumberInput lifeYears;
    private final NumberInput replacementFraction;

    /** For inputs that only a source with something to convert can use. */
    protected final InputGroup main;

    /** {@code resource} is empty for a source that needs no data. {@code spreadName} and {@code usualSpread} are for the uncertainty of its yield. */
    protected VariableSource(
            String key,
            Bus bus,
            int rgb,
            List<Quantity> resource,
            Defaults defaults,
            String spreadName,
            double usualSpread) {
        super(key, key, bus, rgb);
        if (bus != Bus.DC && bus != Bus.RECTIFIED) {
            throw new IllegalArgumentException("the step has sources only on the DC bus");
        }
        this.resource = resource;
        main = own.idleIf(IdleRule.plain(word("noData"), (settings, data) -> lacksData(data) && isLeftOut(settings)));
        count = always.with(Fact.OF_SITE).number("count", Unit.NONE, Range.SIZE, 0);
        unitKw = main.with(Fact.SHAPES_YEAR).number("unitKw", Unit.KW, Range.of(0.001, 1e6), defaults.unitKw());
        capitalPerKw =
                main.with(Fact.GENERIC_LABEL).number("capitalPerKw", Unit.PER_KW, Range.PRICE, defaults.capitalPerKw());
        omFraction = upkeep(main, defaults.omFraction());
        lifeYears = life(main.idleIf(GeneralInputs.PUBLISHED), defaults.lifeYears());
        replacementFraction = replacement(main.idleIf(GeneralInputs.PUBLISHED), settings -> 1);
        reserve = always.in(InputSection.OPERATION, "operation.")
                .with(Fact.FOLDED)
                .worded(word("reserve"), word("reserve.help"))
                .number("reserveOf" + Names.capitalised(key), Unit.PERCENT, Range.FRACTION, 0);
        spread = always.in(InputSection.UNCERTAINTY, "uncertainty.")
                .with(Fact.BEYOND_SIZING)
                .idleIf(IdleRule.plain(word("noData"), (settings, data) -> lacksData(data)))
                .worded(word("spread"), word("spread.help"))
                .number(spreadName, Unit.PERCENT, Range.FRACTION, usualSpread);
        declareSize(count, "", true);
        declareLaterSize("");
    }

    /** What one rated kW gives in each step. The year has its load and weather, and no yields yet. Each input that is read here needs {@link Fact#SHAPES_YEAR}. */
    public abstract Series kwPerKw(SiteYear year, Settings settings);

    /** The share of its output that a unit loses with each year of its age. */
    protected double degradationPerYear(Settings settings) {
        return 0;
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
        double toBus = bus() == Bus.RECTIFIED
                ? Components.CONVERTER.part(s, peakLoadKw).efficiency()
                : 1;
        return new Renewable(
                this,
                s.get(unitKw),
                toBus,
                s.get(reserve),
                degradationPerYear(s),
                s.get(lifeYears),
                new Price(s.get(capitalPerKw), s.get(omFraction), s.get(replacementFraction)));
    }

    /** Its yield as a quantity of the site's data, if the site has it so. */
    public Optional<Quantity> readyMadeIn(SiteData data) {
        return resource.stream().reduce((first, last) -> last).filter(data::has);
    }

    public boolean lacksData(SiteData data) {
        return !resource.isEmpty() && resource.stream().noneMatch(data::has);
    }

    private boolean isLeftOut(Settings settings) {
        return sizes().stream()
                .allMatch(size -> !size.counts(settings) || (size.isZero(settings) && settings.isDefault(size.min())));
    }
}
