package org.kisiwa.report.workbook;

/** What a cell is for, which decides how it looks. */
enum Look {
    PLAIN,
    TITLE,
    HEADING,
    TOTAL,
    NOTE,
    /** A value that the reader may change. */
    INPUT,
    /** A value that only a new simulation can change. */
    SIMULATED,
    /** Turns red unless it says that all is well. */
    CHECK
}
