package org.kisiwa.ui.actions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.FilePicker;
import org.kisiwa.ui.state.RecoveryFolder;
import org.kisiwa.ui.state.Workbench;

/** Opens, saves and replaces the project, asking first wherever work could be lost. */
public final class ProjectActions {
    /** A project as it is on disk, with what tells a later change to the file. */
    private record OnDisk(Project project, String stamp) {}

    private final Desk desk;
    private final Workbench workbench;
    private final Autosave autosave;
    private String stamp = "";

    public ProjectActions(Desk desk, Autosave autosave) {
        this.desk = desk;
        this.workbench = desk.workbench();
        this.autosave = autosave;
    }

    public void chooseAndOpen() {
        desk.picker().open("Open a project", FilePicker.Type.PROJECT).ifPresent(this::open);
    }

    public void open(Path file) {
        whenSafe(() -> read(file));
    }

    private void read(Path file) {
        desk.background().file(() -> new OnDisk(ProjectFile.open(file), stampOf(file)), read -> {
            replace(read.project(), Optional.of(file), true);
            remember(file, read.stamp());
            workbench.status().set("Opened " + file);
        });
    }

    public void open(Sample sample) {
        desk.background().file(sample::open, project -> whenSafe(() -> replace(project, Optional.empty(), true)));
    }

    public void restore(RecoveryFolder.Orphan orphan) {
        desk.background()
                .file(
                        () -> ProjectFile.open(orphan.copy()),
                        project -> whenSafe(() -> {
                            replace(project, Optional.empty(), false);
                            autosave.adopt(orphan);
                            workbench.status().set("Recovered. Save it to keep it.");
                        }));
    }

    /** Starts on a project that has no file yet. */
    public void begin(Project project) {
        replace(project, Optional.empty(), false);
    }

    private void replace(Project project, Optional<Path> file, boolean isSaved) {
        desk.background().cancel();
        workbench.status().set("");
        workbench.open(project, file, isSaved);
    }

    /** Runs {@code next} once the open project, and any report that is being made of it, is saved or given up. */
    public void whenSafe(Runnable next) {
        if (desk.background().isExporting()
                && desk.dialogs()
                        .ask(
                                "The report is still being made.",
                                "If you go on now, it is not written. Cancel to wait for it.",
                                "Stop it and go on")
                        .isEmpty()) {
            return;
        }
        if (!workbench.unsaved().get()) {
            next.run();
            return;
        }
        Optional<String> answer = desk.dialogs()
                .ask(
                        "Save the changes to “" + workbench.project().get().name() + "”?",
                        "They are lost if you don't.",
                        "Save",
                        "Don't save");
        answer.ifPresent(chosen -> {
            if (chosen.equals("Save")) {
                save(next);
            } else {
                next.run();
            }
        });
    }

    public void save(Runnable then) {
        workbench
                .file()
                .get()
                .ifPresentOrElse(
                        file -> desk.background().file(() -> stampOf(file), now -> {
                            if (now.isEmpty() || now.equals(stamp)) {
                                write(file, then);
                            } else {
                                resolveChangeOnDisk(file, then);
                            }
                        }),
                        () -> saveAs(then));
    }

    private void resolveChangeOnDisk(Path file, Runnable then) {
        desk.dialogs()
                .ask(
                        file.getFileName() + " has changed on disk since it was opened here.",
                        "Save under another name to keep both. Overwrite loses the changes in the file, and Reload loses yours.",
                        "Save as…",
                        "Overwrite",
                        "Reload")
                .ifPresent(chosen -> {
                    switch (chosen) {
                        case "Overwrite" -> write(file, then);
                        case "Reload" -> read(file);
                        default -> saveAs(then);
                    }
                });
    }

    public void saveAs(Runnable then) {
        desk.picker()
                .save(
                        "Save the project",
                        FilePicker.Type.PROJECT,
                        workbench.project().get().name())
                .ifPresent(file -> write(file, then));
    }

    private void write(Path file, Runnable then) {
        Project project = workbench.project().get();
        workbench.status().set("Saving…");
        desk.background()
                .file(
                        () -> {
                            ProjectFile.save(project, file);
                            return stampOf(file);
                        },
                        written -> {
                            workbench.markSaved(project, file);
                            remember(file, written);
                            workbench.status().set("Saved " + file);
                            then.run();
                        },
                        problem -> {
                            workbench.status().set("Not saved.");
                            desk.dialogs().failure(problem);
                        });
    }

    private void remember(Path file, String fileStamp) {
        stamp = fileStamp;
        desk.picker().startBeside(file);
        desk.prefs().remember(file);
        desk.background().write(desk.prefs()::save, () -> {});
    }

    /** Empty for a file that is gone. */
    private static String stampOf(Path file) {
        return Files.exists(file)
                ? file.toFile().lastModified() + " " + file.toFile().length()
                : "";
    }
}
