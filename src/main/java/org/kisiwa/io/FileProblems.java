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

/** Puts a failure to read or write a file into words that say what to do. */
public final class FileProblems {
    /** What Windows and Linux say of a file that another program holds. */
    private static final Pattern IN_USE = Pattern.compile("(?i).*(another process|user-mapped|busy).*");

    private static final Pattern NO_ROOM = Pattern.compile("(?i).*(space|quota).*");

    private static final String CLOSE_IT =
            "it is open in another program, such as Excel or a PDF viewer. Close it there, and try again.";

    private FileProblems() {}

    public static InputException reading(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file. Check the name and the folder.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "you have no permission to read it. Change its permissions, or use a copy.";
        } else if (isInUse(cause)) {
            reason = CLOSE_IT;
        } else {
            reason = Files.isDirectory(file)
                    ? "it is a folder. Name a file in it."
                    : detail(cause) + ". Check the file and its drive.";
        }
        return new InputException("Cannot read " + file + ": " + reason, cause);
    }

    public static InputException writing(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist. Create the folder, or choose another.";
        } else if (cause instanceof AccessDeniedException || detail(cause).startsWith("Read-only")) {
            reason = "the file or its folder is read-only. Choose another place.";
        } else if (Files.isDirectory(file)) {
            reason = "it is a folder. Name a file in it.";
        } else if (isInUse(cause)) {
            reason = CLOSE_IT;
        } else {
            reason = detail(cause)
                    + (NO_ROOM.matcher(detail(cause)).matches()
                            ? ". Free some space"
                            : ". Check the name and the drive")
                    + ", or choose another place.";
        }
        return notWritten(file, reason, cause);
    }

    /** A failure to rename a file in a folder that has just been written to, so that "read-only" is not the cause. */
    public static InputException replacing(Path file, IOException cause) {
        return mayBeHeldOpen(cause)
                ? notWritten(file, CLOSE_IT + " If it is not open, you may have no right to replace it.", cause)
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

    private static InputException notWritten(Path file, String reason, IOException cause) {
        return new InputException("Cannot write " + file + ": " + reason + " What was there is unchanged.", cause);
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
        throw new InputException(
                "%s is larger than %d MB, the most that Kisiwa reads of such a file. Check that it is the right one."
                        .formatted(file, maxMegabytes));
    }

    private static String detail(IOException cause) {
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return text == null ? cause.getClass().getSimpleName() : text;
    }
}
