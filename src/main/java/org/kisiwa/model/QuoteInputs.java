package org.kisiwa.model;

import java.util.List;

/** The prices of the types of battery and generator that a scenario does not use, for comparing it with them. */
public final class QuoteInputs {
    private static final InputGroup MAIN = new InputGroup("quotes.");

    /** The input that stands in for one of a type's prices while another type is chosen. */
    private record Quote<E extends Enum<E> & Choice>(
            NumberInput input, ChoiceInput<E> choice, E type, NumberInput price) {
        boolean isChosen(Settings settings) {
            return settings.get(choice) == type;
        }
    }

    private static final List<Quote<?>> QUOTES = List.of(
            battery("liIonPerKwh", BatteryType.LI_ION),
            battery("leadAcidPerKwh", BatteryType.LEAD_ACID),
            generator(
                    "dieselPerKw",
                    "Diesel generator price",
                    Unit.PER_KW,
                    GeneratorType.DIESEL,
                    GeneratorInputs.CAPITAL_PER_KW),
            generator(
                    "dieselPerLitre",
                    "Diesel fuel price",
                    Unit.of("$/L"),
                    GeneratorType.DIESEL,
                    GeneratorInputs.FUEL_PRICE),
            generator(
                    "microturbinePerKw",
                    "Microturbine price",
                    Unit.PER_KW,
                    GeneratorType.MICROTURBINE,
                    GeneratorInputs.CAPITAL_PER_KW),
            generator(
                    "gasPerMmbtu",
                    "Gas price",
                    Unit.of("$/MMBtu"),
                    GeneratorType.MICROTURBINE,
                    GeneratorInputs.FUEL_PRICE));

    public static final List<Input<?>> ALL = MAIN.all();

    private QuoteInputs() {}

    /** The quotes that count: those of the types that are not chosen. */
    public static List<NumberInput> ofRivals(Settings settings) {
        return QUOTES.stream()
                .filter(quote -> !quote.isChosen(settings))
                .map(Quote::input)
                .toList();
    }

    /** The quote for one of a type's prices. */
    public static NumberInput of(Choice type, NumberInput price) {
        return QUOTES.stream()
                .filter(quote -> quote.type().equals(type) && quote.price().equals(price))
                .findFirst()
                .orElseThrow()
                .input();
    }

    /** Changes to a type at its quoted prices. */
    public static <T> Settings switched(Settings settings, Input<T> choice, T type) {
        return settings.get(choice).equals(type) ? settings : carried(settings, settings.with(choice, type));
    }

    /** After a change of type, the new type takes its quotes, and the old one's prices are kept as quotes. */
    public static Settings carried(Settings before, Settings after) {
        Settings next = after;
        for (Quote<?> quote : QUOTES) {
            if (quote.isChosen(before) && !quote.isChosen(after)) {
                next = next.with(quote.input(), before.get(quote.price()));
            } else if (quote.isChosen(after) && !quote.isChosen(before)) {
                next = next.with(quote.price(), before.get(quote.input())).reset(quote.input());
            }
        }
        return next;
    }

    private static Quote<BatteryType> battery(String name, BatteryType type) {
        return quote(
                name, type.label() + " price", Unit.PER_KWH, BatteryInputs.TYPE, type, BatteryInputs.CAPITAL_PER_KWH);
    }

    private static Quote<GeneratorType> generator(
            String name, String label, Unit unit, GeneratorType type, NumberInput price) {
        return quote(name, label, unit, GeneratorInputs.TYPE, type, price);
    }

    private static <E extends Enum<E> & Choice> Quote<E> quote(
            String name, String label, Unit unit, ChoiceInput<E> choice, E type, NumberInput price) {
        NumberInput input = MAIN.number(
                name,
                label,
                unit,
                Range.PRICE,
                settings -> Settings.DEFAULTS.with(choice, type).get(price),
                "Used to compare technologies, while the scenario itself has the other type.");
        return new Quote<>(input, choice, type, price);
    }
}
