package org.kisiwa.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Puts a failure to read or write a file into words that say what to do. */
public final class FileProblems {
    /** What Windows and Linux say of a file that another program holds. */
    private static final Pattern IN_USE = Pattern.compile("(?i).*(another process|user-mapped|busy).*");

    private static final Pattern NO_ROOM = Pattern.compile("(?i).*(space|quota).*");

    private FileProblems() {}

    public static InputException reading(Path file, IOException cause) {
        Message problem;
        if (cause instanceof NoSuchFileException) {
            problem = Message.error("file.read.missing", file);
        } else if (Files.isDirectory(file) && Files.isReadable(file)) {
            // Windows says "access denied" of a folder that is opened as a file.
            problem = Message.error("file.read.folder", file);
        } else if (cause instanceof AccessDeniedException) {
            problem = Message.error("file.read.denied", file);
        } else if (isInUse(cause)) {
            problem = Message.error("file.read.inUse", file);
        } else {
            problem = Message.error("file.read.failed", file, detail(cause));
        }
        return new InputException(problem, cause);
    }

    public static InputException writing(Path file, IOException cause) {
        Message problem;
        if (cause instanceof NoSuchFileException) {
            problem = Message.error("file.write.noFolder", file);
        } else if (Files.isDirectory(file) && Files.isWritable(file)) {
            problem = Message.error("file.write.folder", file);
        } else if (cause instanceof AccessDeniedException || detail(cause).startsWith("Read-only")) {
            problem = Message.error("file.write.readOnly", file);
        } else if (isInUse(cause)) {
            problem = Message.error("file.write.inUse", file);
        } else {
            boolean full = NO_ROOM.matcher(detail(cause)).matches();
            problem = Message.error(full ? "file.write.full" : "file.write.failed", file, detail(cause));
        }
        return notWritten(problem, cause);
    }

    /** A failure to rename a file in a folder that has just been written to, so that "read-only" is not the cause. */
    public static InputException replacing(Path file, IOException cause) {
        return mayBeHeldOpen(cause)
                ? notWritten(
                        Message.error("file.write.inUse", file).followedBy(Message.of("file.write.noRight")), cause)
                : writing(file, cause);
    }

    /** Windows refuses to rename an open file with "access denied", or with a sharing violation in the user's own language. */
    public static boolean mayBeHeldOpen(IOException cause) {
        return cause instanceof AccessDeniedException
                || isInUse(cause)
                || (System.getProperty("os.name").startsWith("Windows")
                        && cause.getClass() == FileSystemException.class
                        && !NO_ROOM.matcher(detail(cause)).matches());
    }

    private static boolean isInUse(IOException cause) {
        return IN_USE.matcher(detail(cause).strip()).matches();
    }

    private static InputException notWritten(Message problem, IOException cause) {
        return new InputException(problem.followedBy(Message.of("file.write.unchanged")), cause);
    }

    /** A file's bytes, refused unread if there are more than {@code maxMegabytes}. */
    public static byte[] readAtMost(Path file, int maxMegabytes) {
        int limit = maxMegabytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                // Pipes report no size, so the read is bounded too.
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw reading(file, e);
        }
        throw InputException.of("file.read.tooLarge", file, maxMegabytes);
    }

    private static String detail(IOException cause) {
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return text == null ? cause.getClass().getSimpleName() : text;
    }
}
