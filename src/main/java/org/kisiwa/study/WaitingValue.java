package org.kisiwa.study;

import java.util.function.ToDoubleFunction;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Numbers;

/**
 * What a load that can wait is worth to a plant: the same sizes with it, with the same need as an ordinary load, and without it.
 * Where every year is simulated, the revenue is levelised, as the yearly cost is.
 */
public record WaitingValue(Result waiting, Result ordinary, Result without) {
    /** The scenario must have such a load. */
    public static WaitingValue of(Analysis analysis) {
        Evaluator own = new Evaluator(analysis.scenario(), analysis::year);
        // Automatic ratings follow the load, and would make three different plants.
        Scenario pinned = own.pinned();
        return new WaitingValue(
                analysis.result(),
                simulate(own, pinned, DeferrableInputs.STORAGE_KWH),
                simulate(own, pinned, DeferrableInputs.KWH_PER_DAY));
    }

    private static Result simulate(Evaluator own, Scenario pinned, Numeric<?> zero) {
        Evaluator other = own.next(pinned.withSettings(pinned.settings().withNumber(zero, 0)));
        return other.evaluate(other.design());
    }

    /** The share of its need that is met from energy that would have been dumped. */
    public double spareShare() {
        return Numbers.share(waiting.levelised(YearTotals::deferredKwh), added(YearTotals::demandKwh));
    }

    /** What it adds to the plant's yearly cost. */
    public double addedCost() {
        return Metric.TAC.of(waiting) - Metric.TAC.of(without);
    }

    /** What is collected in a year for the further energy that is sold, at the general tariff. NaN without one. */
    public double revenue() {
        Settings settings = waiting.settings();
        return added(YearTotals::servedKwh)
                * (1 - settings.get(LoadInputs.LINE_LOSSES))
                * settings.get(BusinessInputs.TARIFF_PER_KWH).orElse(Double.NaN)
                * settings.get(BusinessInputs.COLLECTION_RATE);
    }

    private double added(ToDoubleFunction<YearTotals> figure) {
        return waiting.levelised(figure) - without.levelised(figure);
    }
}
