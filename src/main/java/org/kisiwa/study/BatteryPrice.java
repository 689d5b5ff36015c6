package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.Design;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;

/**
 * The price of the scenario's type of battery at which its best design is as good, by the weighted objective, as the best with the other type.
 *
 * @param pricePerKwh NaN if there is none in the range that was tried
 * @param winsNow whether the scenario's type is the better one at its present price
 */
public record BatteryPrice(Settings settings, BatteryType rival, double pricePerKwh, boolean winsNow) {
    private static final double HIGHEST_FACTOR = 20;
    private static final int HALVINGS = 14;
    /** Objectives closer than this are equal, as when neither design has a battery. */
    private static final double TIE = 1e-6;

    public static BatteryPrice find(Scenario basis, Lab lab) {
        if (!Set.of("$", "US$", "USD").contains(basis.settings().get(FinanceInputs.CURRENCY))) {
            throw new InputException(
                    "The other type's default price is in US dollars, and this scenario is not. Make a scenario for each type with your own prices, and sweep the battery price.");
        }
        BatteryType rival = basis.settings().get(BatteryInputs.TYPE) == BatteryType.LI_ION
                ? BatteryType.LEAD_ACID
                : BatteryType.LI_ION;
        Evaluator evaluator = new Evaluator(basis);
        List<Design> tried = new ArrayList<>();
        Function<Scenario, Result> best = scenario -> {
            Result result = lab.optimize(
                            evaluator.next(scenario),
                            new Sizer.Plan(Method.PSO, lab.seed(), List.copyOf(tried)),
                            tried.size(),
                            HALVINGS + 4)
                    .analysis()
                    .result();
            tried.add(result.design());
            return result;
        };
        Result other = best.apply(basis.with(BatteryInputs.TYPE, rival));
        if (!other.isFeasible() && !best.apply(basis).isFeasible()) {
            throw new InputException(
                    "Neither type of battery gives a design that meets search.maxDpsp and search.maxCapital. Relax them, or widen the bounds.");
        }
        DoublePredicate wins = price -> {
            Result own = best.apply(basis.with(BatteryInputs.CAPITAL_PER_KWH, price));
            return own.isFeasible() && (!other.isFeasible() || own.objective() < other.objective() - TIE);
        };
        double now = basis.settings().get(BatteryInputs.CAPITAL_PER_KWH);
        boolean winsNow = wins.test(now);
        double low = winsNow ? now : 0;
        double high = winsNow ? highest(basis.settings()) : now;
        if (winsNow ? wins.test(high) : !wins.test(low)) {
            return new BatteryPrice(basis.settings(), rival, Double.NaN, winsNow);
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (wins.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new BatteryPrice(basis.settings(), rival, (low + high) / 2, winsNow);
    }

    private static double highest(Settings settings) {
        return Math.min(
                BatteryInputs.CAPITAL_PER_KWH.range().max(),
                HIGHEST_FACTOR * Math.max(1, settings.get(BatteryInputs.CAPITAL_PER_KWH)));
    }

    public String describe() {
        String own = settings.display(BatteryInputs.TYPE);
        String against = "%s at its default price of %s"
                .formatted(
                        rival.label(), settings.with(BatteryInputs.TYPE, rival).display(BatteryInputs.CAPITAL_PER_KWH));
        if (Double.isNaN(pricePerKwh)) {
            return winsNow
                    ? "%s beats %s, even at %s."
                            .formatted(own, against, Unit.PER_KWH.format(highest(settings), settings))
                    : "%s does not beat %s, even if it is free.".formatted(own, against);
        }
        return "For your weights, %s beats %s while it costs less than %s. It costs %s now."
                .formatted(
                        own,
                        against,
                        Unit.PER_KWH.format(pricePerKwh, settings),
                        settings.display(BatteryInputs.CAPITAL_PER_KWH));
    }
}
