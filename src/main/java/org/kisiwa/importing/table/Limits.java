package org.kisiwa.importing.table;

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

    private Limits() {}

    /** Adds the advice that suits every limit. */
    public static InputException exceeded(Message limit) {
        return new InputException(limit.followedBy(Message.of("import.limit.advice")));
    }
}
