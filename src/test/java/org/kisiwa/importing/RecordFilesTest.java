package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Records;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

class RecordFilesTest {
    private static final ImportOptions WEATHER = ImportOptions.of(ImportOptions.Kind.WEATHER);

    @TempDir
    Path folder;

    private Path threeYears() throws IOException {
        return Records.write(folder.resolve("record.csv"), 2018, 0.8, 0.9, 1);
    }

    private static Source.Hourly hourly(ImportResult reading, Quantity quantity) {
        return (Source.Hourly) reading.data().get(quantity).orElseThrow();
    }

    private Path edited(String pattern, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("edited.csv"), Files.readString(threeYears()).replaceAll(pattern, replacement));
    }

    @Test
    void eachYearIsKeptAsItWouldBeReadOnItsOwn() throws IOException {
        Path file = threeYears();
        ImportOptions shifted = WEATHER.with(ImportOption.SHIFT, "1");
        ImportResult all = Importer.read(file, shifted);
        for (Quantity quantity : Quantity.MONTHLY) {
            assertThat(hourly(all, quantity).years()).containsExactly(2018, 2019, 2020);
            IntFunction<Series> alone = year -> hourly(
                            Importer.read(file, shifted.with(ImportOption.YEAR, Integer.toString(year))), quantity)
                    .values();
            assertThat(hourly(all, quantity).values()).isEqualTo(alone.apply(2019));
            assertThat(hourly(all, quantity).otherYears())
                    .isEqualTo(Map.of(2018, alone.apply(2018), 2020, alone.apply(2020)));
        }
    }

    @Test
    void aYearThatIsNamedIsKeptAlone() throws IOException {
        assertThat(WeatherRecord.of(Importer.read(threeYears(), WEATHER.with(ImportOption.YEAR, "2018"))
                        .data()))
                .isEmpty();
    }

    @Test
    void aKnownMeanScalesTheWindOfEveryYear() throws IOException {
        Source.Hourly wind =
                hourly(Importer.read(threeYears(), WEATHER.with(ImportOption.WIND_MEAN, "8")), Quantity.WIND_SPEED);
        assertThat(wind.otherYears().values())
                .hasSize(2)
                .allSatisfy(year -> assertThat(year.mean()).isCloseTo(8, within(0.2)));
    }

    @Test
    void shortGapsAreFilledAndNamed() throws IOException {
        ImportResult reading = Importer.read(edited("(?m)^2018-06-0[1-3]T.*\n", ""), WEATHER);
        assertThat(hourly(reading, Quantity.GHI).years()).contains(2018);
        assertThat(Wording.KEYS.ofAll(reading.warnings())).contains("Gaps were also filled in 2018.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"(?m)^2018-06-[01].T.*\\n|''", "(?m)^(2018-[^,]*),[^,]*|$1,0"})
    void aYearWithALongGapOrADeadSensorIsLeftOutAndNamed(String pattern, String replacement) throws IOException {
        ImportResult reading = Importer.read(edited(pattern, replacement), WEATHER);
        assertThat(hourly(reading, Quantity.GHI).years()).containsExactly(2019, 2020);
        assertThat(Wording.KEYS.ofAll(reading.warnings()))
                .anyMatch(note -> note.matches("These years are not kept.*: 2018\\."));
    }

    @Test
    void aGaugeKeepsItsDryYear() throws IOException {
        String days = LocalDate.of(2017, 1, 1)
                .datesUntil(LocalDate.of(2020, 1, 1))
                .map(day -> day + ","
                        + Map.of(2017, "0.0125", 2018, "0.2", 2019, "0.4").get(day.getYear()))
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(folder.resolve("gauge.csv"), "date,flow_m3_s\n" + days);
        Source.Hourly flow =
                hourly(Importer.read(file, ImportOptions.of(ImportOptions.Kind.FLOW)), Quantity.RIVER_FLOW);
        assertThat(flow.otherYears())
                .isEqualTo(Map.of(2017, Series.constant(8760, 0.0125), 2019, Series.constant(8760, 0.4)));
    }
}
