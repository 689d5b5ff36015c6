package org.kisiwa.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** The most that is read of one file. Each is above ten years of one-minute data, and fits a 512 MB heap. */
public final class Limits {
    static final int MEGABYTES = 512;
    public static final int ROWS = 6_000_000;

    /** Rows times the columns that are used. */
    public static final int VALUES = 20_000_000;

    static final int COLUMNS = 2048;
    static final int LINE_CHARACTERS = 100_000;
    static final int JSON_MEGABYTES = 64;
    static final int JSON_VALUES = 4_000_000;
    static final int JSON_NESTING = 20;

    /** Of any part of a workbook that is not a sheet, since those are held in memory whole. */
    static final int XLSX_PART_MEGABYTES = 32;

    /** Room for the titles, settings and footers around the rows. */
    private static final int HEADER_LINES = 1000;

    private Limits() {}

    /** Adds the advice that suits every limit. */
    public static InputException exceeded(Message limit) {
        return new InputException(limit.followedBy(Message.of("import.limit.advice")));
    }

    public static InputException tooManyRows() {
        return exceeded(Message.error("import.limit.rows", Amount.of(ROWS)));
    }

    /** Counting lines is far quicker than reading them, so a file that is too long is refused without a wait. */
    static void requireFewLines(Path file) throws IOException {
        if (Files.size(file) < 2L * ROWS) {
            return;
        }
        byte[] buffer = new byte[1 << 16];
        int lines = 0;
        boolean filled = false;
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
                    lines += ends && filled ? 1 : 0;
                    filled = !ends && (filled || buffer[i] > ' ');
                }
                if (lines > ROWS + HEADER_LINES) {
                    throw tooManyRows();
                }
                stopIfCancelled();
            }
        }
    }

    /** An import is cancelled by interrupting its thread. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
