package org.kisiwa.equipment.converter;

import java.util.List;
import java.util.Map;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Step;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Converter;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Price;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The two-way converter between the DC bus and the AC load. */
public final class TwoWayConverter extends Component.BusLink implements Advisor {
    public final AutoInput ratedKw = always.with(Fact.OF_SITE).auto("ratedKw", Unit.KW, Range.SIZE);
    private final NumberInput capitalPerKw =
            always.with(Fact.GENERIC_LABEL).number("capitalPerKw", Unit.PER_KW, Range.PRICE, 223.64);
    public final NumberInput efficiency = always.number("efficiency", Unit.PERCENT, Range.EFFICIENCY, 0.9);
    private final NumberInput lifeYears = life(always.idleIf(GeneralInputs.PUBLISHED), 20);
    private final NumberInput replacementFraction = replacement(always.idleIf(GeneralInputs.PUBLISHED), settings -> 1);

    public TwoWayConverter() {
        super("converter", 0xCC79A7);
    }

    @Override
    public Converter part(Settings s, double peakLoadKw) {
        double kw = s.get(ratedKw).orElse(peakLoadKw * (1 + s.get(OperationInputs.RESERVE_LOAD)));
        // In the paper the generator's output passes the converter too, so every plant needs one.
        boolean onlyIfUsed = s.isDefault(ratedKw) && !s.isPublished();
        return new Converter(
                this,
                kw,
                s.conventions().converterLimitKw(kw),
                s.get(efficiency),
                onlyIfUsed,
                s.get(lifeYears),
                new Price(s.get(capitalPerKw), 0, s.get(replacementFraction)));
    }

    @Override
    public NumberInput price() {
        return capitalPerKw;
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        Result result = analysis.result();
        if (!result.design().hasDcParts()) {
            boolean wasted = !result.design().hasSecondStage()
                    && Metric.CONVERTER_KW.of(result) > 0
                    && !result.settings().isPublished();
            return wasted ? List.of(Message.warning("converter.unused", ratedKw)) : List.of();
        }
        double kw = result.plant().converter().ratedKw();
        if (Horizon.of(result.settings()).highestLoadFactor() > 1 && kw < analysis.peakLoadKw() * (1 - 1e-9)) {
            return List.of(Message.warning("converter.outgrown", analysis.peakLoadKw(), kw, ratedKw));
        }
        double limitedH = analysis.year().stepH()
                * analysis.steps().stream()
                        .filter(step -> step.shortfall() == Step.Shortfall.CONVERTER)
                        .count();
        return limitedH == 0
                ? List.of()
                : List.of(Message.warning("converter.tooSmall", kw, limitedH, analysis.peakLoadKw(), ratedKw));
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of(ratedKw, Metric.CONVERTER_KW.of(result));
    }
}
