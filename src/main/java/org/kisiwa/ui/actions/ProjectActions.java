package org.kisiwa.ui.actions;

import static org.kisiwa.ui.text.Words.say;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.RecoveryFolder;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;

/**
 * Opens, saves and replaces the project, asking first wherever work could be lost. Editing goes on while a file is read or
 * written, so each step checks again when the file work is over.
 */
public final class ProjectActions {

    /** A project as it is on disk, with what tells a later change to the file. */
    private record OnDisk(Project project, String stamp) {
        static OnDisk read(Path file) {
            // The stamp comes first, so that a change during the reading shows as one.
            String stamp = stampOf(file);
            return new OnDisk(ProjectFile.open(file), stamp);
        }
    }

    /** What to do with unsaved changes before the project is closed. */
    private enum UnsavedAnswer implements Choice {
        SAVE,
        DISCARD
    }

    /** What to do when the file has changed on disk. */
    private enum ConflictAnswer implements Choice {
        SAVE_AS,
        OVERWRITE,
        RELOAD
    }

    /** What this window knows of the open project's files. Each project gets a new one, so a late save cannot be taken for the next project's. */
    private static final class KnownFiles {
        final Map<Path, String> stamps = new ConcurrentHashMap<>();

        /** Where Save writes to. After "Save as" that is the new file, even while it is still being written. */
        Optional<Path> target = Optional.empty();

        /** Saves, unless the file has changed on disk and may not be overwritten. Says whether it did. */
        boolean save(Project project, Path file, boolean mayOverwrite) {
            String now = stampOf(file);
            boolean isFree = mayOverwrite || now.isEmpty() || now.equals(stamps.get(file));
            if (isFree) {
                ProjectFile.save(project, file);
                stamps.put(file, stampOf(file));
            }
            return isFree;
        }
    }

    private final Background background;
    private final Dialogs dialogs;
    private final FilePicker picker;
    private final Prefs prefs;
    private final Workbench workbench;
    private final Autosave autosave;
    private final Runnable commitTyping;
    private KnownFiles files = new KnownFiles();

    /** {@code commitTyping} makes the text in the focused field take effect. */
    public ProjectActions(WindowServices services, Autosave autosave, Runnable commitTyping) {
        this.background = services.background();
        this.dialogs = services.dialogs();
        this.picker = services.picker();
        this.prefs = services.prefs();
        this.workbench = services.workbench();
        this.autosave = autosave;
        this.commitTyping = commitTyping;
    }

    public void chooseAndOpen() {
        picker.open(say("actions.open.title"), FilePicker.Type.PROJECT).ifPresent(this::open);
    }

    public void open(Path file) {
        whenSafe(() -> read(file));
    }

    private void read(Path file) {
        Project givenUp = workbench.project().get();
        workbench.announce(say("actions.open.running", file));
        Consumer<OnDisk> onRead = read -> {
            commitTyping.run();
            if (!workbench.project().get().hasSameWork(givenUp)) {
                // Read again, since saving the new edits may change this very file.
                open(file);
                return;
            }
            replace(read.project(), Optional.of(file), true);
            files.stamps.put(file, read.stamp());
            remember(file);
            workbench.announce(say("actions.open.done", file));
        };
        background.file(() -> OnDisk.read(file), onRead, problem -> fail(say("actions.open.failed"), problem));
    }

    public void open(Sample sample) {
        background.file(sample::open, project -> whenSafe(() -> replace(project, Optional.empty(), true)));
    }

    public void restore(RecoveryFolder.Orphan orphan) {
        background.file(() -> ProjectFile.open(orphan.copy()), project -> whenSafe(() -> takeOver(project, orphan)));
    }

    private void takeOver(Project project, RecoveryFolder.Orphan orphan) {
        replace(project, Optional.empty(), false);
        autosave.adopt(orphan);
        workbench.announce(say("actions.recovery.done"));
    }

    /** Starts on a project that has no file yet. */
    public void begin(Project project) {
        replace(project, Optional.empty(), false);
    }

    private void replace(Project project, Optional<Path> file, boolean isSaved) {
        background.cancel();
        workbench.announce("");
        files = new KnownFiles();
        files.target = file;
        workbench.open(project, file, isSaved);
    }

    /** Runs {@code next} once the open project, and any long job on it, is saved or given up. */
    public void whenSafe(Runnable next) {
        commitTyping.run();
        if (!mayStopJob()) {
            return;
        }
        if (!workbench.unsaved().get()) {
            next.run();
            return;
        }
        String question = say(
                "actions.unsaved.question", Text.name(workbench.project().get().name()));
        dialogs.choose(question, say("actions.unsaved.detail"), List.of(UnsavedAnswer.values()))
                .ifPresent(chosen -> {
                    if (chosen == UnsavedAnswer.SAVE) {
                        saveEverything(next);
                    } else {
                        next.run();
                    }
                });
    }

    private boolean mayStopJob() {
        boolean exporting = background.isExporting();
        String question = say(exporting ? "actions.busy.report" : "actions.busy.study");
        return !(exporting || background.hasLongJob())
                || dialogs.confirm(question, say("actions.busy.detail"), say("actions.busy.stop"));
    }

    /** Saves again for as long as edits were made during the last save. */
    private void saveEverything(Runnable next) {
        save(() -> {
            commitTyping.run();
            if (workbench.hasUnsavedWork()) {
                saveEverything(next);
            } else {
                next.run();
            }
        });
    }

    public void save(Runnable then) {
        files.target.ifPresentOrElse(file -> write(file, false, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        String name = Words.name(workbench.project().get().name());
        picker.save(say("actions.save.title"), FilePicker.Type.PROJECT, name)
                .ifPresent(file -> write(file, true, then));
    }

    private void write(Path file, boolean mayOverwrite, Runnable then) {
        Project project = workbench.project().get();
        KnownFiles known = files;
        known.target = Optional.of(file);
        workbench.announce(say("actions.save.running"));
        Consumer<Boolean> onDone = written -> {
            if (written) {
                afterSaving(project, file, known, then);
            } else if (known.equals(files)) {
                resolveChangeOnDisk(file, then);
            } else {
                fail(
                        say("actions.save.failed"),
                        InputException.of("actions.conflict.notSaved", file, Text.name(project.name())));
            }
        };
        background.file(() -> known.save(project, file, mayOverwrite), onDone, problem -> {
            known.target = workbench.file().get();
            fail(say("actions.save.failed"), problem);
        });
    }

    private void afterSaving(Project project, Path file, KnownFiles known, Runnable then) {
        remember(file);
        workbench.announce(say("actions.save.done", file));
        if (known.equals(files)) {
            workbench.markSaved(project, file);
            then.run();
        }
    }

    private void resolveChangeOnDisk(Path file, Runnable then) {
        workbench.announce(say("actions.save.failed"));
        String question = say("actions.conflict.question", file.getFileName());
        dialogs.choose(question, say("actions.conflict.detail"), List.of(ConflictAnswer.values()))
                .ifPresent(chosen -> {
                    switch (chosen) {
                        case OVERWRITE -> write(file, true, then);
                        case RELOAD -> read(file);
                        case SAVE_AS -> saveAs(then);
                    }
                });
    }

    private void fail(String status, Throwable problem) {
        workbench.announce(status);
        dialogs.failure(problem);
    }

    private void remember(Path file) {
        picker.startBeside(file);
        prefs.remember(file);
        background.write(prefs::save, () -> {});
    }

    /** Empty for a file that is gone. */
    private static String stampOf(Path file) {
        return Files.exists(file)
                ? file.toFile().lastModified() + " " + file.toFile().length()
                : "";
    }
}
