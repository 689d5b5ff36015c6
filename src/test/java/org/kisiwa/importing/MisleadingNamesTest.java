package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.text.Message;

/** Headings whose words suggest something that the table is not. */
class MisleadingNamesTest {
    @TempDir
    Path folder;

    private static double kw(LocalDateTime time) {
        return Village.kw(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Power (%s) (kW)", "Active energy kWh (%s)"})
    void phaseAIsNoCurrent(String name) throws IOException {
        String heading = "time," + name.formatted("A") + "," + name.formatted("B") + "," + name.formatted("C")
                + ",Current W (A)\n";
        Village.assertEveryHour(Tables.load(
                folder,
                heading + Village.rows(60, t -> t + "," + kw(t) / 2 + "," + kw(t) / 4 + "," + kw(t) / 4 + ",9"),
                ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Main Street", "Feeder 1 total"})
    void theLargestPartIsNoTotal(String name) throws IOException {
        String text = "time," + name + " (kW),School (kW)\n"
                + Village.rows(60, t -> t + "," + 0.75 * kw(t) + "," + 0.25 * kw(t));
        assertThatThrownBy(() -> Tables.load(folder, text, "")).isInstanceOf(Ambiguity.class);
        Village.assertEveryHour(Tables.load(folder, text, "column=B column=C"));
    }

    @Test
    void theMainMeterMayBeFarAboveThePartsThatAreMetered() throws IOException {
        Village.assertEveryHour(Tables.load(
                folder,
                "time,Main meter (kW),School (kW)\n" + Village.rows(60, t -> t + "," + kw(t) + "," + kw(t) / 4),
                ""));
    }

    @Test
    void aColumnOfEndsDoesNotMoveTheStartsBesideIt() throws IOException {
        Village.assertEveryHour(Tables.load(
                folder,
                "Date,Start time,End time,kWh\n"
                        + Village.rows(
                                60,
                                t -> t.toLocalDate() + "," + t.toLocalTime() + ","
                                        + t.plusHours(1).toLocalTime() + "," + kw(t)),
                ""));
        Village.assertEveryHour(Tables.load(
                folder,
                "Timestamp,End time,kWh\n" + Village.rows(60, t -> t + "," + t.plusHours(1) + "," + kw(t)),
                ""));
    }

    @Test
    void vendingIsNoEnding() throws IOException {
        Village.assertEveryHour(Tables.load(
                folder, "time,Load (kW),Vending price\n" + Village.rows(60, t -> t + "," + kw(t) + ",0.5"), ""));
    }

    @Test
    void businessesAreNoSupply() throws IOException {
        String text = "time,Cold storage (kW),Phone charging (kW),Solar kiosk (kW),Mill (kW),Battery charging (kW)\n"
                + Village.rows(60, t -> t + ("," + kw(t) / 4).repeat(5));
        Village.assertEveryHour(Tables.load(folder, text, "column=all"));
    }

    @Test
    void dailyTotalsThatOnlyGrowAreQuestioned() throws IOException {
        String text = "date,Daily energy (kWh)\n"
                + Tables.rows(Tables.START, 365, 1440, t -> t.toLocalDate() + "," + (100 + t.getDayOfYear()));
        assertThatThrownBy(() -> Tables.load(folder, text, "")).isInstanceOf(Ambiguity.class);
        assertThat(24
                        * Tables.hours(Tables.load(folder, text, "readings=steps"))
                                .mean())
                .isCloseTo(283, within(1e-3));
    }

    @Test
    void monthsAreDataUnderAnyHeading() throws IOException {
        String text = "Month,Energy (kWh/day)\n"
                + Arrays.stream(Month.values()).map(month -> month + ",78\n").collect(Collectors.joining());
        assertThat(24 * Tables.hours(Tables.load(folder, text, "")).mean()).isCloseTo(78, within(1e-3));
    }

    @Test
    void aRegisterWithOnlyMonthsSaysWhichDayIsTaken() throws IOException {
        String text = "Month,Meter reading (kWh)\n"
                + IntStream.rangeClosed(0, 12)
                        .mapToObj(i -> YearMonth.of(2023, 1).plusMonths(i) + "," + (1000 + 2400 * i) + "\n")
                        .collect(Collectors.joining());
        ImportResult read = Tables.load(folder, text, "");
        assertThat(Tables.hours(read).sum()).isCloseTo(12 * 2400, within(1.0));
        assertThat(read.warnings()).map(Message::id).contains("import.register.monthly");
    }
}
