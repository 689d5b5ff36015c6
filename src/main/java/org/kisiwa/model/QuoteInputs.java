package org.kisiwa.model;

import java.util.List;

/** What is quoted for the types of battery and generator that a scenario does not use, for comparing it with them. */
public final class QuoteInputs {
    private static final InputGroup MAIN = new InputGroup("quotes.");

    /** The input that stands in for one of a type's own while another type is chosen. */
    private record Quote(NumberInput input, Choice type, NumberInput own) {
        boolean isChosen(Settings settings) {
            return type.equals(settings.get(BatteryInputs.TYPE)) || type.equals(settings.get(GeneratorInputs.TYPE));
        }
    }

    private static final List<Quote> QUOTES = List.of(
            battery("liIonPerKwh", "price", BatteryType.LI_ION, BatteryInputs.CAPITAL_PER_KWH),
            battery("liIonLifeYears", "life", BatteryType.LI_ION, BatteryInputs.LIFE_YEARS),
            battery("liIonLifeCycles", "cycle life", BatteryType.LI_ION, BatteryInputs.LIFE_CYCLES),
            battery("leadAcidPerKwh", "price", BatteryType.LEAD_ACID, BatteryInputs.CAPITAL_PER_KWH),
            battery("leadAcidLifeYears", "life", BatteryType.LEAD_ACID, BatteryInputs.LIFE_YEARS),
            battery("leadAcidLifeCycles", "cycle life", BatteryType.LEAD_ACID, BatteryInputs.LIFE_CYCLES),
            generator("dieselPerKw", "Diesel generator price", GeneratorType.DIESEL, GeneratorInputs.CAPITAL_PER_KW),
            generator("dieselPerLitre", "Diesel fuel price", GeneratorType.DIESEL, GeneratorInputs.FUEL_PRICE),
            generator(
                    "microturbinePerKw",
                    "Microturbine price",
                    GeneratorType.MICROTURBINE,
                    GeneratorInputs.CAPITAL_PER_KW),
            generator("gasPerMmbtu", "Gas price", GeneratorType.MICROTURBINE, GeneratorInputs.FUEL_PRICE));

    public static final List<Input<?>> ALL = MAIN.all();

    private QuoteInputs() {}

    /** The quotes that count: those of the types that are not chosen. */
    public static List<NumberInput> ofRivals(Settings settings) {
        return QUOTES.stream()
                .filter(quote -> !quote.isChosen(settings))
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

    /** The prices of the types that are not chosen, where they are still the defaults in US dollars. */
    public static List<NumberInput> unquoted(Settings settings) {
        return ofRivals(settings).stream()
                .filter(input -> input.unit().isMoney() && settings.isDefault(input))
                .toList();
    }

    /** Whether a type's prices are in the scenario's currency. If not, it would win or lose by the exchange rate. */
    public static boolean canCompare(Choice type, Settings settings) {
        return FinanceInputs.isDollars(settings)
                || QUOTES.stream()
                        .noneMatch(quote ->
                                quote.type().equals(type) && unquoted(settings).contains(quote.input()));
    }

    /** Changes to a type as it is quoted. */
    public static <T> Settings switched(Settings settings, Input<T> choice, T type) {
        return settings.get(choice).equals(type) ? settings : carried(settings, settings.with(choice, type));
    }

    /** After a change of type, the new type takes its quotes, and the old one's values are kept as quotes. */
    public static Settings carried(Settings before, Settings after) {
        Settings next = after;
        for (Quote quote : QUOTES) {
            if (quote.isChosen(before) && !quote.isChosen(after)) {
                next = next.with(quote.input(), before.get(quote.own()));
            } else if (quote.isChosen(after) && !quote.isChosen(before)) {
                next = next.with(quote.own(), before.get(quote.input())).reset(quote.input());
            }
        }
        return next;
    }

    private static Quote battery(String name, String subject, BatteryType type, NumberInput own) {
        return new Quote(
                declare(
                        name,
                        type.label() + " " + subject,
                        own.unit(),
                        own,
                        Settings.DEFAULTS.with(BatteryInputs.TYPE, type)),
                type,
                own);
    }

    private static Quote generator(String name, String label, GeneratorType type, NumberInput own) {
        Settings defaults = Settings.DEFAULTS.with(GeneratorInputs.TYPE, type);
        return new Quote(
                declare(name, label, Unit.of(own.unit().pattern().replace("{fuel}", type.fuelUnit())), own, defaults),
                type,
                own);
    }

    private static NumberInput declare(String name, String label, Unit unit, NumberInput own, Settings defaults) {
        return MAIN.number(
                name,
                label,
                unit,
                own.range(),
                defaults.get(own),
                "Used to compare technologies, while the scenario itself has the other type.");
    }
}
