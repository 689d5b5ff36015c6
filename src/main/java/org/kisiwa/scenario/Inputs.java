package org.kisiwa.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Every input of the model, in the order of the manual. */
public final class Inputs {
    public static final List<Input<?>> ALL = Stream.concat(
                    Stream.of(
                            GeneralInputs.ALL,
                            SiteInputs.ALL,
                            WeatherInputs.ALL,
                            LoadInputs.ALL,
                            DeferrableInputs.ALL,
                            OperationInputs.ALL,
                            LifetimeInputs.ALL,
                            FinanceInputs.ALL,
                            BusinessInputs.ALL,
                            FundingInputs.ALL,
                            WeightInputs.ALL,
                            SearchInputs.ALL,
                            DispatchInputs.ALL,
                            UncertaintyInputs.ALL),
                    Components.ALL.stream().map(Component::inputs))
            .flatMap(List::stream)
            .sorted(Comparator.comparing(input -> input.info().section()))
            .toList();

    private static final Map<String, Input<?>> BY_KEY =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Input::key, input -> input));

    /** Those that act on the project's accounts and on nothing else. */
    public static final List<Input<?>> OF_ACCOUNTS = Stream.concat(
                    BusinessInputs.ALL.stream(), FundingInputs.ALL.stream())
            .filter(input -> input.is(Fact.BEYOND_SIZING))
            .toList();

    /** Defaults follow these, so they must be known before a value can be told from its default. */
    private static final List<Input<?>> FIRST = List.of(GeneralInputs.PRESET, GeneralInputs.PER_DOLLAR);

    private Inputs() {}

    public static List<Input<?>> in(InputSection... sections) {
        List<InputSection> wanted = List.of(sections);
        return ALL.stream()
                .filter(input -> wanted.contains(input.info().section()))
                .toList();
    }

    /** Finds an input, or refuses the key and suggests the nearest one. */
    public static Input<?> byKey(String key) {
        Input<?> input = BY_KEY.get(key);
        if (input != null) {
            return input;
        }
        String shown = Names.excerpt(key, 60);
        String nearest = ALL.stream()
                .map(Input::key)
                .min(Comparator.comparingInt(known -> Names.distance(shown, known)))
                .orElseThrow();
        throw Names.distance(shown, nearest) <= nearest.length() / 2
                ? InputException.of("value.misspeltKey", shown, nearest)
                : InputException.of("value.unknownKey", shown);
    }

    /** Settings as they were stored. Each text is taken as it stands, and a missing key takes its default. */
    public static Settings stored(Map<String, String> texts) {
        texts.keySet().forEach(Inputs::byKey);
        Settings result = setEach(Settings.DEFAULTS, FIRST, texts);
        for (Input<?> input : ALL) {
            String text = texts.get(input.key());
            result = text == null ? result : put(result, input, text);
        }
        return result;
    }

    /** Sets inputs from text, by key. Quotes come before the type that takes them, and a type before the values that it loads, so those given here win. */
    public static Settings set(Settings settings, Map<String, String> texts) {
        texts.keySet().forEach(Inputs::byKey);
        List<Input<?>> others = ALL.stream()
                .filter(input -> input.info().section() != InputSection.QUOTES)
                .toList();
        Settings typed =
                setEach(setEach(setEach(settings, FIRST, texts), in(InputSection.QUOTES), texts), others, texts);
        // A change of type has just overwritten the old type's quotes.
        return tidied(setEach(typed, rivalQuotes(typed), texts));
    }

    /** After a change of preset, a value that was entered may equal its new default. It then counts as that, as it would in a file. */
    private static Settings tidied(Settings settings) {
        Settings result = settings;
        for (Input<?> input : ALL) {
            result = settings.isDefault(input) ? result : putAgain(result, input);
        }
        return result;
    }

    private static <T> Settings putAgain(Settings settings, Input<T> input) {
        return settings.put(input, settings.get(input));
    }

    /** The quotes of all types that are not chosen. */
    public static List<NumberInput> rivalQuotes(Settings settings) {
        return Components.TYPES.stream()
                .flatMap(quotes -> quotes.ofRivals(settings).stream())
                .toList();
    }

    /** Those of them that the comparison of technologies uses. */
    public static List<NumberInput> comparedQuotes(Settings settings) {
        return Components.COMPARED_TYPES.stream()
                .flatMap(quotes -> quotes.ofRivals(settings).stream())
                .toList();
    }

    /** The inputs whose values differ. */
    public static List<Input<?>> differences(Settings one, Settings other) {
        return ALL.stream()
                .filter(input -> !one.get(input).equals(other.get(input)))
                .toList();
    }

    private static Settings setEach(Settings settings, List<? extends Input<?>> inputs, Map<String, String> texts) {
        Settings result = settings;
        for (Input<?> input : inputs) {
            String text = texts.get(input.key());
            result = text == null ? result : input.afterChange(result, put(result, input, text));
        }
        return result;
    }

    private static <T> Settings put(Settings settings, Input<T> input, String text) {
        return settings.put(input, input.parse(text));
    }
}
