package org.kisiwa.ui.start;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.ui.state.Editor;

/** A scenario that is being put together, and is in no project yet. */
final class Draft implements Editor {
    private final SimpleObjectProperty<Scenario> scenario;
    private final SimpleObjectProperty<Optional<Analysis>> analysis = new SimpleObjectProperty<>(Optional.empty());

    Draft(Scenario start) {
        scenario = new SimpleObjectProperty<>(start);
    }

    @Override
    public ObservableValue<Scenario> scenario() {
        return scenario;
    }

    @Override
    public ObservableValue<Optional<Analysis>> analysis() {
        return analysis;
    }

    @Override
    public void edit(String name, UnaryOperator<Scenario> change) {
        scenario.set(tried(change));
    }
}
