package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.importing.option.Ambiguity;

class RegisterFilesTest {
    private static final LocalDateTime CHANGE = Village.START.plusDays(9).plusHours(10);

    @TempDir
    Path folder;

    private static String register(String name, int stepMinutes, Function<LocalDateTime, Object> reading) {
        return "time," + name + "\n" + Village.rows(stepMinutes, t -> t + "," + reading.apply(t));
    }

    private static double total(LocalDateTime time) {
        return 9000 + Village.kwhSinceStart(time);
    }

    private static double today(LocalDateTime time) {
        return Village.kwh(time.toLocalDate().atStartOfDay(), time);
    }

    private static boolean inGap(LocalDateTime time) {
        return time.isAfter(CHANGE) && time.isBefore(CHANGE.plusHours(30));
    }

    static Stream<Arguments> registers() {
        return Stream.of(
                Arguments.of("running total", register("Energy (kWh)", 60, RegisterFilesTest::total)),
                Arguments.of(
                        "running total",
                        "time,Wh\n" + Village.newestFirst(Village.rows(15, t -> t + "," + 1000 * total(t)))),
                Arguments.of("from zero 27 times", register("Daily Consumption(kWh)", 5, RegisterFilesTest::today)),
                Arguments.of(
                        "from zero once",
                        register(
                                "kWh",
                                60,
                                t -> t.getMonthValue() == 3
                                        ? total(t)
                                        : Village.kwh(t.withDayOfMonth(1).withHour(0), t))),
                Arguments.of("highest number to zero once", register("kWh", 15, t -> (90_000 + total(t)) % 100_000)),
                Arguments.of("jumps once", register("kWh", 60, t -> total(t) + (t.isAfter(CHANGE) ? 400 : 0))),
                Arguments.of("jumps once", register("kWh", 60, t -> total(t) - (t.isAfter(CHANGE) ? 7000 : 0))),
                Arguments.of("For 30 hours without readings", register("kWh", 15, t -> inGap(t) ? "" : total(t))),
                Arguments.of("from zero 26 times", register("Today (kWh)", 15, t -> inGap(t) ? "" : today(t))),
                Arguments.of(
                        "catches up",
                        register(
                                "kWh",
                                15,
                                t -> inGap(t) || (t.getHour() % 12 == 2 && t.getMinute() == 30) ? 0 : total(t))),
                Arguments.of("catches up", register("kWh", 15, t -> total(inGap(t) ? CHANGE : t))),
                Arguments.of(
                        "too few digits",
                        register("kWh", 5, t -> Math.floor(total(t) + 1e-9)) + Village.START.plusDays(28) + ","
                                + (9000 + 28 * 78)),
                Arguments.of(
                        "Only the import is read",
                        register("Import (kWh),Export (kWh)", 60, t -> total(t) + "," + total(t) / 9)),
                Arguments.of(
                        "2 columns are added up",
                        register("Tariff 1 (kWh),Tariff 2 (kWh)", 60, t -> total(t) + ",4321.5")),
                Arguments.of(
                        "2 series are added up",
                        register(
                                "Meter serial,kWh",
                                60,
                                t -> t.isAfter(CHANGE) ? "17," + (total(t) - 9000) : "5," + total(t))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("registers")
    void givesTheLoadAndSaysHow(String note, String text) throws IOException {
        ImportResult read = Tables.load(folder, text, "");
        Village.assertEveryHour(read);
        assertThat(Village.notes(read)).contains(note);
    }

    @Test
    void aSawToothWithoutATellingNameIsAskedAbout() throws IOException {
        String text = register("Energy (kWh)", 60, RegisterFilesTest::today);
        assertThatThrownBy(() -> Tables.load(folder, text, ""))
                .isInstanceOf(Ambiguity.class)
                .hasMessageContaining("--readings");
        Village.assertEveryHour(Tables.load(folder, text, "readings=register"));
        assertThat(Tables.hours(Tables.load(folder, text, "readings=steps")).max())
                .isCloseTo(72, within(1e-9));
    }

    @Test
    void aRegisterThatIsOftenZeroIsNotTakenForSteps() throws IOException {
        String text = register("Energy (kWh)", 15, t -> t.getMinute() == 30 ? 0 : total(t));
        assertThatThrownBy(() -> Tables.load(folder, text, "")).hasMessageContaining("--readings");
        Village.assertEveryHour(Tables.load(folder, text, "readings=register"));
    }

    @Test
    void aRareLargeUseIsNoChangedMeter() throws IOException {
        // A 1 kW iron, for one hour, in a home that draws a hundredth of the village's load.
        ImportResult read = Tables.load(
                folder,
                register(
                        "kWh",
                        15,
                        t -> total(t) / 100
                                + Math.max(
                                        0,
                                        Math.min(
                                                1,
                                                (double) Duration.between(CHANGE, t)
                                                                .toMinutes()
                                                        / 60))),
                "");
        assertThat(Tables.hours(read).max()).isCloseTo(1.03, within(1e-6));
    }
}
