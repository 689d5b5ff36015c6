package org.kisiwa.ui.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Scenario;
import org.kisiwa.sizing.Evaluator;

/** Re-simulates the shown scenario in the background whenever it changes. */
final class LiveResults {
    private final SimpleObjectProperty<Optional<Analysis>> analysis = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleStringProperty problem = new SimpleStringProperty("");
    private final Latest latest;

    /** Kept because most edits leave the site's year as it was. */
    private volatile @Nullable Evaluator evaluator;

    LiveResults(Background background) {
        latest = background.latest();
    }

    ReadOnlyObjectProperty<Optional<Analysis>> analysis() {
        return analysis;
    }

    ReadOnlyStringProperty problem() {
        return problem;
    }

    void follow(Scenario scenario) {
        latest.submit(
                () -> analyse(scenario),
                found -> publish(Optional.of(found), ""),
                reason -> publish(Optional.empty(), reason));
    }

    void clear() {
        latest.discard();
        publish(Optional.empty(), "");
    }

    private Analysis analyse(Scenario scenario) {
        Evaluator earlier = evaluator;
        Evaluator next = earlier == null ? new Evaluator(scenario) : earlier.next(scenario);
        evaluator = next;
        return next.analyse();
    }

    private void publish(Optional<Analysis> found, String reason) {
        problem.set(reason);
        analysis.set(found);
    }
}
