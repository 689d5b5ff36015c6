package org.kisiwa.ui.actions;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.util.Duration;
import org.kisiwa.project.Project;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.RecoveryFolder;
import org.kisiwa.ui.text.Words;

/** Keeps a recovery copy of unsaved work, and offers what earlier crashes left. */
public final class Autosave {
    private static final Logger LOG = Logger.getLogger(Autosave.class.getName());
    private static final Duration DELAY = Duration.seconds(2);

    private final WindowServices services;
    private final RecoveryFolder folder;
    private final PauseTransition delay = new PauseTransition(DELAY);
    private final SimpleObjectProperty<List<RecoveryFolder.Orphan>> orphans = new SimpleObjectProperty<>(List.of());

    private final SimpleStringProperty failure = new SimpleStringProperty("");

    public Autosave(WindowServices services) {
        this.services = services;
        folder = new RecoveryFolder(services.prefs().home());
        delay.setOnFinished(event -> now());
        // Further edits do not restart the wait, so steady work is saved too.
        services.workbench().project().addListener((property, before, after) -> delay.play());
        services.workbench().unsaved().addListener((property, before, after) -> now());
        services.background().file(folder::orphans, orphans::set, this::report);
    }

    public ReadOnlyObjectProperty<List<RecoveryFolder.Orphan>> orphans() {
        return orphans;
    }

    /** Why unsaved work has no recovery copy, or empty. */
    public ReadOnlyStringProperty failure() {
        return failure;
    }

    public void now() {
        Project project = services.workbench().project().get();
        quietly(services.workbench().unsaved().get() ? () -> folder.keep(project) : folder::drop);
    }

    /** Takes over an orphan that has been opened. It goes only once this window's own copy is written. */
    void adopt(RecoveryFolder.Orphan orphan) {
        Project project = services.workbench().project().get();
        quietly(() -> {
            folder.keep(project);
            folder.discard(orphan.copy());
        });
    }

    public void discard(RecoveryFolder.Orphan orphan) {
        quietly(() -> folder.discard(orphan.copy()));
    }

    /** Ends the saving. Unless the user chose to close, the copy stays for the next start. */
    public void stop(boolean closedByUser) {
        delay.stop();
        if (!closedByUser) {
            now();
        }
        quietly(closedByUser ? folder::drop : folder::close);
    }

    private void quietly(Runnable work) {
        services.background().writeThenRead(work, folder::orphans, this::succeeded, this::report);
    }

    private void succeeded(List<RecoveryFolder.Orphan> found) {
        orphans.set(found);
        failure.set("");
    }

    private void report(Throwable problem) {
        LOG.log(Level.WARNING, "No recovery copy could be kept", problem);
        Message cause =
                problem instanceof InputException refusal ? refusal.problem() : Message.error("actions.recovery.fault");
        failure.set(Words.say("actions.recovery.failed", cause));
    }
}
