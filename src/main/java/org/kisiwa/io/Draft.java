package org.kisiwa.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden file beside its target: new content on its way in, or old content on its way out. A new draft is locked for as
 * long as its writer lives, so one whose lock is free was left by a program that was killed.
 */
final class Draft implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Draft.class.getName());
    private static final Pattern NAME =
            Pattern.compile("\\.kisiwa-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.(tmp|old)");
    private static final String NEW = ".tmp";
    private static final String OLD = ".old";

    /** Testing the lock of a draft of our own would release it, because POSIX locks belong to the whole process. */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private Draft(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    static Draft beside(Path target) throws IOException {
        Path path = target.resolveSibling(".kisiwa-" + UUID.randomUUID() + NEW);
        OURS.add(stem(path));
        try {
            Draft draft =
                    new Draft(path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
            draft.lock();
            return draft;
        } catch (IOException e) {
            OURS.remove(stem(path));
            throw e;
        }
    }

    Path path() {
        return path;
    }

    /** Where the target's old content waits until every file of a set is in place. */
    Path backup() {
        return path.resolveSibling(stem(path) + OLD);
    }

    /** The lock lies far beyond the content, because Windows would keep other programs from reading a locked part. */
    private void lock() {
        try {
            channel.tryLock(Long.MAX_VALUE - 1, 1, false);
        } catch (IOException e) {
            LOG.log(Level.FINE, "This drive has no locks", e);
        }
    }

    void fill(AtomicFile.Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
    }

    /** Removes the draft, unless it has become its target. A failure here must not hide how the write itself went. */
    @Override
    public void close() {
        try {
            channel.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not remove " + path, e);
        }
        OURS.remove(stem(path));
    }

    /** Removes what killed programs left in a folder. */
    static void sweep(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                folder, file -> NAME.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path draft : drafts) {
                if (!OURS.contains(stem(draft)) && isAbandoned(draft)) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(Level.FINE, "Could not tidy " + folder, e);
        }
    }

    /** Whether a program was killed here while it replaced a set of files. */
    static boolean hasBackupsIn(Path folder) {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .anyMatch(name -> NAME.matcher(name).matches() && name.endsWith(OLD));
    }

    private static boolean isAbandoned(Path file) throws IOException {
        Path draft = file.resolveSibling(stem(file) + NEW);
        if (!Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            return !file.equals(draft);
        }
        try (FileChannel other = FileChannel.open(draft, StandardOpenOption.WRITE);
                FileLock free = other.tryLock()) {
            return free != null;
        }
    }

    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.lastIndexOf('.'));
    }
}
