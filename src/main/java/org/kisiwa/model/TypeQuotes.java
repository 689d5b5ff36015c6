package org.kisiwa.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.text.Choice;

/**
 * What a change of battery or generator type means, wherever it is made. The old type's values become its quotes, and the
 * new type's quotes become the scenario's values. So nothing is lost, and changing back restores everything.
 */
public final class TypeQuotes {
    public static final List<ChoiceInput<?>> TYPES = List.of(BatteryInputs.TYPE, GeneratorInputs.TYPE);

    private TypeQuotes() {}

    /** Completes a change in which only the type itself has been set. */
    static Settings exchanged(Settings before, Settings after) {
        BatteryType battery = after.get(BatteryInputs.TYPE);
        boolean sameBattery = before.get(BatteryInputs.TYPE) == battery;
        if (sameBattery && before.get(GeneratorInputs.TYPE) == after.get(GeneratorInputs.TYPE)) {
            return after;
        }
        Settings next = after;
        for (QuoteInputs.Quote quote : QuoteInputs.QUOTES) {
            if (quote.isChosen(before) && !quote.isChosen(after)) {
                next = next.put(quote.input(), before.get(quote.own()));
            } else if (quote.isChosen(after) && !quote.isChosen(before)) {
                next = next.put(quote.own(), before.get(quote.input())).reset(quote.input());
            }
        }
        // The paper gives each type a power limit that is the same for any size.
        return !sameBattery && next.isPublished() && !next.isDefault(BatteryInputs.MAX_POWER_KW)
                ? next.withNumber(BatteryInputs.MAX_POWER_KW, battery.publishedPowerKw())
                : next;
    }

    /** The inputs that change along with a type. */
    public static Set<Input<?>> exchangedWith(ChoiceInput<?> type) {
        return QuoteInputs.QUOTES.stream()
                .filter(quote -> type.options().contains(quote.type()))
                .flatMap(quote -> Stream.<Input<?>>of(quote.input(), quote.own()))
                .collect(Collectors.toSet());
    }

    /** The values of the chosen types under the keys of their quotes. A file keeps them, to tell later whose values it holds. */
    public static Map<NumberInput, Double> ofChosenTypes(Settings settings) {
        Map<NumberInput, Double> values = new LinkedHashMap<>();
        QuoteInputs.QUOTES.stream()
                .filter(quote -> quote.isChosen(settings))
                .forEach(quote -> values.put(quote.input(), settings.get(quote.own())));
        return values;
    }

    /**
     * Completes a change of type that was made in a text editor. Values that were edited as well are kept.
     *
     * @param asSaved what {@link #ofChosenTypes} gave when the file was written
     */
    public static Settings afterEditing(Settings stored, Map<Input<?>, Double> asSaved) {
        return afterEditing(afterEditing(stored, asSaved, BatteryInputs.TYPE), asSaved, GeneratorInputs.TYPE);
    }

    private static <E extends Enum<E> & Choice> Settings afterEditing(
            Settings stored, Map<Input<?>, Double> asSaved, ChoiceInput<E> input) {
        Optional<E> former = input.options().stream()
                .filter(type -> asSaved.keySet().containsAll(QuoteInputs.ofType(type)))
                .findFirst();
        if (former.isEmpty() || former.get() == stored.get(input)) {
            return stored;
        }
        Map<NumberInput, Double> saved = quotesOf(former.get())
                .collect(Collectors.toMap(
                        QuoteInputs.Quote::own, quote -> Objects.requireNonNull(asSaved.get(quote.input()))));
        Settings next = stored.put(input, former.get());
        for (Map.Entry<NumberInput, Double> value : saved.entrySet()) {
            next = next.put(value.getKey(), value.getValue());
        }
        next = next.copy(input, stored);
        for (Map.Entry<NumberInput, Double> value : saved.entrySet()) {
            next = stored.get(value.getKey()).equals(value.getValue()) ? next : next.copy(value.getKey(), stored);
        }
        return next;
    }

    /** Another type, if most values in which the two differ are at its defaults. Editing the type in a file of version 1 leaves them so. */
    public static Optional<Choice> lookalike(Settings settings, ChoiceInput<?> input) {
        Choice chosen = settings.get(input);
        for (Choice other : input.options()) {
            List<QuoteInputs.Quote> telling = quotesOf(other)
                    .filter(quote -> !Settings.DEFAULTS
                            .get(quote.input())
                            .equals(Settings.DEFAULTS.get(QuoteInputs.of(chosen, quote.own()))))
                    .toList();
            if (2
                            * telling.stream()
                                    .filter(quote ->
                                            settings.get(quote.own()).equals(Settings.DEFAULTS.get(quote.input())))
                                    .count()
                    > telling.size()) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    private static Stream<QuoteInputs.Quote> quotesOf(Choice type) {
        return QuoteInputs.QUOTES.stream().filter(quote -> quote.type().equals(type));
    }
}
