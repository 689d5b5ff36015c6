package org.kisiwa.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Every input of the model, in the order of the manual. */
public final class Inputs {
    public static final ChoiceInput<Conventions> CONVENTIONS = new InputGroup("")
            .choice(
                    "conventions",
                    "Equations",
                    Conventions.STANDARD,
                    "Standard is for real projects. Published keeps the paper's equations as printed, errors included.");

    /** The inputs of one subject. */
    public record Section(String title, List<Input<?>> inputs) {}

    public static final List<Section> SECTIONS = List.of(
            new Section("Model", List.of(CONVENTIONS)),
            new Section("Site", SiteInputs.ALL),
            new Section("Weather", WeatherInputs.CORRECTIONS),
            new Section("Synthetic weather", WeatherInputs.SYNTHESIS),
            new Section("Load", LoadInputs.ALL),
            new Section("PV", PvInputs.ALL),
            new Section("Wind", WindInputs.ALL),
            new Section("Battery", BatteryInputs.ALL),
            new Section("Generator", GeneratorInputs.ALL),
            new Section("Converter", ConverterInputs.ALL),
            new Section("Operation", OperationInputs.ALL),
            new Section("Quotes", QuoteInputs.ALL),
            new Section("Years", LifetimeInputs.CHANGE),
            new Section("Second stage", LifetimeInputs.SECOND_STAGE),
            new Section("Finance", FinanceInputs.MONEY),
            new Section("Grid", FinanceInputs.GRID_ALTERNATIVE),
            new Section("Business case", BusinessInputs.ALL),
            new Section("Weights", WeightInputs.ALL),
            new Section("Search", SearchInputs.ALL),
            new Section("Day ahead", DispatchInputs.ALL),
            new Section("Uncertainty", UncertaintyInputs.ALL));

    /** The inputs that have no bearing on which design is best. */
    public static final List<Input<?>> BEYOND_SIZING = Stream.of(
                    QuoteInputs.ALL,
                    DispatchInputs.ALL,
                    BusinessInputs.ALL,
                    UncertaintyInputs.ALL,
                    FinanceInputs.GRID_ALTERNATIVE)
            .flatMap(List::stream)
            .toList();

    public static final List<Input<?>> ALL =
            SECTIONS.stream().flatMap(section -> section.inputs().stream()).toList();

    private static final Map<String, Input<?>> BY_KEY =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Input::key, input -> input));

    private Inputs() {}

    static Optional<Input<?>> find(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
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
        String suggestion =
                Names.distance(shown, nearest) <= nearest.length() / 2 ? " Did you mean " + nearest + "?" : "";
        throw new InputException(
                "There is no input called \"%s\".%s \"kisiwa inputs\" lists them all.".formatted(shown, suggestion));
    }

    /** A label that stands on its own: several parts have an "Installed price". */
    public static String fullLabel(Input<?> input) {
        boolean shared = ALL.stream()
                        .filter(other -> other.label().equals(input.label()))
                        .count()
                > 1;
        return shared || WeightInputs.ALL.contains(input) ? sectionOf(input) + ": " + input.label() : input.label();
    }

    /** The title of the section that holds an input. */
    public static String sectionOf(Input<?> input) {
        return SECTIONS.stream()
                .filter(section -> section.inputs().contains(input))
                .findFirst()
                .orElseThrow()
                .title();
    }
}
