package org.kisiwa.importing.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;

/**
 * When each row's step begins, in minutes since 1970 on the file's own standard time.
 *
 * @param dated false where the rows had no dates and were counted from 1 January
 * @param offsetH the offset from UTC that the stamps carried, or NaN
 */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
public record Timeline(int[] starts, int stepMinutes, boolean dated, double offsetH) {
    public static final int DAY = 1440;
    static final int YEAR = ModelYear.DAYS * DAY;

    public static LocalDateTime timeOf(long minutes) {
        return LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC);
    }

    public static int minutesOf(LocalDateTime time) {
        return (int) (time.toEpochSecond(ZoneOffset.UTC) / 60);
    }

    static int newYear(int year) {
        return minutesOf(LocalDateTime.of(year, 1, 1, 0, 0));
    }

    public int first() {
        return Arrays.stream(starts).min().orElseThrow();
    }

    public boolean isDaily() {
        return stepMinutes == DAY;
    }

    public int end() {
        return Arrays.stream(starts).max().orElseThrow() + stepMinutes;
    }

    /** The step that the user gave, if any. */
    public static OptionalDouble chosenStep(ImportOptions options) {
        return options.number(ImportOption.STEP, Range.integers(1, 60));
    }
}
