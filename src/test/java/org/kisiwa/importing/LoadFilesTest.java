package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kisiwa.importing.Tables.at;
import static org.kisiwa.importing.Tables.hours;
import static org.kisiwa.importing.Tables.kw;
import static org.kisiwa.importing.Tables.rows;
import static org.kisiwa.importing.Tables.year;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.resource.Loads;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

class LoadFilesTest {
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    private static final String GOOD = "time,load_kw\n" + year(t -> t + "," + kw(t));

    @TempDir
    Path folder;

    private static ZonedDateTime onParisClock(LocalDateTime standard) {
        return standard.atOffset(ZoneOffset.ofHours(1)).atZoneSameInstant(PARIS);
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of(
                        "one column, decimal commas",
                        "LOAD_KW\n" + year(t -> String.format(Locale.GERMANY, "%.1f", kw(t)))),
                Arguments.of("HOMER text", year(t -> Double.toString(kw(t)))),
                Arguments.of(
                        "German",
                        "Zählerstand Haus\n\nZeit;Leistung\n;kW\n"
                                + year(t -> at(t, "dd.MM.yyyy HH:mm;") + String.format(Locale.GERMANY, "%,.2f", kw(t)))
                                + "\nSumme;1\n"),
                Arguments.of(
                        "French",
                        "sep=;\r\nDate;Heure;Consommation (Wh)\r\n"
                                + year(t -> at(t, "dd/MM/yy;HH:mm;")
                                        + String.format(Locale.FRANCE, "%,.0f", 1000 * kw(t)))),
                Arguments.of(
                        "American",
                        "Date,Demand (kW),Note\n"
                                + year(t ->
                                        at(t, "M/d/yyyy h:mm a,") + String.format(Locale.US, "\"%,.1f\",ok", kw(t)))),
                Arguments.of(
                        "month names, tabs, MW",
                        "when\tload [MW]\n" + year(t -> at(t, "dd-MMM-yy HH:mm") + "\t" + kw(t) / 1000)),
                Arguments.of("newest first", "time,load_kw\n" + Village.newestFirst(year(t -> t + "," + kw(t)))),
                Arguments.of("hour ending", "time,load_kw\n" + year(t -> t.plusHours(1) + "," + kw(t))),
                Arguments.of(
                        "hours 1 to 24",
                        "month,day,hour,load_kw\n" + year(t -> at(t, "M,d,") + (t.getHour() + 1) + "," + kw(t))),
                Arguments.of(
                        "Excel serials",
                        "date,load_kw\n"
                                + year(t -> (43_466
                                                + Duration.between(Tables.START, t)
                                                                .toHours()
                                                        / 24.0
                                                - 2e-8) + "," + kw(t))),
                Arguments.of(
                        "Unix time", "timestamp,load_kw\n" + year(t -> t.toEpochSecond(ZoneOffset.UTC) + "," + kw(t))),
                Arguments.of(
                        "daylight saving",
                        "time,load_kw\n" + year(t -> onParisClock(t).toLocalDateTime() + "," + kw(t))),
                Arguments.of(
                        "daylight saving with offsets",
                        "time,load_kw\n" + year(t -> onParisClock(t).toOffsetDateTime() + "," + kw(t))),
                Arguments.of(
                        "from July, through a leap day",
                        "time,load_kw\n" + rows(LocalDateTime.of(2019, 7, 1, 0, 0), 8784, 60, t -> t + "," + kw(t))),
                Arguments.of(
                        "a leap year without dates",
                        "load_kw\n" + rows(LocalDateTime.of(2020, 1, 1, 0, 0), 8784, 60, t -> Double.toString(kw(t)))),
                Arguments.of(
                        "kWh in each quarter hour",
                        "time,energy (kWh)\n" + rows(Tables.START, 4 * 8760, 15, t -> t + "," + kw(t) / 4)),
                Arguments.of(
                        "MicroGridsPy",
                        ";1;2\n"
                                + year(t -> Duration.between(Tables.START, t).toHours()
                                        + String.format(Locale.GERMANY, ";%.1f;7", 1000 * kw(t)))),
                Arguments.of(
                        "a total beside its parts",
                        "time,Shop demand (kW),Total demand (kW)\n" + year(t -> t + ",1," + kw(t))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void givesTheSameYear(String name, String text) throws IOException {
        assertThat(hours(Tables.load(folder, text, "")).toArray())
                .containsExactly(Tables.expectedLoad().toArray(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void inAnyEncoding(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("data.csv"), GOOD.replace("load_kw", "Énergie (kWh)"), Charset.forName(charset));
        assertThat(hours(Importer.read(file, ImportOptions.of(ImportOptions.Kind.LOAD))))
                .isEqualTo(Tables.expectedLoad());
    }

    @Test
    void fromTheSheetOfAWorkbookThatHoldsData() throws IOException {
        Path file = folder.resolve("book.bin");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Meter 7");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "When");
            sheet.value(2, 2, "Load (kW)");
            for (int hour = 0; hour < ModelYear.HOURS; hour++) {
                sheet.value(hour + 3, 1, Tables.START.plusHours(hour));
                sheet.value(hour + 3, 2, kw(Tables.START.plusHours(hour)));
            }
        }
        assertThat(hours(Importer.read(file, ImportOptions.of(ImportOptions.Kind.LOAD))))
                .isEqualTo(Tables.expectedLoad());
    }

    @Test
    void aWeekIsRepeatedOnItsOwnWeekdays() throws IOException {
        ImportResult read = Tables.load(
                folder,
                "time,load_kw\n"
                        + rows(
                                LocalDateTime.of(2019, 8, 7, 0, 0),
                                168,
                                60,
                                t -> t + "," + (t.getDayOfWeek().getValue() > 5 ? 2 : 9)),
                "");
        assertThat(Wording.KEYS.ofAll(read.warnings())).anyMatch(warning -> warning.contains("repeated"));
        // The year runs on from the record into 2020, whose 4 January was a Saturday. Keeping the mean takes 0.4% off.
        assertThat(hours(read).dailyMeans().stream().limit(7).toArray())
                .containsExactly(new double[] {9, 9, 9, 2, 2, 9, 9}, within(0.04));
        Source.Profile profile = (Source.Profile) Loads.asProfile(read.applyTo(Fixtures.squareSite(""), true))
                .data()
                .get(Quantity.LOAD)
                .orElseThrow();
        assertThat(profile.weekendKw().mean()).isCloseTo(2, within(0.02));
    }

    @Test
    void rampMinutesAreAveragedAndRepeated() throws IOException {
        ImportResult read = Tables.load(
                folder,
                ",0\n"
                        + IntStream.range(0, 2 * 1440)
                                .mapToObj(i -> i + "," + (i % 60 == 0 ? 60_000 : 0))
                                .collect(Collectors.joining("\n")),
                "");
        assertThat(hours(read).toArray())
                .containsExactly(Series.constant(ModelYear.HOURS, 1).toArray(), within(1e-9));
    }

    @Test
    void shortGapsAreInterpolatedAndLongOnesTakenFromAWeekBefore() throws IOException {
        ImportResult read = Tables.load(
                folder,
                "time,load_kw\n"
                        + year(t -> t.getDayOfYear() == 20
                                ? ""
                                : t + "," + (t.getDayOfYear() == 3 && t.getHour() == 5 ? -999 : kw(t))),
                "");
        assertThat(hours(read).get(2 * 24 + 5)).isEqualTo(1108.5);
        assertThat(hours(read).get(19 * 24)).isEqualTo(1413.5);
        assertThat(Wording.KEYS.ofAll(read.warnings()))
                .hasSize(2)
                .contains("Load: gaps of 25 hours were filled, 1 by interpolation and 24 from similar days.")
                .anyMatch(warning -> warning.contains("megawatts"));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("time,load\n" + year(t -> t + ",5"), "--unit"),
                Arguments.of(
                        "time,house load (kW),shop load (kW)\n" + year(t -> t + ",5,6"),
                        "house load (kW), shop load (kW)"),
                Arguments.of("time;load_kw\n" + year(t -> t + ";1,234"), "--decimal"),
                Arguments.of("load_kw\n" + "5\n".repeat(672), "--step"),
                Arguments.of("load_kw\n" + year(t -> "" + t.getHour()).repeat(2), "several years"),
                Arguments.of("load_kw\n" + "5\n".repeat(8759), "8,759 rows"),
                Arguments.of("load_kw\n5\nfive\n" + "5\n".repeat(8758), "Line 3"),
                Arguments.of("load_kw\n" + "5\n".repeat(8759) + "-5", "Line 8761"),
                Arguments.of(GOOD.replace("2019-01-01T00:00,1053.5", "2019-01-01T00:00,#DIV/0!"), "Line 2"),
                Arguments.of(GOOD.replace("2019-02-28T01", "2019-02-30T01"), "does not exist"),
                Arguments.of(GOOD + GOOD.replace(".5", ".7"), "repeat an earlier time with another reading"),
                Arguments.of(
                        "time,load_kw\n" + year(t -> t + "," + (t.getDayOfMonth() < 8 ? "NaN" : "5")), "--max-gaps 24"),
                Arguments.of("time,power (kW)\n" + year(t -> t + "," + t.getDayOfYear()), "running total"),
                Arguments.of(
                        "date,load_kw\n" + rows(Tables.START, 365, 1440, t -> t.toLocalDate() + ",5"),
                        "more than an hour apart"),
                Arguments.of("time,ghi_w_m2\n" + year(t -> t + ",5"), "--column"),
                Arguments.of("", "empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void isRefusedWithTheCause(String text, String phrase) {
        assertThatThrownBy(() -> Tables.load(folder, text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("data.txt", phrase);
    }

    @Test
    void optionsSettleWhatWasAskedAbout() throws IOException {
        assertThat(Tables.load(folder, "time;a;b\n" + year(t -> t + ";7;1,234"), "column=b unit=W decimal=point")
                        .mean(Quantity.LOAD))
                .isCloseTo(1.234, within(1e-12));
        assertThat(Tables.load(folder, "kWh\n" + "5\n".repeat(672), "step=15").mean(Quantity.LOAD))
                .isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "Load (K W),kW",
        "Load (kW h),kWh",
        "Load (kW-h),kWh",
        "Load (k Wh),kWh",
        "Load (W h),Wh",
        "Load (M W),MW",
        "Load kilowatt-hours,kWh",
        "Load kW hourly,kW",
        "Peak W,W"
    })
    void aSpaceInsideASymbolDoesNotChangeTheUnit(String heading, String unit) {
        assertThat(Units.find(Quantity.LOAD, heading).orElseThrow().symbol()).isEqualTo(unit);
    }
}
