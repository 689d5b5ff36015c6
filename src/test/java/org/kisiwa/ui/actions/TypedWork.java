package org.kisiwa.ui.actions;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Inputs;

/** A plain record of what a user has typed, with undo and files. It shares no logic with the workbench. */
final class TypedWork {
    /** Each scenario's values by key, and which is selected. A battery's price is kept for each type. */
    record State(List<Map<String, String>> scenarios, int selected) {}

    static final String TYPE = "battery.type";
    static final String PRICE = "battery.capitalPerKwh";
    static final List<String> SIZES = List.of("pv.count", "battery.capacityKwh");
    static final List<String> NUMBERS = List.of(
            "business.tariffPerKwh",
            "load.growthPerYear",
            "uncertainty.demandSpread",
            "dispatch.maxDpsp",
            "generator.fuelPrice",
            "weights.repg",
            PRICE,
            "pv.count",
            "battery.capacityKwh");

    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private final Map<Path, State> files = new HashMap<>();
    private State state;

    TypedWork(State start) {
        state = start;
    }

    /** The same values as a project holds them. */
    static State of(Project project) {
        return new State(
                project.scenarios().stream()
                        .map(scenario -> valuesOf(scenario.settings()))
                        .toList(),
                project.selected());
    }

    private static Map<String, String> valuesOf(Settings settings) {
        Map<String, String> values = new HashMap<>();
        boolean liIon = settings.get(Equipment.BATTERY.type) == BatteryType.LI_ION;
        NUMBERS.forEach(key -> values.put(key, settings.text(Inputs.byKey(key))));
        values.put(TYPE, settings.text(Equipment.BATTERY.type));
        values.put(PRICE + values.get(TYPE), values.remove(PRICE));
        values.put(
                PRICE + (liIon ? "lead-acid" : "li-ion"),
                settings.text(Inputs.byKey(liIon ? "quotes.leadAcidPerKwh" : "quotes.liIonPerKwh")));
        return values;
    }

    State state() {
        return state;
    }

    State inFile(Path file) {
        return files.get(file);
    }

    /** Sets values in the selected scenario as one step. */
    void type(Map<String, String> values) {
        List<Map<String, String>> scenarios = new ArrayList<>(state.scenarios());
        scenarios.set(state.selected(), with(values));
        step(new State(scenarios, state.selected()));
    }

    /** Adds a copy of the selected scenario with some other values. */
    void add(Map<String, String> values) {
        step(new State(
                Stream.concat(state.scenarios().stream(), Stream.of(with(values)))
                        .toList(),
                state.scenarios().size()));
    }

    private Map<String, String> with(Map<String, String> values) {
        Map<String, String> next = new HashMap<>(state.scenarios().get(state.selected()));
        values.forEach((key, value) -> next.put(key.equals(PRICE) ? key + next.get(TYPE) : key, value));
        return next;
    }

    private void step(State next) {
        if (!next.equals(state)) {
            past.push(state);
            future.clear();
            state = next;
        }
    }

    void select(int scenario) {
        state = new State(state.scenarios(), scenario);
    }

    /** Says whether there was a step to take. */
    boolean travel(boolean back) {
        Deque<State> from = back ? past : future;
        if (from.isEmpty()) {
            return false;
        }
        (back ? future : past).push(state);
        state = from.pop();
        return true;
    }

    void save(Path file) {
        files.put(file, state);
    }

    /** The selection is no work of the user's, so a file may have any. */
    void open(Path file, int selected) {
        state = new State(files.get(file).scenarios(), selected);
        past.clear();
        future.clear();
    }
}
