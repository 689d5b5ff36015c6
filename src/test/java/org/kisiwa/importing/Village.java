package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** A load that can be added up by hand: 1 kW until 06:00, 3 kW until 18:00 and 6 kW until midnight. */
final class Village {
    static final double YEAR_KWH = (6 * 1 + 12 * 3 + 6 * 6) * 365;
    static final LocalDateTime START = LocalDateTime.of(2023, 3, 6, 0, 0);

    private Village() {}

    static double kw(LocalDateTime time) {
        return time.getHour() < 6 ? 1 : time.getHour() < 18 ? 3 : 6;
    }

    /** What a register has counted between two times. */
    static double kwh(LocalDateTime from, LocalDateTime to) {
        return kwhSinceStart(to) - kwhSinceStart(from);
    }

    static double kwhSinceStart(LocalDateTime time) {
        double hour = time.getHour() + time.getMinute() / 60.0;
        return 78 * Duration.between(START, time.toLocalDate().atStartOfDay()).toDays()
                + hour
                + 2 * Math.max(0, hour - 6)
                + 3 * Math.max(0, hour - 18);
    }

    /** Four weeks of rows. */
    static String rows(int stepMinutes, Function<LocalDateTime, String> row) {
        return Tables.rows(START, 28 * 1440 / stepMinutes, stepMinutes, row);
    }

    /** The rows of several meters for each time. */
    static String rows(int stepMinutes, int meters, BiFunction<LocalDateTime, Integer, String> row) {
        return rows(
                stepMinutes,
                time -> IntStream.range(0, meters)
                        .mapToObj(meter -> row.apply(time, meter))
                        .collect(Collectors.joining("\n")));
    }

    /** A cell for each step of a day, each after a comma. */
    static String day(int stepMinutes, Function<LocalDateTime, Object> cell) {
        return Tables.rows(START, 1440 / stepMinutes, stepMinutes, time -> "," + cell.apply(time))
                .replace("\n", "");
    }

    static String newestFirst(String lines) {
        List<String> reversed = new ArrayList<>(lines.lines().toList());
        Collections.reverse(reversed);
        return String.join("\n", reversed);
    }

    static void assertEveryHour(ImportResult read) {
        assertThat(Tables.hours(read).toArray())
                .containsExactly(
                        Series.generate(ModelYear.HOURS, hour -> kw(START.plusHours(hour)))
                                .toArray(),
                        within(1e-4));
    }

    static String notes(ImportResult read) {
        return String.join("\n", Wording.KEYS.ofAll(read.warnings()));
    }
}
