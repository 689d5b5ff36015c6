package org.kisiwa.ui.controls;

import java.util.HashMap;
import java.util.Map;
import org.kisiwa.model.Choice;
import org.kisiwa.model.ChoiceInput;
import org.kisiwa.model.Input;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;

/** Choosing a type loads its defaults. This gives it its quoted prices, and brings back the other values that were typed for it. */
final class TypeMemory<E extends Enum<E> & Choice> {
    private final ChoiceInput<E> input;
    private final Map<E, Scenario> last = new HashMap<>();

    TypeMemory(ChoiceInput<E> input) {
        this.input = input;
    }

    void keep(Scenario scenario) {
        last.put(scenario.settings().get(input), scenario);
    }

    Scenario switched(Scenario scenario, E type) {
        Settings next = scenario.settings().with(input, type);
        Scenario kept = last.get(type);
        if (kept != null && kept.name().equals(scenario.name()) && kept.data().equals(scenario.data())) {
            Settings reloaded =
                    kept.settings().with(input, scenario.settings().get(input)).with(input, type);
            for (Input<?> typed : kept.settings().differences(reloaded)) {
                next = next.copy(typed, kept.settings());
            }
        }
        return scenario.withSettings(QuoteInputs.carried(scenario.settings(), next));
    }
}
