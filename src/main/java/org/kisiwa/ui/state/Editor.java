package org.kisiwa.ui.state;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.ScenarioValidator;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** A scenario that controls show and change. A change that breaks a rule throws {@link InputException} and is not made. */
public interface Editor {
    ObservableValue<Scenario> scenario();

    /** The latest results, which follow the scenario a moment later. */
    ObservableValue<Optional<Analysis>> analysis();

    /** Makes a change as one step that can be undone. */
    void edit(String name, UnaryOperator<Scenario> change);

    default void editSettings(String name, UnaryOperator<Settings> change) {
        edit(name, scenario -> scenario.edited(change.apply(scenario.settings())));
    }

    default void editData(String name, UnaryOperator<SiteData> change) {
        edit(name, scenario -> scenario.withData(change.apply(scenario.data())));
    }

    /** Makes a change that is part of a drag. All those until {@link #endDrag} are one step. */
    default void drag(String name, UnaryOperator<Scenario> change) {
        edit(name, change);
    }

    default void endDrag() {}

    /** False while the scenario's coordinates only stand in for the site's. */
    default boolean isPlaced() {
        return true;
    }

    default Scenario shownScenario() {
        return scenario().getValue();
    }

    default Optional<Analysis> latestAnalysis() {
        return analysis().getValue();
    }

    default Optional<Result> latestResult() {
        return latestAnalysis().map(Analysis::result);
    }

    default Settings settings() {
        return shownScenario().settings();
    }

    /** The scenario after a change, if the change is sound. */
    default Scenario tried(UnaryOperator<Scenario> change) {
        return tried(shownScenario(), change);
    }

    static Scenario tried(Scenario before, UnaryOperator<Scenario> change) {
        Scenario after = change.apply(before);
        Optional<Message> conflict = ScenarioValidator.conflictIn(after);
        // A file may come with a conflict in it, and that must not block the edits that lead out of it.
        if (conflict.isPresent() && ScenarioValidator.conflictIn(before).isEmpty()) {
            throw new InputException(conflict.get());
        }
        return after;
    }
}
