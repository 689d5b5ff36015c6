package org.kisiwa.ui.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.io.FileProblems;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.text.InputException;
import org.kisiwa.ui.text.Words;

/**
 * Copies of unsaved work. Each window keeps one, and holds a lock beside it while it lives; a copy whose lock is free
 * was left by a crash. Every method does file work.
 */
public final class RecoveryFolder implements AutoCloseable {
    /** Work that a crash left behind. */
    public record Orphan(Path copy, String name, Instant savedAt) {}

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    public RecoveryFolder(Path home) {
        folder = home.resolve("recovery");
        copy = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
    }

    public void keep(Project project) {
        try {
            Files.createDirectories(folder);
            if (lock == null) {
                lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
            ProjectFile.save(project, copy);
        } catch (IOException e) {
            throw FileProblems.writing(copy, e);
        }
    }

    /** Removes this window's copy, once its work is saved or given up. */
    public void drop() {
        close();
        discard(copy);
    }

    public void discard(Path orphan) {
        try {
            Files.deleteIfExists(orphan);
            Files.deleteIfExists(lockOf(orphan));
        } catch (IOException e) {
            throw FileProblems.writing(orphan, e);
        }
    }

    /** Newest first. */
    public List<Orphan> orphans() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            file.toString().endsWith(ProjectFile.EXTENSION) && !file.equals(copy) && !isInUse(file))
                    .map(RecoveryFolder::describe)
                    .sorted(Comparator.comparing(Orphan::savedAt).reversed())
                    .toList();
        } catch (IOException e) {
            throw FileProblems.reading(folder, e);
        }
    }

    private static Orphan describe(Path file) {
        Instant savedAt = Instant.ofEpochMilli(file.toFile().lastModified());
        try {
            return new Orphan(file, ProjectFile.open(file).name(), savedAt);
        } catch (InputException e) {
            // Listed all the same: restoring it shows the reason, and only the user may discard it.
            return new Orphan(file, Words.say("start.recovery.unreadable"), savedAt);
        }
    }

    private static boolean isInUse(Path file) {
        try (FileChannel channel = FileChannel.open(lockOf(file), StandardOpenOption.WRITE);
                FileLock held = channel.tryLock()) {
            return held == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }

    /** Lets go of the lock and leaves the copy, as a crash would. */
    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
            lock = null;
        } catch (IOException e) {
            throw FileProblems.writing(copy, e);
        }
    }
}
