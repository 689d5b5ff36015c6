package org.kisiwa.project;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.kisiwa.model.FileProblems;

/** Writes files so that, whatever fails and whenever, each holds either all of the old content or all of the new. */
public final class AtomicFile {
    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /** No file is replaced until all are safely on the disk. */
    public static void writeAll(Map<Path, Content> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            files.forEach((file, content) -> on(file, () -> {
                if (Files.exists(file) && !Files.isRegularFile(file)) {
                    // A pipe or device must be written to, never replaced.
                    try (OutputStream out = Files.newOutputStream(file)) {
                        content.writeTo(out);
                    }
                } else {
                    Path draft = target(file).resolveSibling(".kisiwa-" + UUID.randomUUID() + ".tmp");
                    drafts.put(file, draft);
                    prepare(draft, target(file), content);
                }
            }));
            drafts.forEach(
                    (file, draft) -> on(file, () -> Files.move(draft, target(file), StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            drafts.forEach((file, draft) -> on(file, () -> Files.deleteIfExists(draft)));
        }
    }

    private static void on(Path file, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static void prepare(Path draft, Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (exists) {
                copyPermissions(target, draft);
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null
                && !Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
