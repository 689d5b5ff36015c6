package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

class FlowFilesTest {
    private static final ImportOptions.Kind FLOW = ImportOptions.Kind.FLOW;

    @TempDir
    Path folder;

    /** A flow that tells its own date. */
    private static double flow(LocalDateTime day) {
        return day.getMonthValue() + day.getDayOfMonth() / 100.0;
    }

    private static String days(int count, Function<LocalDateTime, String> row) {
        return Tables.rows(Tables.START, count, 1440, row);
    }

    private static String record(String column) {
        return "date," + column + "\n" + days(365, day -> day.toLocalDate() + "," + flow(day));
    }

    private ImportResult read(String text, String options) throws IOException {
        return Tables.read(folder, FLOW, text, options);
    }

    private static Series hours(ImportResult read) {
        return read.hours(Quantity.RIVER_FLOW).orElseThrow();
    }

    private static void assertEachDayHolds(ImportResult read) {
        double[] expected = IntStream.range(0, 8760)
                .mapToDouble(hour -> flow(Tables.START.plusHours(hour)))
                .toArray();
        assertThat(hours(read).toArray()).containsExactly(expected, within(1e-9));
    }

    private static List<String> ids(ImportResult read) {
        return read.warnings().stream().map(Message::id).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd",
                "dd/MM/yyyy",
                "M/d/yyyy",
                "d MMM yyyy",
                "yyyyMMdd",
                "yyyy-MM-dd '09:00'",
                "yyyy-MM-dd'T23:00Z'"
            })
    void eachDaysValueHoldsFromMidnightToMidnight(String dates) throws IOException {
        assertEachDayHolds(read(
                "date,flow_m3_s\n" + days(365, day -> Tables.at(day, dates) + "," + flow(day)), "utc-offset=3"));
    }

    @Test
    void daysMayBeInThreeColumnsOrHaveNoDates() throws IOException {
        assertEachDayHolds(read(
                "Year,Month,Day,Q (m3/s)\n" + days(365, day -> Tables.at(day, "yyyy,M,d,") + flow(day)), ""));
        ImportResult undated = read(days(365, day -> "" + flow(day)), "unit=m3/s");
        assertEachDayHolds(undated);
        assertThat(ids(undated)).containsExactly("import.flow.undated");
    }

    @Test
    void aUnitAboveTheTableIsTakenAndTheFileIsKnownAsAFlow() throws IOException {
        String text = "# River: Example\n# Unit of measure: m³/s\nYYYY-MM-DD;hh:mm; Value\n"
                + days(365, day -> day.toLocalDate() + ";--:--; " + flow(day));
        assertEachDayHolds(read(text, ""));
        assertThat(Importer.kindOf(folder.resolve("data.txt"))).isEqualTo(FLOW);
    }

    @Test
    void hoursStayHours() throws IOException {
        Series read =
                hours(read("time,Streamflow [L/s]\n" + Tables.year(time -> time + "," + (100 + time.getHour())), ""));
        assertThat(List.of(read.get(0), read.get(23), read.get(8759))).containsExactly(0.1, 0.123, 0.123);
    }

    @Test
    void aRowOfUnitsIsReadAndAnEarlyBadCellIsNamed() throws IOException {
        assertEachDayHolds(read(record("Discharge\n,m3/s"), ""));
        assertThatThrownBy(() -> read(record("Q (m3/s)").replace(",1.02", ",#DIV/0!"), ""))
                .hasMessageContainingAll("Line 3", "not a number");
    }

    /** A cubic foot is 28.316846592 litres. */
    @ParameterizedTest
    @CsvSource({
        "Discharge (m³/s), 1",
        "Q_cumecs, 1",
        "Débit (l/s), 0.001",
        "streamflow_cfs, 0.028316846592",
        "Flow ft3/s, 0.028316846592",
        "Mutunguru m3 s-1, 1"
    })
    void namesAndUnitsAreKnownAlsoInAFileGivenAsWeather(String column, double factor) throws IOException {
        for (ImportOptions.Kind kind : List.of(FLOW, ImportOptions.Kind.WEATHER)) {
            ImportResult read = Tables.read(folder, kind, record(column), "");
            assertThat(hours(read).get(0)).isCloseTo(1.01 * factor, within(1e-11));
            assertThat(read.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Discharge, UNIT",
        "Q, UNIT",
        "Value, UNIT",
        "Discharge (l/s/km2), UNIT",
        "Flow (1000 m3/s), UNIT",
        "Battery discharge, COLUMN",
        "Discharge (kW), COLUMN",
        "Discharge (A), COLUMN",
        "Power flow, COLUMN",
        "Q (kvar), COLUMN",
        "Air flow (m3/s), COLUMN",
        "Discharge (mm/day), COLUMN",
        "Water level (m), COLUMN"
    })
    void whatIsInDoubtIsAsked(String column, ImportOption asked) {
        assertThatThrownBy(() -> read(record(column), ""))
                .isInstanceOfSatisfying(
                        Ambiguity.class,
                        doubt -> assertThat(doubt.question().option()).isEqualTo(asked));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "-1", "9999", "NA", ""})
    void aGapIsBridgedDayByDay(String mark) throws IOException {
        ImportResult read = read(
                "date,Q (m3/s)\n"
                        + days(
                                365,
                                day -> day.toLocalDate() + ","
                                        + (day.getDayOfYear() <= 10 ? "2" : day.getDayOfYear() <= 13 ? mark : "6")),
                "");
        assertThat(IntStream.of(9, 10, 11, 12, 13).mapToObj(day -> hours(read).get(24 * day + 23)))
                .containsExactly(2.0, 3.0, 4.0, 5.0, 6.0);
        assertThat(Wording.KEYS.of(read.warnings().get(0))).contains("missing for 3 days");
    }

    @Test
    void aMissingMonthIsNotFilledUnasked() throws IOException {
        String text =
                "date,Q (m3/s)\n" + days(365, day -> day.toLocalDate() + (day.getMonthValue() == 8 ? ",-999" : ",2"));
        assertThatThrownBy(() -> read(text, "")).isInstanceOf(Ambiguity.class).hasMessageContaining("31 days");
        assertThat(hours(read(text, "max-gaps=9")).mean()).isEqualTo(2);
    }

    @Test
    void ofSeveralYearsTheUsualOneIsReadAndTheDriestIsNamed() throws IOException {
        Map<Integer, Integer> flows = Map.of(2019, 9, 2020, 4, 2021, 1);
        String text = "date,Q (m3/s)\n" + days(1096, day -> day.toLocalDate() + "," + flows.get(day.getYear()));
        ImportResult read = read(text, "");
        assertThat(hours(read).mean()).isEqualTo(4);
        assertThat(read.warnings()).map(Wording.KEYS::of).anyMatch(words -> words.contains("2021, had 25"));
        assertThat(hours(read(text, "year=2021")).mean()).isEqualTo(1);
    }

    @Test
    void withoutAWholeYearTheFullestIsRead() throws IOException {
        String text = "date,Q (m3/s)\n"
                + days(
                        731,
                        day -> day.toLocalDate()
                                + (day.getDayOfYear() % (day.getYear() == 2019 ? 2 : 8) == 0
                                        ? ",-999"
                                        : "," + (day.getYear() - 2018)));
        assertThat(hours(read(text, "max-gaps=15")).mean()).isEqualTo(2);
    }

    @Test
    void monthlyMeansAndPartsOfAYearAreRefused() {
        String months = IntStream.range(0, 24)
                .mapToObj(month -> Tables.START.plusMonths(month).toLocalDate() + ",2\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("date,Q (m3/s)\n" + months, "")).hasMessageContaining("hydro.monthlyFlowM3S");
        assertThatThrownBy(() -> read("date,Q (m3/s)\n" + days(90, day -> day.toLocalDate() + ",2"), ""))
                .hasMessageContaining("covers 90 days");
    }

    @Test
    void weatherAndLoadFilesGainNoRiver() throws IOException {
        ImportResult weather = Tables.weather(
                folder,
                "time,ghi_w_m2,Discharge,Flow (L/s)\n" + Tables.year(time -> time + "," + Tables.sun(time) + ",5,7"),
                "");
        assertThat(weather.sources()).containsOnlyKeys(Quantity.GHI);
        assertThat(ids(weather)).containsExactly("import.flow.notRead");
        String meter = "time,Power flow (kW)\n" + Tables.year(time -> time + "," + Tables.kw(time));
        assertThat(Tables.hours(Tables.load(folder, meter, ""))).isEqualTo(Tables.expectedLoad());
        assertThat(Importer.kindOf(folder.resolve("data.txt"))).isEqualTo(ImportOptions.Kind.LOAD);
    }
}
