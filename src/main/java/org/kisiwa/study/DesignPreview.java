package org.kisiwa.study;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Size;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;

/**
 * A design on show that is not the scenario's own. It is only sizes and the inputs that its study varied, laid over the
 * scenario as it is now, so it can neither hide nor erase anything else that the user has typed.
 *
 * @param source holds the values of {@code inputs}. Its other values do not count
 * @param isYardstick whether the row is there only to be compared with. Its inputs may be ideal, so only its sizes can be taken
 */
public record DesignPreview(String label, Settings source, List<Input<?>> inputs, boolean isYardstick) {
    private static final List<Input<?>> SIZES =
            Components.SIZES.stream().<Input<?>>map(Size::input).toList();

    public DesignPreview {
        // In the order of their declaration, which puts a type before its values.
        inputs = Inputs.ALL.stream().filter(inputs::contains).toList();
    }

    public static DesignPreview ofSizes(String label, Settings design) {
        return new DesignPreview(label, design, sizesOf(design), false);
    }

    public static DesignPreview of(Study study, Study.Row row) {
        Settings settings = row.scenario().settings();
        Set<Input<?>> varied =
                new HashSet<>(Inputs.differences(settings, study.basis().settings()));
        varied.addAll(variedBy(study));
        for (TypeQuotes<?> quotes : Components.TYPES) {
            ChoiceInput<?> type = quotes.type();
            if (varied.contains(type)) {
                // A type brings the values that the scenario has for it now, not those of the day when the study ran.
                varied.removeAll(quotes.exchangedInputs());
            } else if (!Collections.disjoint(varied, quotes.exchangedInputs())) {
                // A price of diesel must not become one of gas because the type has changed since.
                varied.add(type);
            }
        }
        varied.addAll(sizesOf(settings));
        return new DesignPreview(row.scenario().name(), settings, List.copyOf(varied), row.reference());
    }

    /** These count in every row, also in one that happens to have the value that the scenario had when the study ran. */
    private static List<? extends Input<?>> variedBy(Study study) {
        return switch (study.kind()) {
            case SYSTEM -> Systems.VARIED;
            case TECHNOLOGY ->
                Components.COMPARED_TYPES.stream()
                        .<Input<?>>map(TypeQuotes::type)
                        .toList();
            case STRATEGY ->
                List.<Input<?>>of(
                        OperationInputs.RULE, Equipment.BATTERY.replaceBy, Equipment.GENERATOR.chargesBattery);
            case STAGES -> List.of(LifetimeInputs.EVERY_YEAR, LifetimeInputs.STAGED);
            case SWEEP -> Sweep.of(study).variedInputs();
            case SOLVER, SCENARIO, PINNED, PARETO -> List.of();
        };
    }

    private static List<Input<?>> sizesOf(Settings settings) {
        return Components.SIZES.stream()
                .filter(size -> size.counts(settings))
                .<Input<?>>map(Size::input)
                .toList();
    }

    /** The scenario with this design, under its own name. */
    public Scenario over(Scenario scenario) {
        Settings settings = scenario.settings();
        for (Input<?> input : inputs) {
            settings = settings.copy(input, source);
        }
        return scenario.withSettings(settings);
    }

    /** What goes into a scenario that takes this design. */
    public DesignPreview toTake() {
        return isYardstick ? ofSizes(label, source) : this;
    }

    /** Lets the scenario's own values show through for some inputs. */
    public DesignPreview without(List<Input<?>> released) {
        Stream<Input<?>> kept = inputs.stream().filter(input -> !released.contains(input));
        return new DesignPreview(label, source, kept.toList(), isYardstick);
    }

    public DesignPreview withoutSizes() {
        return without(SIZES);
    }

    /** Whether any of some inputs is a size that this design sets. */
    public boolean setsSizeAmong(List<Input<?>> others) {
        return others.stream().anyMatch(input -> SIZES.contains(input) && inputs.contains(input));
    }

    /** Such as "Battery type: Lead-acid", for each value that differs from the scenario's and that no search would set. */
    public List<Message> departuresFrom(Scenario scenario) {
        Settings own = scenario.settings();
        Set<Input<?>> searched = Components.SIZES.stream()
                .filter(size -> own.get(size.searched()))
                .map(Size::input)
                .collect(Collectors.toSet());
        return inputs.stream()
                .filter(input -> !searched.contains(input) && !source.get(input).equals(own.get(input)))
                .map(input -> Message.of("text.about", input.fullLabel(), source.display(input)))
                .toList();
    }
}
