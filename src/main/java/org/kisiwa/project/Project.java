package org.kisiwa.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Names;
import org.kisiwa.model.Scenario;

/**
 * All that a user saves.
 *
 * @param selected the index of the scenario that the window shows
 */
public record Project(String name, String notes, List<Scenario> scenarios, int selected) {
    public static final String FIRST_SCENARIO = "Base case";

    public Project {
        Names.require("A project's name", name, Names.MAX_LENGTH);
        scenarios = List.copyOf(scenarios);
        if (selected < 0 || selected >= scenarios.size()) {
            throw new InputException("A project needs at least one scenario, and the selected one must be among them.");
        }
        Set<String> names = new HashSet<>();
        for (Scenario scenario : scenarios) {
            if (!names.add(scenario.name())) {
                throw new InputException(
                        "There is already a scenario called \"%s\". Choose another name.".formatted(scenario.name()));
            }
        }
    }

    public static Project of(String name, Scenario scenario) {
        return new Project(name, "", List.of(scenario), 0);
    }

    public Scenario current() {
        return scenarios.get(selected);
    }

    /** The position of the scenario with this name. */
    public int indexOf(String scenarioName) {
        List<String> names = scenarios.stream().map(Scenario::name).toList();
        if (!names.contains(scenarioName)) {
            throw new InputException("There is no scenario called \"%s\". Choose one of: \"%s\"."
                    .formatted(Names.excerpt(scenarioName, Names.MAX_LENGTH), String.join("\", \"", names)));
        }
        return names.indexOf(scenarioName);
    }

    public Project withScenario(int index, Scenario scenario) {
        List<Scenario> next = new ArrayList<>(scenarios);
        next.set(index, scenario);
        return withScenarios(next, selected);
    }

    private Project withScenarios(List<Scenario> next, int nextSelected) {
        return new Project(name, notes, next, nextSelected);
    }
}
