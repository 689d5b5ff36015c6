package org.kisiwa.equipment.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.SeriesInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** A run-of-river turbine on the AC bus. Its size is its design flow. It stores no water. */
public final class Hydro extends VariableSource implements Advisor {
    /** The weight of a cubic metre of water, in kN. */
    private static final double WATER_KN_PER_M3 = 9.81;

    private static final Unit FLOW = Unit.of(Quantity.RIVER_FLOW.unit());
    private static final Range FLOWS = Quantity.RIVER_FLOW.range();

    private final InputGroup river = always.with(Fact.SHAPES_YEAR, Fact.OF_SITE);
    private final InputGroup site = own.with(Fact.SHAPES_YEAR, Fact.OF_SITE);
    private final InputGroup more = own.with(Fact.FOLDED);

    public final NumberInput designFlow = always.with(Fact.OF_SITE).number("designFlowM3S", FLOW, FLOWS, 0);
    public final SeriesInput monthlyFlow = river.idleIf(IdleRule.plain(
                    Message.of("hydro.idle.imported"), (settings, data) -> data.has(Quantity.RIVER_FLOW)))
            .series("monthlyFlowM3S", FLOW, FLOWS, Series.of());
    public final NumberInput headM = site.with(Fact.ESTIMATE).number("headM", Unit.of("m"), Range.of(0.1, 2000), 25);
    public final NumberInput residualFlow = site.number("residualFlowM3S", FLOW, FLOWS, 0);
    private final NumberInput capitalPerKw =
            own.with(Fact.GENERIC_LABEL).number("capitalPerKw", Unit.PER_KW, Range.PRICE, 3000);
    public final NumberInput civilWorks =
            own.with(Fact.OF_SITE, Fact.GENERIC_LABEL).number("civilWorksCost", Unit.MONEY, Range.PRICE, 0);
    private final NumberInput efficiency =
            more.with(Fact.SHAPES_YEAR, Fact.GENERIC_LABEL).number("efficiency", Unit.PERCENT, Range.EFFICIENCY, 0.75);
    private final NumberInput pipeLoss =
            site.with(Fact.FOLDED).number("pipeLossFraction", Unit.PERCENT, Range.of(0, 0.9), 0.15);
    public final NumberInput minFlow = more.number("minFlowFraction", Unit.PERCENT, Range.FRACTION, 0.5);
    public final NumberInput maxFlow = more.number("maxFlowFraction", Unit.PERCENT, Range.of(0.01, 3), 1.05);
    private final NumberInput omFraction = upkeep(own, 0.03);
    private final NumberInput lifeYears = life(own, 30);
    private final NumberInput replacementFraction = replacement(own, settings -> 1);

    public Hydro() {
        super("hydro", Bus.AC, 0x0B5FA5, List.of(Quantity.RIVER_FLOW), "riverSpread", 0.2);
        declareSize(designFlow, "FlowM3S", false);
    }

    /** {@code efficiency · g · head · (1 − pipe loss)}. */
    private double kwPerM3S(Settings s) {
        return s.get(efficiency) * WATER_KN_PER_M3 * s.get(headM) * (1 - s.get(pipeLoss));
    }

    /** The river's whole flow in each step: the imported one, or else each month's. Empty if neither is given. */
    public Optional<Series> flowM3S(SiteYear year, Settings settings) {
        Series monthly = settings.get(monthlyFlow);
        return year.weather(Quantity.RIVER_FLOW)
                .or(() -> Optional.of(monthly).filter(any -> any.size() == 12).map(any -> {
                    DoubleStream days = IntStream.range(0, 12)
                            .boxed()
                            .flatMapToDouble(
                                    month -> Series.constant(ModelYear.daysIn(month), monthly.get(month)).stream());
                    return Series.of(days.toArray()).resampled(year.steps());
                }));
    }

    /** In kW: what a turbine with no limits would make of the flow that may be taken. */
    @Override
    public Series kwPerKw(SiteYear year, Settings settings) {
        double kw = kwPerM3S(settings);
        double residual = settings.get(residualFlow);
        return flowM3S(year, settings)
                .map(flows -> flows.map(flow -> kw * Math.max(0, flow - residual)))
                .orElseGet(() -> Series.constant(year.steps(), 0));
    }

    @Override
    public Renewable part(Settings s, double peakLoadKw) {
        return new Renewable(
                this,
                kwPerM3S(s),
                new Renewable.Feeds(0, 1, s.get(maxFlow), s.get(minFlow), true),
                reserveShare(s),
                0,
                s.get(lifeYears),
                new Price(s.get(capitalPerKw), s.get(omFraction), s.get(replacementFraction), s.get(civilWorks)),
                List.of());
    }

    @Override
    public NumberInput price() {
        return capitalPerKw;
    }

    @Override
    public boolean lacksData(Settings settings, SiteData data) {
        return !data.has(Quantity.RIVER_FLOW) && settings.get(monthlyFlow).size() == 0;
    }

    /** Nobody has it by default, so whoever has added it must see it, also before the flow is entered. */
    @Override
    public boolean isShown(Settings settings, SiteData data) {
        return isOnOffer(settings);
    }

    @Override
    public List<Input<?>> beyondPaper(Settings settings) {
        return changed(settings, designFlow, size().searched());
    }

    @Override
    public void validate(Settings settings, SiteData data) {
        settings.requireOrder(minFlow, maxFlow, true);
        int months = settings.get(monthlyFlow).size();
        if (months != 0 && months != 12) {
            throw InputException.of("hydro.twelveMonths", monthlyFlow.name(), months);
        }
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        Settings settings = analysis.settings();
        if (lacksData(settings, analysis.scenario().data())) {
            return size().isSearched(settings) && !analysis.result().design().has(this)
                    ? List.of(Message.warning("hydro.noFlow"))
                    : List.of();
        }
        if (!analysis.result().design().has(this)) {
            return List.of();
        }
        int index = Components.SOURCES.indexOf(this);
        double stoppedDays = analysis.year().stepH()
                / 24
                * analysis.steps().stream()
                        .filter(step -> step.buses().acSourcesKw().get(index) == 0)
                        .count();
        List<Message> warnings = new ArrayList<>();
        if (stoppedDays >= 1) {
            warnings.add(Message.warning("hydro.stopped", stoppedDays));
        }
        if (settings.get(civilWorks) == 0) {
            warnings.add(Message.warning("hydro.noWorks"));
        }
        if (settings.get(residualFlow) == 0) {
            warnings.add(Message.warning("hydro.noResidual"));
        }
        return warnings;
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of();
    }
}
