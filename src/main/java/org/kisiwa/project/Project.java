package org.kisiwa.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.study.Study;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Language;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/**
 * All that a user saves.
 *
 * @param selected the index of the scenario that the window shows
 * @param studies the latest of each kind
 */
public record Project(
        String name, String notes, List<Scenario> scenarios, int selected, List<Study> studies, Cover cover) {
    public static final String FIRST_SCENARIO = Names.stored("project.firstScenario");

    public Project {
        Names.require(Message.of("project.name"), name, Names.MAX_LENGTH);
        scenarios = List.copyOf(scenarios);
        studies = List.copyOf(studies);
        if (selected < 0 || selected >= scenarios.size()) {
            throw InputException.of("project.scenario.none");
        }
        Set<String> names = new HashSet<>();
        for (Scenario scenario : scenarios) {
            if (!names.add(scenario.name())) {
                throw InputException.of("project.scenario.duplicate", scenario.name());
            }
        }
    }

    public static Project of(String name, Scenario scenario) {
        return new Project(name, "", List.of(scenario), 0, List.of(), Cover.NONE);
    }

    public Scenario current() {
        return scenarios.get(selected);
    }

    public List<String> scenarioNames() {
        return scenarios.stream().map(Scenario::name).toList();
    }

    /** The position of the scenario with this name, as it is stored or as some language shows it. */
    public int indexOf(String scenarioName) {
        List<String> names = scenarioNames();
        // English comes first, and shows a name as it is stored.
        for (Language language : Language.values()) {
            int index = Wording.KEYS
                    .in(language)
                    .ofAll(names.stream().map(Text::name).toList())
                    .indexOf(scenarioName);
            if (index >= 0) {
                return index;
            }
        }
        List<Message> known = names.stream()
                .map(each -> Message.of("project.scenario.quoted", Text.name(each)))
                .toList();
        throw InputException.of("project.scenario.unknown", Names.excerpt(scenarioName, Names.MAX_LENGTH), known);
    }

    /** {@code wanted}, with a number after it if a scenario has that name already. */
    public String freeName(String wanted) {
        String stem = Names.excerpt(wanted, Names.MAX_LENGTH - 8);
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + " " + n)
                .filter(name -> !scenarioNames().contains(name))
                .findFirst()
                .orElseThrow();
    }

    public Project withTitle(String newName, String newNotes) {
        return new Project(newName, newNotes, scenarios, selected, studies, cover);
    }

    public Project withCover(Cover other) {
        return new Project(name, notes, scenarios, selected, studies, other);
    }

    public Project select(int index) {
        return withScenarios(scenarios, index);
    }

    public Project withScenario(int index, Scenario scenario) {
        List<Scenario> next = new ArrayList<>(scenarios);
        next.set(index, scenario);
        return withScenarios(next, selected);
    }

    public Project withCurrent(Scenario scenario) {
        return withScenario(selected, scenario);
    }

    /** Adds a scenario and selects it. */
    public Project plus(Scenario scenario) {
        return withScenarios(
                Stream.concat(scenarios.stream(), Stream.of(scenario)).toList(), scenarios.size());
    }

    public Project withoutCurrent() {
        List<Scenario> next = new ArrayList<>(scenarios);
        next.remove(selected);
        return withScenarios(next, Math.max(0, selected - 1));
    }

    /** Whether the two hold the same work. The selection is none, and nor are the rows of a study that is still arriving. */
    public boolean hasSameWork(Project other) {
        return finishedWork().equals(other.finishedWork());
    }

    private Project finishedWork() {
        return select(0).withStudies(studies.stream().filter(Study::complete).toList());
    }

    public Optional<Study> study(Study.Kind kind) {
        return studies.stream().filter(study -> study.kind() == kind).findFirst();
    }

    public Project withStudy(Study study) {
        return withStudies(Stream.concat(
                        studies.stream().filter(other -> other.kind() != study.kind()), Stream.of(study))
                .toList());
    }

    public Project withStudies(List<Study> next) {
        return new Project(name, notes, scenarios, selected, next, cover);
    }

    /** Every scenario and study that is in the old currency, in the new one. */
    public Project converted(CurrencyChange change) {
        return withScenarios(scenarios.stream().map(change::of).toList(), selected)
                .withStudies(studies.stream().map(change::of).toList());
    }

    /** What {@link #converted} does to this project. */
    public Message describe(CurrencyChange change) {
        List<String> others = scenarios.stream()
                .filter(each -> !change.appliesTo(each))
                .map(Scenario::name)
                .toList();
        return Message.of("project.convert.done", change.from(), Amount.plain(change.rate()), change.to())
                .followedBy(Message.of("project.convert.left", change.from(), others)
                        .onlyIf(!others.isEmpty()));
    }

    private Project withScenarios(List<Scenario> next, int nextSelected) {
        return new Project(name, notes, next, nextSelected, studies, cover);
    }
}
