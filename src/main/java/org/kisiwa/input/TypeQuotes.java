package org.kisiwa.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;

/**
 * The values of the types of a part that a scenario does not use, and what a change of type means, wherever it is made. The
 * old type's values become its quotes, and the new type's quotes become the scenario's values. So nothing is lost, and
 * changing back restores everything.
 */
public final class TypeQuotes<E extends Enum<E> & Choice> {
    /** The input that holds one of a type's own values while another type is chosen. */
    private record Quote(NumberInput input, Choice type, NumberInput own) {}

    private final ChoiceInput<E> type;
    private final InputGroup group;

    private final List<Quote> quotes = new ArrayList<>();

    public TypeQuotes(ChoiceInput<E> type, InputGroup group) {
        this.type = type;
        this.group = group.with(Fact.BEYOND_SIZING);
    }

    /** Declares a quote that most users need. The first of each type is its installed price. */
    public TypeQuotes<E> main(String name, E of, NumberInput own) {
        declare(group, name, Message.of("input.quotes." + name), of, own);
        return this;
    }

    /** Declares a quote for every other input with {@link Fact#OF_TYPE}, so that changing the type loses none. */
    public TypeQuotes<E> rest(String prefix, E of) {
        for (Input<?> input : group.all()) {
            if (input instanceof NumberInput own
                    && own.is(Fact.OF_TYPE)
                    && quotesOf(of).noneMatch(quote -> quote.own().key().equals(own.key()))) {
                String name = own.key().substring(own.key().indexOf('.') + 1);
                declare(
                        group.with(Fact.FOLDED),
                        prefix + Names.capitalised(name),
                        Message.of("text.about", of, own.label()),
                        of,
                        own);
            }
        }
        return this;
    }

    private void declare(InputGroup view, String name, Text label, E of, NumberInput own) {
        Settings defaults = Settings.DEFAULTS.put(type, of);
        Map<Preset, Double> inPreset = Arrays.stream(Preset.values())
                .collect(Collectors.toMap(
                        preset -> preset,
                        preset -> defaults.put(GeneralInputs.PRESET, preset).get(own)));
        NumberInput input = view.worded(label, Message.of("input.quotes.help"))
                .idleIf(IdleRule.surprising(
                        Message.of("idle.chosenType"), (settings, data) -> settings.get(type) == of))
                .number(
                        name,
                        own.unit().withFuelOf(defaults),
                        own.range(),
                        settings -> Objects.requireNonNull(inPreset.get(settings.preset())));
        quotes.add(new Quote(input, of, own));
    }

    public ChoiceInput<E> type() {
        return type;
    }

    /** The quote for one of a type's inputs. */
    public NumberInput of(E of, NumberInput own) {
        return quotesOf(of)
                .filter(quote -> quote.own().key().equals(own.key()))
                .findFirst()
                .orElseThrow()
                .input();
    }

    public List<NumberInput> ofType(Choice of) {
        return quotesOf(of).map(Quote::input).toList();
    }

    /** The input of which this is a quote, and the settings in which that has the quote's value. */
    public Optional<Map.Entry<NumberInput, Settings>> asOwn(Input<?> input, Settings settings) {
        return quotes.stream()
                .filter(quote -> quote.input().key().equals(input.key()))
                .findFirst()
                .map(quote -> Map.entry(quote.own(), settings.with(type, type.cast(quote.type()))));
    }

    /** The quotes that count: those of the types that are not chosen. */
    public List<NumberInput> ofRivals(Settings settings) {
        return quotes.stream()
                .filter(quote -> !quote.type().equals(settings.get(type)))
                .map(Quote::input)
                .toList();
    }

    /** The main prices of the types that are not chosen, where they are still the defaults in US dollars. */
    public List<NumberInput> unquoted(Settings settings) {
        return ofRivals(settings).stream()
                .filter(input -> !input.is(Fact.FOLDED) && input.unit().isMoney() && settings.isDefault(input))
                .toList();
    }

    /** Whether a type has a price, in the scenario's currency. If not, it would win for nothing, or by the exchange rate. */
    public boolean canCompare(E of, Settings settings) {
        List<NumberInput> defaults =
                unquoted(settings).stream().filter(ofType(of)::contains).toList();
        boolean unpriced =
                defaults.contains(ofType(of).get(0)) && settings.get(ofType(of).get(0)) == 0;
        return !unpriced
                && (GeneralInputs.defaultsSuit(settings)
                        || defaults.stream().allMatch(price -> settings.get(price) == 0));
    }

    /** Completes a change in which only the type itself has been set. */
    public Settings exchanged(Settings before, Settings after) {
        Settings next = after;
        for (Quote quote : quotes) {
            if (quote.type().equals(before.get(type))) {
                next = next.put(quote.input(), before.get(quote.own()));
            } else if (quote.type().equals(after.get(type))) {
                next = next.put(quote.own(), before.get(quote.input())).reset(quote.input());
            }
        }
        return next;
    }

    /** The inputs that change along with the type. */
    public Set<Input<?>> exchangedInputs() {
        return quotes.stream()
                .flatMap(quote -> Stream.<Input<?>>of(quote.input(), quote.own()))
                .collect(Collectors.toSet());
    }

    /** The values of the chosen type under the keys of its quotes. A file keeps them, to tell later whose values it holds. */
    public Map<NumberInput, Double> ofChosenType(Settings settings) {
        Map<NumberInput, Double> values = new LinkedHashMap<>();
        quotesOf(settings.get(type)).forEach(quote -> values.put(quote.input(), settings.get(quote.own())));
        return values;
    }

    /**
     * Completes a change of type that was made in a text editor. Values that were edited as well are kept.
     *
     * @param asSaved what {@link #ofChosenType} gave when the file was written
     */
    public Settings afterEditing(Settings stored, Map<Input<?>, Double> asSaved) {
        Optional<E> former = type.options().stream()
                .filter(each -> asSaved.keySet().containsAll(ofType(each)))
                .findFirst();
        if (former.isEmpty() || former.get() == stored.get(type)) {
            return stored;
        }
        List<Quote> saved = quotesOf(former.get()).toList();
        Settings next = stored.put(type, former.get());
        for (Quote quote : saved) {
            next = next.put(quote.own(), Objects.requireNonNull(asSaved.get(quote.input())));
        }
        next = next.copy(type, stored);
        for (Quote quote : saved) {
            next = stored.get(quote.own()).equals(asSaved.get(quote.input())) ? next : next.copy(quote.own(), stored);
        }
        return next;
    }

    /** Another type, if most values in which the two differ are at its defaults. Editing the type in a file of version 1 leaves them so. */
    public Optional<E> lookalike(Settings settings) {
        Settings defaults = Settings.DEFAULTS.put(GeneralInputs.PRESET, settings.preset());
        for (E other : type.options()) {
            List<Quote> telling = quotesOf(other)
                    .filter(quote ->
                            !defaults.get(quote.input()).equals(defaults.get(of(settings.get(type), quote.own()))))
                    .toList();
            long alike = telling.stream()
                    .filter(quote -> settings.get(quote.own()).equals(defaults.get(quote.input())))
                    .count();
            if (2 * alike > telling.size()) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    private Stream<Quote> quotesOf(Choice of) {
        return quotes.stream().filter(quote -> quote.type().equals(of));
    }
}
