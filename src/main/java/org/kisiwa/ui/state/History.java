package org.kisiwa.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import org.kisiwa.project.Project;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.study.Study;

/** Undo and redo, as stacks of named snapshots. */
final class History {
    private static final int MAX_STEPS = 200;

    /** {@code conversion} is that of the step between this project and the present one, in the direction that it was made. */
    private record Snapshot(String name, Project project, Optional<CurrencyChange> conversion) {}

    private final Deque<Snapshot> past = new ArrayDeque<>();
    private final Deque<Snapshot> future = new ArrayDeque<>();
    private final SimpleStringProperty undoName = new SimpleStringProperty("");
    private final SimpleStringProperty redoName = new SimpleStringProperty("");

    /** Empty while there is nothing to undo. */
    ReadOnlyStringProperty undoName() {
        return undoName;
    }

    ReadOnlyStringProperty redoName() {
        return redoName;
    }

    void record(String name, Project before, Optional<CurrencyChange> conversion) {
        past.push(new Snapshot(name, before, conversion));
        if (past.size() > MAX_STEPS) {
            past.removeLast();
        }
        future.clear();
        publish();
    }

    Project undo(Project now) {
        return move(past, future, now, true);
    }

    Project redo(Project now) {
        return move(future, past, now, false);
    }

    void clear() {
        past.clear();
        future.clear();
        publish();
    }

    private Project move(Deque<Snapshot> from, Deque<Snapshot> to, Project now, boolean back) {
        if (from.isEmpty()) {
            return now;
        }
        Snapshot snapshot = from.pop();
        to.push(new Snapshot(snapshot.name(), now, snapshot.conversion()));
        publish();
        // Studies are results, not edits: they took time, and say for themselves when they are out of date.
        return snapshot.project()
                .withStudies(now.studies().stream()
                        .map(study -> snapshot.conversion()
                                .map(change -> back ? unconverted(study, change, snapshot.project()) : change.of(study))
                                .orElse(study))
                        .toList());
    }

    /** A study that was converted comes back exactly. One that was run since is converted the other way. */
    private static Study unconverted(Study study, CurrencyChange change, Project before) {
        return before.study(study.kind())
                .filter(old -> change.of(old).equals(study))
                .orElseGet(() -> new CurrencyChange(change.to(), change.from(), 1 / change.rate()).of(study));
    }

    private void publish() {
        undoName.set(past.isEmpty() ? "" : past.getFirst().name());
        redoName.set(future.isEmpty() ? "" : future.getFirst().name());
    }
}
