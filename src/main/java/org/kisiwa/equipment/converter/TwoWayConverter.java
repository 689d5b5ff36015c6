package org.kisiwa.equipment.converter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Step;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Converter;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The two-way converter between the buses. It is the battery inverter, which forms the grid. */
public final class TwoWayConverter extends Component.BusLink implements Advisor {
    private final InputGroup more = always.with(Fact.FOLDED);

    public final AutoInput ratedKw = always.with(Fact.OF_SITE).auto("ratedKw", Unit.KW, Range.SIZE);
    private final NumberInput capitalPerKw =
            always.with(Fact.GENERIC_LABEL).number("capitalPerKw", Unit.PER_KW, Range.PRICE, 223.64);
    public final NumberInput efficiency = always.number("efficiency", Unit.PERCENT, Range.EFFICIENCY, 0.9);
    private final NumberInput headroom = more.with(Fact.OF_SITE)
            .idleIf(IdleRule.plain(Message.of("idle.converterGiven"), (settings, data) -> !settings.isDefault(ratedKw)))
            .number("headroomFraction", Unit.PERCENT, Range.of(0, 3), 0);
    public final NumberInput standby = more.number("standbyFraction", Unit.PERCENT, Range.of(0, 0.1), 0);
    public final FlagInput coversInverters = more.with(Fact.OF_SITE)
            .idleIf(IdleRule.plain(
                    Message.of("idle.noAcPv"),
                    (settings, data) -> Components.SOURCES.stream()
                            .allMatch(source ->
                                    source.part(settings, 0).accessories().isEmpty())))
            .flag("coversPvInverters", false);
    private final NumberInput omFraction = upkeep(always, 0);
    private final NumberInput lifeYears = life(always.idleIf(GeneralInputs.PUBLISHED), 20);
    private final NumberInput replacementFraction = replacement(always.idleIf(GeneralInputs.PUBLISHED), settings -> 1);
    public final AutoInput unitKw = more.in(InputSection.SEARCH, "search.")
            .worded(word("sold"), word("sold.help"))
            .limit("converterUnitKw", Unit.KW, Range.of(0.01, 1e6));

    public TwoWayConverter() {
        super("converter", 0xCC79A7);
        declareSize(ratedKw, "Kw", false);
    }

    @Override
    public Converter part(Settings s, double peakLoadKw) {
        boolean searched = size().isSearched(s);
        // In the paper the generator's output passes the converter too, so every plant needs one.
        boolean onlyIfUsed = (searched || s.isDefault(ratedKw)) && !s.isPublished();
        return new Converter(
                this,
                searched
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(s.get(ratedKw).orElse(automaticKw(s, peakLoadKw))),
                s.get(efficiency),
                s.get(standby),
                onlyIfUsed,
                s.get(coversInverters),
                soldSizes(s),
                Components.SOURCES.stream()
                        .map(source -> source.part(s, peakLoadKw))
                        .toList(),
                s.conventions(),
                s.get(lifeYears),
                new Price(s.get(capitalPerKw), s.get(omFraction), s.get(replacementFraction)));
    }

    /** The rating that "auto" stands for. */
    public double automaticKw(Settings settings, double peakLoadKw) {
        return soldSizes(settings)
                .roundUp(peakLoadKw
                        * (1 + Math.max(settings.get(headroom), settings.get(OperationInputs.RESERVE_LOAD))));
    }

    @Override
    public double efficiency(Settings settings) {
        return settings.get(efficiency);
    }

    @Override
    public SoldSizes soldSizes(Settings settings) {
        return SoldSizes.inUnits(settings.get(unitKw));
    }

    @Override
    public NumberInput price() {
        return capitalPerKw;
    }

    @Override
    public List<Input<?>> beyondPaper(Settings settings) {
        return changed(settings, standby, size().searched());
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        Result result = analysis.result();
        Converter converter = result.plant().converter();
        Design design = result.design();
        List<Message> warnings = new ArrayList<>();
        double kw = converter.ratedKw(design);
        if (design.has(Components.STORAGE) && converter.invertersKw(design) > kw * (1 + 1e-9)) {
            warnings.add(Message.warning("converter.oneToOne", converter.invertersKw(design), kw, coversInverters));
        }
        if (converter.isUsedBy(design)) {
            tooSmall(analysis, kw).ifPresent(warnings::add);
        } else if (!converter.isUsedLaterBy(design)
                && Metric.CONVERTER_KW.of(result) > 0
                && !result.settings().isPublished()) {
            warnings.add(Message.warning("converter.unused", ratedKw));
        }
        if (!converter.isUsedBy(design)) {
            withoutGridFormer(analysis).ifPresent(warnings::add);
        }
        return warnings;
    }

    private Optional<Message> tooSmall(Analysis analysis, double kw) {
        Result result = analysis.result();
        if (size().isSearched(result.settings())) {
            // The search has weighed the hours in which it holds energy back. It cannot weigh a breakdown or a motor's
            // start.
            return Optional.of(Message.warning("converter.belowPeak", kw, analysis.peakLoadKw()))
                    .filter(any -> kw < analysis.peakLoadKw() * (1 - 1e-9));
        }
        if (Horizon.of(result.settings()).highestLoadFactor() > 1 && kw < analysis.peakLoadKw() * (1 - 1e-9)) {
            return Optional.of(Message.warning("converter.outgrown", analysis.peakLoadKw(), kw, ratedKw));
        }
        double limitedH = analysis.year().stepH()
                * analysis.steps().stream()
                        .filter(step -> step.shortfall() == Step.Shortfall.CONVERTER)
                        .count();
        return Optional.of(Message.warning("converter.tooSmall", kw, limitedH, analysis.peakLoadKw(), ratedKw))
                .filter(any -> limitedH > 0);
    }

    /** PV inverters and small wind turbines follow a grid, and cannot make one. A water turbine can. */
    private static Optional<Message> withoutGridFormer(Analysis analysis) {
        List<Renewable> sources = analysis.result().plant().sources();
        double hours = analysis.year().stepH()
                * analysis.steps().stream()
                        .filter(step -> step.generatorKw() == 0
                                && step.buses().acToLoadKw() > 0
                                && IntStream.range(0, sources.size())
                                        .noneMatch(i -> sources.get(i).feeds().yieldIsKw()
                                                && step.buses().acSourcesKw().get(i) > 0))
                        .count();
        return Optional.of(Message.warning("converter.noGridFormer", hours)).filter(any -> hours > 0);
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of(ratedKw, Metric.CONVERTER_KW.of(result));
    }
}
