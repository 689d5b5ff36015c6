package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.Design;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;

/**
 * The prices at which the choice between the two types of battery flips, by the weighted objective of the best design with each. A price is NaN if none in the range that was tried flips it.
 *
 * @param pricePerKwh of the scenario's own type, with the rival's price as it is
 * @param rivalPricePerKwh of the rival, with the scenario's own price as it is
 * @param winsNow whether the scenario's type is the better one at the present prices
 * @param feasible whether either type gives a design that meets the limits
 * @param warnings on the best design with each type, at the present prices
 */
public record BatteryPrice(
        Settings settings,
        BatteryType rival,
        double pricePerKwh,
        double rivalPricePerKwh,
        boolean winsNow,
        boolean feasible,
        List<String> warnings) {
    private static final NumberInput PRICE = BatteryInputs.CAPITAL_PER_KWH;
    private static final double HIGHEST_FACTOR = 20;
    private static final int HALVINGS = 14;
    private static final int SEARCHES = 2 * (HALVINGS + 2);

    /** Objectives closer than this are equal, as when neither design has a battery. */
    private static final double TIE = 1e-6;

    public static BatteryPrice find(Scenario basis, StudyContext context) {
        Settings settings = basis.settings();
        BatteryType type =
                settings.get(BatteryInputs.TYPE) == BatteryType.LI_ION ? BatteryType.LEAD_ACID : BatteryType.LI_ION;
        NumberInput quote = QuoteInputs.of(type, PRICE);
        if (!QuoteInputs.canCompare(type, settings)) {
            throw new InputException(
                    "The other type's price is still the default, in US dollars. Set %s to a quote in your currency."
                            .formatted(quote.key()));
        }
        Scenario rival = basis.with(BatteryInputs.TYPE, type);
        Function<Scenario, Analysis> search = optimiser(basis, context);
        Function<Scenario, Result> best = search.andThen(Analysis::result);
        List<Analysis> present = List.of(search.apply(basis), search.apply(rival));
        List<String> warnings = present.stream()
                .flatMap(design -> design.warnings().stream()
                        .map(warning -> present.stream()
                                        .allMatch(each -> each.warnings().contains(warning))
                                ? warning
                                : "With " + design.scenario().settings().display(BatteryInputs.TYPE) + ": " + warning))
                .distinct()
                .toList();
        Result own = present.get(0).result();
        Result other = present.get(1).result();
        if (!own.isFeasible() && !other.isFeasible()) {
            return new BatteryPrice(settings, type, Double.NaN, Double.NaN, false, false, warnings);
        }
        boolean winsNow = beats(own, other);
        return new BatteryPrice(
                settings,
                type,
                flip(basis, winsNow, priced -> beats(best.apply(priced), other) != winsNow),
                flip(rival, !winsNow, priced -> beats(own, best.apply(priced)) != winsNow),
                winsNow,
                true,
                warnings);
    }

    /** Each search also tries the designs of those before it, so that the answer does not waver from price to price. */
    private static Function<Scenario, Analysis> optimiser(Scenario basis, StudyContext context) {
        Evaluator evaluator = new Evaluator(basis);
        List<Design> tried = new ArrayList<>();
        return scenario -> {
            Sizer.Plan plan = new Sizer.Plan(Method.PSO, context.seed(), List.copyOf(tried));
            Analysis found = context.optimize(evaluator.next(scenario), plan, tried.size(), SEARCHES)
                    .analysis();
            tried.add(found.result().design());
            return found;
        };
    }

    private static boolean beats(Result one, Result other) {
        return one.isFeasible() && (!other.isFeasible() || one.objective() < other.objective() - TIE);
    }

    private static double flip(Scenario scenario, boolean upwards, Predicate<Scenario> isFlipped) {
        double same = scenario.settings().get(PRICE);
        double flipped = upwards ? highest(same) : 0;
        if (!isFlipped.test(scenario.with(PRICE, flipped))) {
            return Double.NaN;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (same + flipped) / 2;
            if (isFlipped.test(scenario.with(PRICE, middle))) {
                flipped = middle;
            } else {
                same = middle;
            }
        }
        return (same + flipped) / 2;
    }

    private static double highest(double price) {
        return PRICE.range().nearest(HIGHEST_FACTOR * Math.max(1, price));
    }

    public String describe() {
        if (!feasible) {
            return "Neither type of battery gives a design that meets search.maxDpsp and search.maxCapital. Relax them, or widen the bounds.";
        }
        String own = settings.display(BatteryInputs.TYPE);
        NumberInput quote = QuoteInputs.of(rival, PRICE);
        return "For your weights, %s at %s %s %s at %s. That %s. It %s%s."
                .formatted(
                        own,
                        Unit.PER_KWH.format(settings.get(PRICE), settings),
                        winsNow ? "beats" : "does not beat",
                        rival.label(),
                        Unit.PER_KWH.format(settings.get(quote), settings),
                        describe(own, settings.get(PRICE), pricePerKwh, winsNow),
                        Double.isNaN(pricePerKwh) == Double.isNaN(rivalPricePerKwh) ? "also " : "",
                        describe(rival.label(), settings.get(quote), rivalPricePerKwh, !winsNow));
    }

    private String describe(String type, double now, double flipsAt, boolean upwards) {
        if (Double.isNaN(flipsAt)) {
            return "holds even if %s %s"
                    .formatted(type, upwards ? "costs " + Unit.PER_KWH.format(highest(now), settings) : "is free");
        }
        return "flips if %s costs %s than %s"
                .formatted(type, upwards ? "more" : "less", Unit.PER_KWH.format(flipsAt, settings));
    }
}
