package org.kisiwa.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The values of {@link Preset#AFRICA}, by key. docs/prices.md gives the basis of each. */
final class AfricaPreset {

    /** {@code holds} tells the types of a part apart. */
    private record Entry(Preset.Value value, Predicate<Settings> holds) {}

    private static final Map<String, List<Entry>> BY_KEY = new HashMap<>();

    static {
        sources();
        storage();
        Stream.of("generator", "generator2", "generator3").forEach(AfricaPreset::generator);
        project();
        goals();
    }

    private AfricaPreset() {}

    static Optional<Preset.Value> valueOf(String key, Settings settings) {
        for (Entry entry : BY_KEY.getOrDefault(key, List.of())) {
            if (entry.holds.test(settings)) {
                return Optional.of(entry.value);
            }
        }
        return Optional.empty();
    }

    private static void sources() {
        add("pv.capitalPerKw", "780", Reference.ESMAP);
        add("pv.unitKw", "0.55", Reference.OURS);
        add("pv.tempCoeffPerC", "0.0035", Reference.OURS);
        add("pv.omFraction", "0.013", Reference.ESMAP);
        add("pv.degradationPerYear", "0.005", Reference.REOPT);
        add("wind.capitalPerKw", "5000", Reference.OURS);
        add("weather.useRealYears", "true", Reference.OURS);
    }

    private static void storage() {
        Predicate<Settings> liIon =
                settings -> settings.choiceKey("battery.type").orElse("li-ion").equals("li-ion");
        add("battery.capitalPerKwh", "314", Reference.ESMAP, liIon);
        add("battery.capitalPerKwh", "181", Reference.SEL, liIon.negate());
        add("battery.lifeYears", "10", Reference.ESAN, liIon);
        add("battery.lifeCycles", "3000", Reference.ESMAP, liIon);
        add("battery.socMin", "0.2", Reference.ESMAP, liIon);
        add("battery.socMax", "1", Reference.ESMAP, liIon);
        add("battery.selfDischargePerMonth", "0.03", Reference.OURS, liIon);
        add("converter.capitalPerKw", "415", Reference.ESMAP);
        add("converter.efficiency", "0.95", Reference.OFFGRIDPLANNER);
        add("converter.lifeYears", "10", Reference.ONSSET);
        add("converter.headroomFraction", "0.25", Reference.OURS);
    }

    /** The paper's gas is priced as in the United States, so a microturbine has no price here until it is quoted. */
    private static void generator(String key) {
        Function<String, Predicate<Settings>> is = type ->
                settings -> settings.choiceKey(key + ".type").orElse("diesel").equals(type);
        add(key + ".capitalPerKw", "500", Reference.ONSSET, is.apply("diesel"));
        add(key + ".fuelPrice", "1.5", Reference.PUMP_PRICES, is.apply("diesel"));
        add(key + ".capitalPerKw", "0", Reference.OURS, is.apply("microturbine"));
        add(key + ".fuelPrice", "0", Reference.OURS, is.apply("microturbine"));
    }

    private static void project() {
        add("finance.nominalRate", "0.1275", Reference.OURS);
        add("finance.inflationRate", "0.025", Reference.OURS);
        add("finance.years", "20", Reference.ONSSET);
        add("finance.gridExtensionPerKm", "25000", Reference.ONSSET);
        add("business.networkPerConnection", "331", Reference.ESMAP);
        add("business.softCostFraction", "0.25", Reference.OURS);
        add("business.staffPerYear", "5100", Reference.ESMAP);
        add("business.networkOmFraction", "0.02", Reference.ONSSET);
        add("load.lossFraction", "0.04", Reference.NIGERIA);
        add("business.collectionRate", "0.97", Reference.NIGERIA);
        add("uncertainty.lowDemandFraction", "0.24", Reference.BLODGETT);
    }

    private static void goals() {
        add("weights.lcoe", "1", Reference.OURS);
        Stream.of("emissions", "dpsp", "repg", "nonRenewable")
                .forEach(goal -> add("weights." + goal, "0", Reference.OURS));
        add("operation.rule", "cycle-charging", Reference.OURS);
        // The published equations know only one year.
        add("finance.simulateEveryYear", "true", Reference.OURS, settings -> !settings.isPublished());
    }

    private static void add(String key, String text, Reference reference) {
        add(key, text, reference, any -> true);
    }

    private static void add(String key, String text, Reference reference, Predicate<Settings> holds) {
        BY_KEY.computeIfAbsent(key, any -> new ArrayList<>()).add(new Entry(new Preset.Value(text, reference), holds));
    }
}
