package org.kisiwa.importing.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kisiwa.importing.cell.TimeOfDay;

/** A workbook holds a date or a time as a number of days. Only the cell's format says that it is one. */
final class SerialTimes {
    private static final int DAY_SECONDS = 86_400;

    /** A smaller number is a time of day that was dragged down past midnight. */
    private static final int FIRST_DATE = 3000;

    private static final int LAST_DATE = 110_000;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final LocalDateTime zero;
    private final Map<String, Boolean> showsTime = new HashMap<>();

    /** Workbooks from older Macs count from 1904. */
    SerialTimes(boolean from1904) {
        zero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Empty for an ordinary number. */
    Optional<String> text(double days, @Nullable Integer formatId, @Nullable String format) {
        if (!(days >= 0 && days < LAST_DATE) || !isTimeFormat(formatId, format)) {
            return Optional.empty();
        }
        long seconds = Math.round(days * DAY_SECONDS);
        if (days >= FIRST_DATE) {
            LocalDateTime time = zero.plusSeconds(seconds);
            return Optional.of(seconds % DAY_SECONDS == 0 ? time.toLocalDate().toString() : STAMP.format(time));
        }
        long minute = Math.round(seconds / 60.0);
        return Optional.of(
                TimeOfDay.text((int) (minute == TimeOfDay.DAY_MINUTES ? minute : minute % TimeOfDay.DAY_MINUTES)));
    }

    /** Formats 14 to 22 and 45 to 47 are the built-in dates and times of ECMA-376. */
    private boolean isTimeFormat(@Nullable Integer id, @Nullable String format) {
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return true;
        }
        return format != null && showsTime.computeIfAbsent(format, SerialTimes::hasTimeFields);
    }

    /** Quoted text, escaped letters and colours are no fields. */
    private static boolean hasTimeFields(String format) {
        return format.replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]", "")
                .matches("(?i)(?!general|standard)[^0#]*[ydh].*");
    }
}
