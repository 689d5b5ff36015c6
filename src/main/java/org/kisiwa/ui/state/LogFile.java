package org.kisiwa.ui.state;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.kisiwa.io.FileProblems;
import org.kisiwa.ui.text.Words;

/** Keeps what went wrong in a small file, for the user to read and to send with a report. Several windows may share it. */
public final class LogFile extends Handler implements AutoCloseable {
    /** Held so that its handlers are not collected with it. */
    private static final Logger KISIWA = Logger.getLogger("org.kisiwa");

    private static final int MAX_BYTES = 200_000;
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final Path file;

    /** What could not be written. A full disk is among the things that the log must be able to tell of. */
    private String unwritten = "";

    private String lastEntry = "";

    /** Takes all that Kisiwa logs, until it is closed. */
    public LogFile(Path home) {
        file = home.resolve("kisiwa.log");
        KISIWA.setUseParentHandlers(false);
        KISIWA.addHandler(this);
    }

    public Path file() {
        return file;
    }

    @Override
    public synchronized void publish(LogRecord event) {
        StringWriter text = new StringWriter();
        text.write(event.getLevel() + " " + event.getMessage() + "\n");
        if (event.getThrown() != null) {
            event.getThrown().printStackTrace(new PrintWriter(text));
        }
        // A fault in drawing comes back on every frame, and would push out all else.
        if (!text.toString().equals(lastEntry)) {
            lastEntry = text.toString();
            append(WHEN.format(event.getInstant()) + " " + lastEntry);
        }
    }

    private void append(String entry) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            byte[] bytes = (unwritten + entry).getBytes(StandardCharsets.UTF_8);
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            unwritten = "";
            if (Files.size(file) > MAX_BYTES) {
                Files.writeString(file, newest(read()));
            }
        } catch (IOException e) {
            unwritten = newest(unwritten + entry);
        }
    }

    private static String newest(String text) {
        return text.length() <= MAX_BYTES / 4
                ? text
                : text.substring(text.indexOf('\n', text.length() - MAX_BYTES / 4) + 1);
    }

    private String read() throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }

    /** The whole log, oldest first. This is file work. */
    public synchronized String text() {
        try {
            return read() + unwritten;
        } catch (IOException e) {
            return Words.of(FileProblems.reading(file, e).problem()) + "\n" + unwritten;
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        KISIWA.removeHandler(this);
    }
}
