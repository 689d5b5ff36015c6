package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.time.ModelYear;

class SummedFilesTest {
    private static final String CUSTOMERS = "time,Household load (kW),Mill (kW),Clinic (W)\n"
            + Village.rows(60, t -> t + "," + 0.5 * kw(t) + "," + 0.25 * kw(t) + "," + 250 * kw(t));
    private static final String LATE_METER = "meter,time,kW\n"
            + Village.rows(
                    60,
                    2,
                    (t, m) -> m == 0 && t.isBefore(Village.START.plusDays(14))
                            ? ""
                            : "M" + m + "," + t + "," + kw(t) / 2);

    @TempDir
    Path folder;

    private static double kw(LocalDateTime time) {
        return Village.kw(time);
    }

    private static String phases(LocalDateTime time) {
        return "," + 500 * kw(time) + "," + 300 * kw(time) + "," + 200 * kw(time);
    }

    static Stream<Arguments> sums() {
        return Stream.of(
                Arguments.of(
                        "3 columns are added up",
                        "",
                        "time,Load L1 (W),Load L2 (W),Load L3 (W),Load voltage (V)\n"
                                + Village.rows(60, t -> t + phases(t) + ",230")),
                Arguments.of(
                        "is read as the total",
                        "",
                        "time,L1 (W),L2 (W),L3 (W),Total (W)\n"
                                + Village.rows(60, t -> t + phases(t) + "," + 1000 * kw(t))),
                Arguments.of(
                        "3 columns are added up",
                        "",
                        "timestamp,System,System,System\nAfrica/Nairobi (+03:00),AC Consumption L1,AC Consumption L2,AC Consumption L3\n,W,W,W\n"
                                + Village.rows(15, t -> t + ":07" + phases(t))),
                Arguments.of("3 columns are added up", "column=all", CUSTOMERS),
                Arguments.of("3 columns are added up", "column=B column=Mill column=#4", CUSTOMERS),
                Arguments.of(
                        "3 columns are added up",
                        "column=all unit=W",
                        "time,1001,1002,1003\n" + Village.rows(60, t -> t + phases(t))),
                Arguments.of(
                        "are not read: \"Mill (kW)\"",
                        "",
                        "time,Load (kW),Mill (kW)\n" + Village.rows(60, t -> t + "," + kw(t) + ",1")),
                Arguments.of(
                        "counts as zero",
                        "",
                        "time,Genset to consumers,PV to battery,PV to consumers\n,kWh,kWh,kWh\n"
                                + Village.rows(
                                        60,
                                        t -> t + (t.getDayOfMonth() % 3 == 0 ? "," + kw(t) + ",," : ",,2," + kw(t)))),
                Arguments.of(
                        "Unmet Electrical Load",
                        "",
                        "Time,PV Power Output,AC Primary Load,AC Primary Load Served,Unmet Electrical Load\n,kW,kW,kW,kW\n"
                                + Village.rows(60, t -> t + ",9," + kw(t) + ",1," + (kw(t) - 1))),
                Arguments.of(
                        "4 meters are added up",
                        "",
                        "id,meter,heartbeatStart,kilowattHours\n"
                                + Village.rows(
                                        15,
                                        4,
                                        (t, m) -> (4 * t.toEpochSecond(ZoneOffset.UTC) + m) + "," + (70 + m) + "," + t
                                                + "," + kw(t) / 16)),
                Arguments.of(
                        "3 meters are added up",
                        "",
                        "time,meter,Power (kW)\n"
                                + Village.rows(15, 3, (t, m) -> t.plusMinutes(5L * m) + ",M" + m + "," + kw(t) / 3)),
                Arguments.of(
                        "40 meters are added up",
                        "",
                        "time,customer,Wh\n"
                                + Village.rows(60, 40, (t, m) -> t.plusSeconds(m + 1L) + ",C" + m + "," + 25 * kw(t))),
                Arguments.of(
                        "\"M0\", with 96.4%",
                        "",
                        "meter,time,kW\n"
                                + Village.rows(
                                        60,
                                        2,
                                        (t, m) -> m == 0 && t.getDayOfMonth() == 9
                                                ? ""
                                                : "M" + m + "," + t + "," + kw(t) / 2)),
                Arguments.of(
                        "2 meters are added up",
                        "",
                        "meter,time,kWh\n" + Village.rows(60, t -> "A," + t + "," + kw(t) / 2)
                                + Village.rows(15, t -> "B," + t + "," + kw(t) / 8)),
                Arguments.of(
                        "2 meters are added up",
                        "",
                        "meter,time,kW\n" + Village.rows(60, 2, (t, m) -> "\"1,00" + m + "\"," + t + "," + kw(t) / 2)),
                Arguments.of("adds 33.3%", "blanks=extend", LATE_METER));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("sums")
    void givesTheLoadAndSaysHow(String note, String options, String text) throws IOException {
        ImportResult read = Tables.load(folder, text, options);
        Village.assertEveryHour(read);
        assertThat(Village.notes(read)).contains(note);
    }

    static Stream<Arguments> questions() {
        return Stream.of(
                Arguments.of("\"all\" adds them up", "column=all", CUSTOMERS),
                Arguments.of(
                        "\"Total\" may not be part",
                        "meter=not:Total",
                        "time,meter,kW\n"
                                + Village.rows(
                                        60,
                                        3,
                                        (t, m) -> t + (m == 2 ? ",Total," + kw(t) : ",M" + m + "," + kw(t) / 2))),
                Arguments.of(
                        "\"Injection\" may not be part",
                        "meter=Offtake",
                        "time,Register,Volume,Unit\n"
                                + Village.rows(
                                        60, 2, (t, m) -> t + (m == 0 ? ",Offtake," + kw(t) : ",Injection,1") + ",kWh")),
                Arguments.of(
                        "different units",
                        "meter=W",
                        "time,value,unit\n"
                                + Village.rows(60, 2, (t, m) -> t + (m == 0 ? "," + 1000 * kw(t) + ",W" : ",230,V"))),
                Arguments.of(
                        "\"who\" divides",
                        "meter=all",
                        "time,who,kW\n"
                                + Village.rows(15, 3, (t, m) -> t.plusMinutes(5L * m) + ",x" + m + "," + kw(t) / 3)),
                Arguments.of(
                        "\"site\" divides",
                        "meter=North",
                        "site,meter,time,kW\n"
                                + Village.rows(
                                        60,
                                        4,
                                        (t, m) -> (m < 2 ? "North" : "South") + ",M" + m + "," + t + "," + kw(t) / 2)),
                Arguments.of(
                        "3,900 kWh a day",
                        "unit=Wh",
                        "time,meter,kWh\n" + Village.rows(60, 20, (t, m) -> t + ",M" + m + "," + 50 * kw(t))),
                Arguments.of(
                        "--blanks",
                        "blanks=fill",
                        "meter,time,kW\n"
                                + Village.rows(
                                        60,
                                        2,
                                        (t, m) -> m == 0 && t.getDayOfMonth() % 3 == 1 && t.getMonthValue() == 3
                                                ? ""
                                                : "M" + m + "," + t + "," + kw(t) / 2)),
                Arguments.of(
                        "Grid consumption",
                        "column=B column=C",
                        "time,Grid consumption (kW),PV (kW)\n" + Village.rows(60, t -> t + ",1," + (kw(t) - 1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("questions")
    void asksWhatIsOpen(String question, String answer, String text) throws IOException {
        assertThatThrownBy(() -> Tables.load(folder, text, ""))
                .isInstanceOf(Ambiguity.class)
                .hasMessageContaining(question);
        Village.assertEveryHour(Tables.load(folder, text, answer));
    }

    @Test
    void aMeterThatJoinsLateCountsOnlyFromThen() throws IOException {
        ImportResult read = Tables.load(folder, LATE_METER, "");
        assertThat(ModelYear.HOURS * read.mean(Quantity.LOAD)).isCloseTo(0.75 * Village.YEAR_KWH, within(5.0));
        assertThat(Village.notes(read)).contains("33.3% higher");
    }

    @Test
    void aMainMeterAmongItsCustomersIsPointedOut() throws IOException {
        String text = "time,meter,kW\n" + Village.rows(60, 6, (t, m) -> t + ",M" + m + "," + kw(t) / (m == 5 ? 1 : 5));
        assertThat(Village.notes(Tables.load(folder, text, "")))
                .contains("\"M5\" has about as much load as all the others");
    }

    @Test
    void progressRisesToTheEndAndAnInterruptionCancels() throws IOException {
        Path file = Files.writeString(
                folder.resolve("meters.csv"), "time,meter,kW\n" + Village.rows(15, 20, (t, m) -> t + ",M" + m + ",1"));
        ImportOptions options = ImportOptions.of(ImportOptions.Kind.LOAD);
        List<Double> shares = new ArrayList<>();
        Importer.read(file, options, shares::add);
        assertThat(shares).anyMatch(share -> share > 0.3 && share < 0.7).endsWith(1.0);
        shares.clear();
        assertThatThrownBy(() -> Importer.read(file, options, share -> {
                    shares.add(share);
                    if (share > 0.5) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(shares).allMatch(share -> share < 0.7);
    }
}
