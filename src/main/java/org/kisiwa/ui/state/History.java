package org.kisiwa.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import org.kisiwa.project.Project;

/** Undo and redo, as stacks of named snapshots. */
final class History {
    private static final int MAX_STEPS = 200;

    private record Snapshot(String name, Project project) {}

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

    void record(String name, Project before) {
        past.push(new Snapshot(name, before));
        if (past.size() > MAX_STEPS) {
            past.removeLast();
        }
        future.clear();
        publish();
    }

    Project undo(Project now) {
        return move(past, future, now);
    }

    Project redo(Project now) {
        return move(future, past, now);
    }

    void clear() {
        past.clear();
        future.clear();
        publish();
    }

    private Project move(Deque<Snapshot> from, Deque<Snapshot> to, Project now) {
        if (from.isEmpty()) {
            return now;
        }
        Snapshot snapshot = from.pop();
        to.push(new Snapshot(snapshot.name(), now));
        publish();
        // Studies are results, not edits: they took time, and say for themselves when they are out of date.
        return snapshot.project().withStudies(now.studies());
    }

    private void publish() {
        undoName.set(past.isEmpty() ? "" : past.getFirst().name());
        redoName.set(future.isEmpty() ? "" : future.getFirst().name());
    }
}
