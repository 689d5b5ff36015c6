package org.kisiwa.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Writes files so that, whatever fails, they hold either all of the old content or all of the new. */
public final class AtomicFile {
    private static final Logger LOG = Logger.getLogger(AtomicFile.class.getName());

    /** A virus scanner or a sync program holds a file for a moment. A spreadsheet holds it until it is closed. */
    private static final int ATTEMPTS = 6;

    private static final long FIRST_WAIT_MS = 50;

    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Renames a file over another. */
    public interface Mover {
        Mover SYSTEM = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

        void move(Path from, Path to) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Mover mover;
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();
    private final Deque<Move> done = new ArrayDeque<>();

    private AtomicFile(Mover mover) {
        this.mover = mover;
    }

    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content), Map.of(), Mover.SYSTEM);
    }

    /**
     * Replaces a set of files as one. None is touched until all are on the disk, and if one cannot be replaced the others
     * are put back. The last file arrives last, so it never stands beside older ones, even if the program is killed.
     *
     * @param outdated other files that must make way, each with the place to move it to
     */
    public static void writeAll(Map<Path, Content> files, Map<Path, Path> outdated, Mover mover) {
        AtomicFile set = new AtomicFile(mover);
        try {
            files.forEach((file, content) -> on(file, () -> set.prepare(file, content)));
            set.replace(outdated);
            set.drafts.keySet().stream().map(Path::getParent).distinct().forEach(Draft::sweep);
        } finally {
            set.drafts.values().forEach(Draft::close);
        }
    }

    /** Whether a killed program left a set of files in this folder half replaced. */
    public static boolean wasInterruptedIn(Path folder) {
        return Draft.hasBackupsIn(folder);
    }

    private void prepare(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            // A pipe or device must be written to, never replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Draft draft = Draft.beside(target);
        drafts.put(target, draft);
        if (exists) {
            copyPermissions(target, draft.path());
        }
        draft.fill(content);
    }

    private void replace(Map<Path, Path> outdated) {
        try {
            outdated.forEach((file, place) -> move(file, place, file));
            // One file is replaced by a single rename. Of several, all old ones step aside first, which shows that none
            // is held open.
            if (drafts.size() > 1) {
                drafts.forEach((target, draft) -> {
                    if (Files.exists(target)) {
                        move(target, draft.backup(), target);
                    }
                });
            }
            drafts.forEach((target, draft) -> move(draft.path(), target, target));
        } catch (RuntimeException failure) {
            putBack(failure);
            throw failure;
        }
        for (Draft draft : drafts.values()) {
            try {
                Files.deleteIfExists(draft.backup());
            } catch (IOException e) {
                LOG.log(Level.WARNING, "Could not remove " + draft.backup(), e);
            }
        }
    }

    private void move(Path from, Path to, Path named) {
        try {
            moveWithRetries(from, to);
            done.push(new Move(from, to));
        } catch (IOException e) {
            throw FileProblems.replacing(named, e);
        }
    }

    private void moveWithRetries(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                mover.move(from, to);
                return;
            } catch (IOException e) {
                if (attempt == ATTEMPTS || !FileProblems.mayBeHeldOpen(e)) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_WAIT_MS << (attempt - 1)));
            }
        }
    }

    private void putBack(RuntimeException failure) {
        for (Move move : done) {
            try {
                moveWithRetries(move.to(), move.from());
            } catch (IOException e) {
                // Going on could put an old file beside a new one that would not leave.
                e.addSuppressed(failure);
                throw new InputException(
                        Message.error(
                                "file.write.notPutBack",
                                Objects.requireNonNullElse(move.to().getParent(), move.to())),
                        e);
            }
        }
    }

    private static void on(Path file, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null
                && !Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
