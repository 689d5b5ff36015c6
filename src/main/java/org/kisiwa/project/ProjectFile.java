package org.kisiwa.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;

/** Opens and saves {@code .kisiwa} files. */
public final class ProjectFile {
    public static final String EXTENSION = ".kisiwa";

    static final String FORMAT = "kisiwa-project";
    static final int VERSION = 2;
    static final int MAX_MEGABYTES = 64;

    private ProjectFile() {}

    public static Project open(Path file) {
        return ProjectReader.read(FileProblems.readAtMost(file, MAX_MEGABYTES), Text.of(file.toString()));
    }

    /** Saves atomically. A file that this release cannot open may hold someone's work, and is never replaced. */
    public static void save(Project project, Path file) {
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            try {
                open(file);
            } catch (InputException e) {
                throw new InputException(Message.error("project.save.protected", e.problem()), e);
            }
        }
        byte[] bytes = ProjectWriter.write(project);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw InputException.of("project.save.tooLarge", MAX_MEGABYTES);
        }
        try {
            ProjectReader.read(bytes, Message.of("project.save.newFile"));
        } catch (InputException e) {
            throw new InputException(Message.error("project.save.unreadable", e.problem()), e);
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** A name for a project from that of its file. */
    public static String nameFor(Path file) {
        String name =
                Names.excerpt(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.kisiwa$", ""), Names.MAX_LENGTH);
        return name.isBlank() ? Names.stored("project.untitled") : name;
    }
}
