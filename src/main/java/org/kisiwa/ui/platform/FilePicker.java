package org.kisiwa.ui.platform;

import java.nio.file.Path;
import java.util.Optional;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.text.Choice;

/** Asks the user for a file. */
public interface FilePicker {
    /** What kind of file is wanted. */
    enum Type implements Choice {
        PROJECT(ProjectFile.EXTENSION),
        CSV(".csv"),
        PNG(".png"),
        ANY("");

        final String extension;

        Type(String extension) {
            this.extension = extension;
        }
    }

    Optional<Path> open(String title, Type type);

    Optional<Path> folder(String title);

    /** Makes the next choice start beside a file. */
    default void startBeside(Path file) {}

    /** {@code name} is a suggestion, and may be any text. */
    Optional<Path> save(String title, Type type, String name);
}
