package org.kisiwa.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Opens and saves {@code .kisiwa} files. */
public final class ProjectFile {
    public static final String EXTENSION = ".kisiwa";

    static final String FORMAT = "kisiwa-project";
    static final int VERSION = 2;
    static final int MAX_MEGABYTES = 64;

    private ProjectFile() {}

    public static Project open(Path file) {
        return ProjectReader.read(FileProblems.readAtMost(file, MAX_MEGABYTES), file.toString());
    }

    /** Saves atomically. A file that this release cannot open may hold someone's work, and is never replaced. */
    public static void save(Project project, Path file) {
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            try {
                open(file);
            } catch (InputException e) {
                throw new InputException(
                        "Not saved: choose another name, because this file must not be overwritten. " + e.getMessage(),
                        e);
            }
        }
        byte[] bytes = ProjectWriter.write(project);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new InputException(
                    "Not saved: the project is larger than %d MB and would not open again. Delete some scenarios."
                            .formatted(MAX_MEGABYTES));
        }
        try {
            ProjectReader.read(bytes, "The new file");
        } catch (InputException e) {
            throw new InputException("Not saved, because it would not open again. " + e.getMessage(), e);
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** A name for a project from that of its file. */
    public static String nameFor(Path file) {
        String name =
                Names.excerpt(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.kisiwa$", ""), Names.MAX_LENGTH);
        return name.isBlank() ? "Untitled" : name;
    }
}
