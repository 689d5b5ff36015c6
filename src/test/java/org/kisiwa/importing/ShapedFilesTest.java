package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.time.Series;

class ShapedFilesTest {
    private static final String MONTHS = ",Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

    @TempDir
    Path folder;

    private static double kw(LocalDateTime time) {
        return Village.kw(time);
    }

    private static String oneDay(Function<LocalDateTime, String> row) {
        return Tables.rows(Village.START, 24, 60, row);
    }

    private static String months(Function<YearMonth, String> row) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> row.apply(YearMonth.of(2023, month)))
                .collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> shapes() {
        return Stream.concat(days(), records());
    }

    private static Stream<Arguments> days() {
        return Stream.of(
                Arguments.of(
                        "day by hour",
                        "unit=kW",
                        "Date" + Village.day(60, LocalDateTime::toLocalTime) + "\n"
                                + Village.rows(1440, d -> d.toLocalDate() + Village.day(60, Village::kw))),
                Arguments.of(
                        "day by the quarter-hour's end, with totals",
                        "",
                        "Energy in kWh\nDate"
                                + Village.day(15, t -> t.plusMinutes(15).toLocalTime()) + ",Total\n"
                                + Village.rows(1440, d -> d.toLocalDate() + Village.day(15, t -> kw(t) / 4) + ",78")
                                + "Total" + Village.day(15, t -> 7 * kw(t))),
                Arguments.of(
                        "meter and day by numbered hour",
                        "unit=kWh",
                        "Meter,Date" + Village.day(60, t -> "H" + (t.getHour() + 1)) + "\n"
                                + Village.rows(
                                        1440,
                                        2,
                                        (d, m) -> m + "," + d.toLocalDate() + Village.day(60, t -> kw(t) / 2))),
                Arguments.of(
                        "hour by month",
                        "unit=kW",
                        "Hour" + MONTHS + "\n" + oneDay(t -> t.getHour() + ("," + kw(t)).repeat(12))),
                Arguments.of(
                        "month by hour",
                        "",
                        "kW" + Village.day(60, LocalDateTime::getHour) + "\n"
                                + months(month -> month.getMonth() + Village.day(60, Village::kw))),
                Arguments.of(
                        "hour by kind of day",
                        "",
                        "Hour,Weekday (kW),Weekend (kW)\n" + oneDay(t -> t.getHour() + 1 + ("," + kw(t)).repeat(2))),
                Arguments.of(
                        "four days of hours",
                        "",
                        "hour,kW\n" + oneDay(t -> t.getHour() + "," + kw(t)).repeat(4)),
                Arguments.of(
                        "a day from 06:00",
                        "",
                        "time,kW\n"
                                + Tables.rows(Village.START.plusHours(6), 24, 60, t -> t.toLocalTime() + "," + kw(t))),
                Arguments.of(
                        "three evenings in 55 hours",
                        "",
                        "time,kW\n" + Tables.rows(Village.START.plusHours(17), 330, 10, t -> t + "," + kw(t))));
    }

    private static Stream<Arguments> records() {
        String plain = Village.rows(60, t -> t + "," + kw(t));
        return Stream.of(
                Arguments.of(
                        "settings under the heading",
                        "",
                        "Name,Load (kW)\nQuantity,1\nTariff,30\n"
                                + Village.rows(60, t -> Tables.at(t, "d-MMM HH:mm,") + kw(t))),
                Arguments.of(
                        "the unit among settings",
                        "",
                        "From,2023-03-06\nTo,2023-04-02\nUnit,Wh\n\nTime,Value\n"
                                + Village.rows(60, t -> t + "," + 1000 * kw(t))),
                Arguments.of(
                        "merged headings",
                        "column=all",
                        ",Homes,,Mill,\ntime,kW,V,kW,V\n"
                                + Village.rows(60, t -> t + ("," + kw(t) / 2 + ",230").repeat(2))),
                Arguments.of(
                        "overlapping downloads",
                        "",
                        "time,Load\n,kW\n" + plain + "\ntime,Load\n,kW\n"
                                + plain.substring(0, plain.indexOf("2023-03-13"))),
                Arguments.of(
                        "a late start",
                        "column=a",
                        "time,a (kW),b (kW)\n" + Tables.rows(Village.START.minusDays(300), 7200, 60, t -> t + ",,")
                                + plain),
                Arguments.of(
                        "many words",
                        "",
                        "From (date);From (time);Kind;Register;Volume;Unit;Status;Note\n"
                                + Village.rows(
                                        15,
                                        t -> Tables.at(t, "dd/MM/yyyy;HH:mm")
                                                + String.format(
                                                        Locale.GERMANY,
                                                        ";Digital meter;Offtake;%.3f;kWh;Validated;",
                                                        kw(t) / 4))),
                Arguments.of(
                        "starts beside ends",
                        "",
                        "Start time,End time,kWh\n" + Village.rows(60, t -> t + "," + t.plusHours(1) + "," + kw(t))),
                Arguments.of(
                        "ranges of time",
                        "",
                        "Date,Time,kWh\n"
                                + Village.rows(
                                        60,
                                        t -> Tables.at(t, "yyyy-MM-dd,HH:mm-")
                                                + t.plusHours(1).toLocalTime() + "," + kw(t))),
                Arguments.of(
                        "a step that changes",
                        "",
                        "time,kWh\n" + Village.rows(15, t -> t + "," + kw(t) / 4)
                                + Tables.rows(Village.START.plusDays(28), 168, 60, t -> t + "," + kw(t))),
                Arguments.of(
                        "a clock that wanders",
                        "",
                        "time,kWh\n" + Village.rows(15, t -> t.plusMinutes(t.hashCode() % 3) + "," + kw(t) / 4)),
                Arguments.of(
                        "twenty seconds",
                        "",
                        "time,Wh\n"
                                + Tables.rows(
                                        Village.START,
                                        1440,
                                        1,
                                        t -> Stream.of(":00,", ":10,", ":20,")
                                                .map(second -> t + second + kw(t) / 0.18)
                                                .collect(Collectors.joining("\n")))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void givesTheLoad(String name, String options, String text) throws IOException {
        Village.assertEveryHour(Tables.load(folder, text, options));
    }

    static Stream<Arguments> totals() {
        // Each month's load is its number, in kW.
        Function<YearMonth, Integer> kwh = month -> 24 * month.getMonthValue() * month.lengthOfMonth();
        return Stream.of(
                Arguments.of(
                        "days",
                        "Date,kWh\n"
                                + Tables.rows(
                                        LocalDateTime.of(2023, 1, 1, 0, 0),
                                        365,
                                        1440,
                                        t -> t.toLocalDate() + "," + 24 * t.getMonthValue())),
                Arguments.of(
                        "months by name",
                        "Month,Energy sold (kWh),Revenue\n"
                                + months(month -> month.getMonth() + "," + kwh.apply(month) + ",5") + "\nTotal,9,9"),
                Arguments.of(
                        "ends of months",
                        "Date,kWh\n" + months(month -> month.atEndOfMonth() + "," + kwh.apply(month))),
                Arguments.of(
                        "a day's mean",
                        "Month,Load (kWh/day)\n" + months(month -> month + "," + 24 * month.getMonthValue())),
                Arguments.of("no dates", "kWh\n" + months(month -> "" + kwh.apply(month))),
                Arguments.of(
                        "customers by month",
                        "Sales in kWh\nCustomer" + MONTHS + "\n"
                                + Stream.of("Ann,", "Ben,")
                                        .map(name -> name
                                                + months(month -> "" + kwh.apply(month) / 2)
                                                        .replace('\n', ','))
                                        .collect(Collectors.joining("\n"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("totals")
    void totalsKeepTheirAmountsAndBorrowAShape(String name, String text) throws IOException {
        // Totals that only grow could be a register's readings.
        ImportResult read = Tables.load(folder, text, "readings=steps");
        assertThat(Tables.hours(read).monthlyMeans().toArray())
                .containsExactly(Series.generate(12, month -> month + 1).toArray(), within(1e-6));
        assertThat(Tables.hours(read).get(20)).isGreaterThan(2);
        assertThat(Village.notes(read)).contains("the peak is an assumption");
        assertThat(Tables.hours(Tables.load(folder, text, "readings=steps shape=flat"))
                        .max())
                .isCloseTo(12, within(1e-6));
    }

    @Test
    void totalsTakeTheShapeOfTheProjectsLoad() throws IOException {
        Path file = Files.writeString(
                folder.resolve("bills.csv"), "Date,kWh\n" + Village.rows(1440, t -> t.toLocalDate() + ",78"));
        ImportOptions options = ImportOptions.of(ImportOptions.Kind.LOAD);
        Series present = Series.generate(24, hour -> 5 * kw(Village.START.plusHours(hour)));
        Village.assertEveryHour(
                Importer.read(file, options.withLoad(options.load().withPresentDay(Optional.of(present)))));
    }

    @Test
    void eachMonthKeepsItsOwnTypicalDay() throws IOException {
        String text = "Month,Hour,kW\n"
                + months(month -> oneDay(t -> month.getMonthValue() + "," + t.getHour() + "," + month.getMonthValue()));
        assertThat(Tables.hours(Tables.load(folder, text, "")).monthlyMeans())
                .isEqualTo(Series.generate(12, month -> month + 1));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        "hours repeat, once for each value of \"season\"",
                        "hour,season,kW\n" + oneDay(t -> t.getHour() + ",dry,1") + oneDay(t -> t.getHour() + ",wet,2")),
                Arguments.of(
                        "day first or month first",
                        "Date,kWh\n" + months(month -> "01/%02d/2023,9".formatted(month.getMonthValue()))),
                Arguments.of(
                        "do not make one whole day",
                        "Date" + Village.day(60, LocalDateTime::toLocalTime).replace(",23:00", "") + "\n"
                                + Village.rows(1440, d -> d.toLocalDate() + ",1".repeat(23))),
                Arguments.of(
                        "often below zero", "time,Net power (kW)\n" + Village.rows(60, t -> t + "," + (kw(t) - 2))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void isRefusedWithTheCause(String cause, String text) {
        assertThatThrownBy(() -> Tables.load(folder, text, "")).hasMessageContaining(cause);
    }

    @Test
    void outagesAreReportedAndCanBeFilled() throws IOException {
        String text =
                "time,kW\n" + Village.rows(60, t -> t + "," + (t.getDayOfMonth() == 9 && t.getHour() > 8 ? 0 : kw(t)));
        ImportResult kept = Tables.load(folder, text, "");
        assertThat(Village.notes(kept)).contains("for 15 hours from 9 Mar 09:00", "--outages fill");
        assertThat(Tables.hours(kept).min()).isZero();
        Village.assertEveryHour(Tables.load(folder, text, "outages=fill"));
    }

    @Test
    void theNightsOfAnEveningGridAreNoOutages() throws IOException {
        ImportResult read = Tables.load(
                folder, "time,kW\n" + Village.rows(60, t -> t + "," + (t.getHour() < 18 ? 0 : 6)), "outages=fill");
        assertThat(24 * read.mean(Quantity.LOAD)).isCloseTo(36, within(1e-9));
        assertThat(read.idle()).contains(ImportOption.OUTAGES);
    }

    @Test
    void aLoneSpikeIsPointedOut() throws IOException {
        String text = "time,W\n"
                + Village.rows(60, t -> t + "," + (t.equals(Village.START.plusHours(30)) ? 65_535 : 1000 * kw(t)));
        assertThat(Village.notes(Tables.load(folder, text, ""))).contains("65.5 kW on 7 Mar 06:00");
    }

    @Test
    void aNamedZonesSummerTimeIsRemoved() throws IOException {
        String text = "Time zone: Europe/Paris\ntime,kW\n"
                + Tables.rows(LocalDateTime.of(2023, 7, 3, 0, 0), 168, 60, t -> t.plusHours(1) + "," + kw(t));
        Village.assertEveryHour(Tables.load(folder, text, "stamps=start"));
    }
}
