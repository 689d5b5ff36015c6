package org.kisiwa.ui.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kisiwa.project.Project;
import org.kisiwa.study.Study;

/** Decides where the rows of a running study go. They are shown as they arrive, and never take the place of a finished study. */
final class StudyRun {
    private final SimpleObjectProperty<Optional<Study>> running = new SimpleObjectProperty<>(Optional.empty());

    StudyRun(Background background) {
        background.status().addListener((property, before, now) -> {
            if (now.isEmpty()) {
                running.set(Optional.empty());
            }
        });
    }

    ReadOnlyObjectProperty<Optional<Study>> running() {
        return running;
    }

    /** The project with a study in it, unless the study is unfinished and would replace one that got further. */
    static Project stored(Project project, Study study) {
        Optional<Study> further = project.study(study.kind())
                .filter(earlier -> earlier.complete()
                        || earlier.rows().size() > study.rows().size());
        return !study.complete() && further.isPresent() ? project : project.withStudy(study);
    }

    void show(Study study) {
        running.set(Optional.of(study).filter(soFar -> !soFar.complete()));
    }
}
