package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.InputException;
import org.kisiwa.time.Series;

class PackedYearsTest {
    @TempDir
    Path folder;

    private Path saved(Scenario... scenarios) {
        Path file = folder.resolve(scenarios.length + ".kisiwa");
        ProjectFile.save(new Project("Years", "", List.of(scenarios), 0, List.of(), Cover.NONE), file);
        return file;
    }

    @Test
    void twentyYearsOpenAsTheyWereSavedAndTakeLittleRoomHoweverManyScenariosHaveThem() throws IOException {
        Path weather = Records.write(
                folder.resolve("record.csv"), 2001, Series.constant(20, 1).toArray());
        Scenario site = Importer.read(weather, ImportOptions.of(ImportOptions.Kind.WEATHER))
                .applyTo(Fixtures.timbila(""), false);
        assertThat(WeatherRecord.of(site.data()).orElseThrow().years()).hasSize(20);
        Path file = saved(site, site.withName("Second"), site.withName("Third"));
        assertThat(Files.size(file)).isLessThan(1_500_000);
        assertThat(ProjectFile.open(file).scenarios().get(2).data()).isEqualTo(site.data());
    }

    @Test
    void aYearThatPackingWouldRoundIsListedInFull() {
        Scenario site = Records.threeYears("");
        Scenario thirds = site.withData(site.data()
                .with(
                        Quantity.PV_YIELD,
                        Records.record(
                                2019, Records.sunWithDarkDays(0), Map.of(2020, Series.constant(8760, 1.0 / 3)))));
        assertThat(ProjectFile.open(saved(thirds)).current()).isEqualTo(thirds);
    }

    /** Made in Python from the manual's description: −1.5, and then 70.25 for the rest of the year. */
    @Test
    void theFormatIsTheOneThatTheManualDescribes() {
        assertThat(new PackedSeries(2, "eJztwQERAAAEBDAnsSRfRElBbNvOFAAAAAAAAAAADx054QGs").unpack())
                .hasValue(Series.generate(8760, hour -> hour == 0 ? -1.5 : 70.25));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"packed\": \"(.{12}).{4}|\"packed\": \"$1AAAB|not a packed year",
                "\"packed\": \"|\"packed\": \"!|not a packed year",
                "\"decimals\": 0|\"decimals\": 99|not a packed year",
                "\"2018\":|\"last\":|calendar year",
                "\"2018\":|\"2019\":|typical year",
                "\"2018\": \"|\"2018\": \"x|does not hold"
            })
    void damageIsRefusedWithItsCause(String pattern, String replacement, String cause) throws IOException {
        Path file = saved(Records.threeYears(""));
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
        assertThatThrownBy(() -> ProjectFile.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
