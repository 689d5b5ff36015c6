package org.kisiwa.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** For a file: the quotes of the chosen types repeat their values, which tells later whose values they were. */
    public static Settings forFile(Settings settings) {
        Settings next = settings;
        for (QuoteInputs.Quote quote : QuoteInputs.QUOTES) {
            next = quote.isChosen(settings) ? next.put(quote.input(), settings.get(quote.own())) : next;
        }
        return next;
    }

    /**
     * The inverse of {@link #forFile}. Where a type was changed in a text editor, the old type's values are exchanged as
     * for any other change. Values that were edited as well are kept.
     *
     * @param repeatsValues false for files of version 1, in which only the defaults tell whose values they are
     */
    public static Settings fromFile(Settings stored, boolean repeatsValues) {
        Settings next = withEditedType(
                withEditedType(stored, BatteryInputs.TYPE, repeatsValues), GeneratorInputs.TYPE, repeatsValues);
        for (QuoteInputs.Quote quote : QuoteInputs.QUOTES) {
            next = quote.isChosen(next) ? next.reset(quote.input()) : next;
        }
        return next;
    }

    private static <E extends Enum<E> & Choice> Settings withEditedType(
            Settings stored, ChoiceInput<E> input, boolean repeatsValues) {
        for (E former : input.options()) {
            if (holdsValuesOf(former, stored.get(input), stored, repeatsValues)) {
                List<QuoteInputs.Quote> quotes = quotesOf(former).toList();
                Settings next = stored.put(input, former);
                for (QuoteInputs.Quote quote : quotes) {
                    next = next.put(quote.own(), stored.get(quote.input()));
                }
                next = next.copy(input, stored);
                for (QuoteInputs.Quote quote : quotes) {
                    next = matches(stored, quote.own(), former) ? next : next.copy(quote.own(), stored);
                }
                return next;
            }
        }
        return stored;
    }

    /** Whether most of the values in which two types differ are those of the one that the file does not name. */
    private static boolean holdsValuesOf(Choice former, Choice named, Settings stored, boolean repeatsValues) {
        List<NumberInput> telling = quotesOf(former)
                .filter(quote -> !stored.get(quote.input()).equals(stored.get(QuoteInputs.of(named, quote.own()))))
                .map(QuoteInputs.Quote::own)
                .toList();
        return 2 * telling.stream().filter(own -> matches(stored, own, former)).count() > telling.size()
                && (repeatsValues || telling.stream().noneMatch(own -> matches(stored, own, named)));
    }

    private static boolean matches(Settings stored, NumberInput own, Choice type) {
        return stored.get(own).equals(stored.get(QuoteInputs.of(type, own)));
    }

    private static Stream<QuoteInputs.Quote> quotesOf(Choice type) {
        return QuoteInputs.QUOTES.stream().filter(quote -> quote.type().equals(type));
    }
}
