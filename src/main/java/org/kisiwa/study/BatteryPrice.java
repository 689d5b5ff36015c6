package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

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
        List<Message> warnings) {
    private static final NumberInput PRICE = Equipment.BATTERY.capitalPerKwh;
    private static final double HIGHEST_FACTOR = 20;
    private static final int HALVINGS = 14;
    private static final int SEARCHES = 2 * (HALVINGS + 2);

    /** Objectives closer than this are equal, as when neither design has a battery. */
    private static final double TIE = 1e-6;

    public static BatteryPrice find(Scenario basis, StudyContext context) {
        Settings settings = basis.settings();
        BatteryType type =
                settings.get(Equipment.BATTERY.type) == BatteryType.LI_ION ? BatteryType.LEAD_ACID : BatteryType.LI_ION;
        NumberInput quote = Equipment.BATTERY.quotes.of(type, PRICE);
        if (!Equipment.BATTERY.quotes.canCompare(type, settings)) {
            throw InputException.of("batteryPrice.dollars", quote);
        }
        Scenario rival = basis.with(Equipment.BATTERY.type, type);
        Function<Scenario, Optimum> best = optimiser(basis, context);
        Optimum own = best.apply(basis);
        Optimum other = best.apply(rival);
        List<Analysis> present = List.of(own.analysis(), other.analysis());
        List<Message> warnings = RowWarnings.named(
                present,
                Analysis::warnings,
                design -> Message.of("batteryPrice.with", design.settings().display(Equipment.BATTERY.type)));

        if (!own.isFeasible() && !other.isFeasible()) {
            return new BatteryPrice(settings, type, Double.NaN, Double.NaN, false, false, warnings);
        }
        boolean winsNow = beats(own, other);
        double ownFlip = flip(basis, winsNow, priced -> beats(best.apply(priced), other) != winsNow);
        double rivalFlip = flip(rival, !winsNow, priced -> beats(own, best.apply(priced)) != winsNow);
        return new BatteryPrice(settings, type, ownFlip, rivalFlip, winsNow, true, warnings);
    }

    /** Each search also tries the designs of those before it, so that the answer does not waver from price to price. */
    private static Function<Scenario, Optimum> optimiser(Scenario basis, StudyContext context) {
        Evaluator evaluator = new Evaluator(basis);
        List<Design> tried = new ArrayList<>();
        return scenario -> {
            Sizer.Plan plan = new Sizer.Plan(Method.PSO, context.seed(), List.copyOf(tried));
            Optimum found = context.optimize(evaluator.next(scenario), plan, tried.size(), SEARCHES);
            tried.add(found.analysis().result().design());
            return found;
        };
    }

    private static boolean beats(Optimum one, Optimum other) {
        return one.isFeasible()
                && (!other.isFeasible()
                        || one.analysis().result().objective()
                                < other.analysis().result().objective() - TIE);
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

    public Message describe() {
        if (!feasible) {
            return Message.of(
                    "batteryPrice.infeasible",
                    Text.join(", ", ReliabilityLimits.inputsOfSearch(settings)),
                    SearchInputs.MAX_CAPITAL);
        }
        Text own = settings.display(Equipment.BATTERY.type);
        double price = settings.get(PRICE);
        double quote = settings.get(Equipment.BATTERY.quotes.of(rival, PRICE));
        boolean alike = Double.isNaN(pricePerKwh) == Double.isNaN(rivalPricePerKwh);
        Text ownFlip = describe(own, price, pricePerKwh, winsNow);
        Text rivalFlip = describe(rival, quote, rivalPricePerKwh, !winsNow);
        return Message.of(winsNow ? "batteryPrice.beats" : "batteryPrice.loses", own, show(price), rival, show(quote))
                .followedBy(Message.of(alike ? "batteryPrice.bothAlike" : "batteryPrice.both", ownFlip, rivalFlip));
    }

    private Text describe(Text type, double now, double flipsAt, boolean upwards) {
        if (Double.isNaN(flipsAt)) {
            return Message.of(upwards ? "batteryPrice.holdsHigh" : "batteryPrice.holdsFree", type, show(highest(now)));
        }
        return Message.of(upwards ? "batteryPrice.flipsAbove" : "batteryPrice.flipsBelow", type, show(flipsAt));
    }

    private Text show(double price) {
        return Unit.PER_KWH.format(price, settings);
    }
}
