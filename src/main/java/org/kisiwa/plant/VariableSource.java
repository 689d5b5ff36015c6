package org.kisiwa.plant;

import java.util.List;
import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Names;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The role of giving power as sun, wind or water allow. */
public abstract non-sealed class VariableSource extends Component {
    /** The data on which it depends: any one of them will do. */
    public final List<Quantity> resource;

    public final NumberInput reserve;
    public final NumberInput spread;

    /** For inputs that only a source with something to convert can use. */
    protected final InputGroup main;

    /** {@code resource} is empty for a source that needs no data. {@code spreadName} and {@code usualSpread} are for the uncertainty of its yield. */
    protected VariableSource(
            String key, Bus bus, int rgb, List<Quantity> resource, String spreadName, double usualSpread) {
        super(key, key, bus, rgb);
        this.resource = resource;
        main = own.idleIf(
                IdleRule.plain(word("noData"), (settings, data) -> lacksData(settings, data) && isLeftOut(settings)));
        reserve = main.in(InputSection.OPERATION, "operation.")
                .with(Fact.FOLDED)
                .worded(word("reserve"), word("reserve.help"))
                .number("reserveOf" + Names.capitalised(key), Unit.PERCENT, Range.FRACTION, 0);
        spread = always.in(InputSection.UNCERTAINTY, "uncertainty.")
                .with(Fact.BEYOND_SIZING)
                .idleIf(IdleRule.plain(word("noData"), this::lacksData))
                .worded(word("spread"), word("spread.help"))
                .number(spreadName, Unit.PERCENT, Range.FRACTION, usualSpread);
    }

    /**
     * Its yield in each step: what one rated kW gives, unless its {@link Renewable.Feeds} says otherwise. The year has its load and
     * weather, and no yields yet. Each input that is read here needs {@link Fact#SHAPES_YEAR}.
     */
    public abstract Series kwPerKw(SiteYear year, Settings settings);

    @Override
    public abstract Renewable part(Settings settings, double peakLoadKw);

    /** Its yield as a quantity of the site's data, if the site has it so. */
    public Optional<Quantity> readyMadeIn(SiteData data) {
        return Optional.empty();
    }

    public boolean lacksData(Settings settings, SiteData data) {
        return !resource.isEmpty() && resource.stream().noneMatch(data::has);
    }

    /** A source that is not on offer asks for no reserve. */
    protected double reserveShare(Settings settings) {
        return isOnOffer(settings) ? settings.get(reserve) : 0;
    }

    @Override
    public boolean isShown(Settings settings, SiteData data) {
        return isOnOffer(settings) && !(lacksData(settings, data) && isLeftOut(settings));
    }

    private boolean isLeftOut(Settings settings) {
        return sizes().stream()
                .allMatch(size -> !size.counts(settings) || (size.isZero(settings) && settings.isDefault(size.min())));
    }
}
