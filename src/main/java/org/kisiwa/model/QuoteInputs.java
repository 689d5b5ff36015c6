package org.kisiwa.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kisiwa.text.Choice;

/** The values of the types of battery and generator that a scenario does not use. They serve in comparisons, and when the type is changed. */
public final class QuoteInputs {
    private static final InputGroup MAIN = new InputGroup("quotes.");
    private static final InputGroup MORE = MAIN.folded();

    /** The input that holds one of a type's own values while another type is chosen. */
    record Quote(NumberInput input, Choice type, NumberInput own) {
        boolean isChosen(Settings settings) {
            return type.equals(settings.get(BatteryInputs.TYPE)) || type.equals(settings.get(GeneratorInputs.TYPE));
        }
    }

    static final List<Quote> QUOTES = withTheRest(List.of(
            quote("liIonPerKwh", "Li-ion price", BatteryType.LI_ION, BatteryInputs.CAPITAL_PER_KWH),
            quote("liIonLifeYears", "Li-ion life", BatteryType.LI_ION, BatteryInputs.LIFE_YEARS),
            quote("liIonLifeCycles", "Li-ion cycle life", BatteryType.LI_ION, BatteryInputs.LIFE_CYCLES),
            quote("leadAcidPerKwh", "Lead-acid price", BatteryType.LEAD_ACID, BatteryInputs.CAPITAL_PER_KWH),
            quote("leadAcidLifeYears", "Lead-acid life", BatteryType.LEAD_ACID, BatteryInputs.LIFE_YEARS),
            quote("leadAcidLifeCycles", "Lead-acid cycle life", BatteryType.LEAD_ACID, BatteryInputs.LIFE_CYCLES),
            quote("dieselPerKw", "Diesel generator price", GeneratorType.DIESEL, GeneratorInputs.CAPITAL_PER_KW),
            quote("dieselPerLitre", "Diesel fuel price", GeneratorType.DIESEL, GeneratorInputs.FUEL_PRICE),
            quote(
                    "microturbinePerKw",
                    "Microturbine price",
                    GeneratorType.MICROTURBINE,
                    GeneratorInputs.CAPITAL_PER_KW),
            quote("gasPerMmbtu", "Gas price", GeneratorType.MICROTURBINE, GeneratorInputs.FUEL_PRICE)));

    public static final List<Input<?>> ALL = MAIN.all();

    private QuoteInputs() {}

    /** The quotes that count: those of the types that are not chosen. */
    public static List<NumberInput> ofRivals(Settings settings) {
        return QUOTES.stream()
                .filter(quote -> !quote.isChosen(settings))
                .map(Quote::input)
                .toList();
    }

    public static List<NumberInput> ofType(Choice type) {
        return QUOTES.stream()
                .filter(quote -> quote.type().equals(type))
                .map(Quote::input)
                .toList();
    }

    /** The quote for one of a type's inputs. */
    public static NumberInput of(Choice type, NumberInput own) {
        return QUOTES.stream()
                .filter(quote -> quote.type().equals(type) && quote.own().equals(own))
                .findFirst()
                .orElseThrow()
                .input();
    }

    /** The main prices of the types that are not chosen, where they are still the defaults in US dollars. */
    public static List<NumberInput> unquoted(Settings settings) {
        return ofRivals(settings).stream()
                .filter(input -> input.info().common() && input.unit().isMoney() && settings.isDefault(input))
                .toList();
    }

    /** Whether a type's prices are in the scenario's currency. If not, it would win or lose by the exchange rate. */
    public static boolean canCompare(Choice type, Settings settings) {
        return FinanceInputs.isDollars(settings) || Collections.disjoint(ofType(type), unquoted(settings));
    }

    /** Adds a quote for every other value that depends on a type, so that changing the type loses none. */
    private static List<Quote> withTheRest(List<Quote> main) {
        List<Quote> all = new ArrayList<>(main);
        addRest(all, "liIon", "Li-ion", BatteryType.LI_ION, BatteryInputs.OF_TYPE);
        addRest(all, "leadAcid", "Lead-acid", BatteryType.LEAD_ACID, BatteryInputs.OF_TYPE);
        addRest(all, "diesel", "Diesel", GeneratorType.DIESEL, GeneratorInputs.OF_TYPE);
        addRest(all, "microturbine", "Microturbine", GeneratorType.MICROTURBINE, GeneratorInputs.OF_TYPE);
        return List.copyOf(all);
    }

    private static void addRest(
            List<Quote> all, String prefix, String typeName, Choice type, List<NumberInput> values) {
        for (NumberInput own : values) {
            if (all.stream()
                    .noneMatch(quote -> quote.type().equals(type) && quote.own().equals(own))) {
                String name = own.key().substring(own.key().indexOf('.') + 1);
                all.add(declare(
                        MORE,
                        prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1),
                        typeName + ": " + own.label(),
                        type,
                        own));
            }
        }
    }

    private static Quote quote(String name, String label, Choice type, NumberInput own) {
        return declare(MAIN, name, label, type, own);
    }

    private static Quote declare(InputGroup group, String name, String label, Choice type, NumberInput own) {
        Settings defaults = type instanceof BatteryType battery
                ? Settings.DEFAULTS.put(BatteryInputs.TYPE, battery)
                : Settings.DEFAULTS.put(GeneratorInputs.TYPE, (GeneratorType) type);
        Unit unit = new Unit(
                own.unit()
                        .pattern()
                        .replace("{fuel}", defaults.get(GeneratorInputs.TYPE).fuelUnit()),
                own.unit().scale());
        return new Quote(
                group.number(
                        name,
                        label,
                        unit,
                        own.range(),
                        defaults.get(own),
                        "Used while the scenario has the other type."),
                type,
                own);
    }
}
