package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.ReferenceData;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** Real downloads, against figures that were computed apart from Kisiwa. */
class RealFilesTest {
    /** The options that a file needs, by part of its name. */
    private static final Map<String, String> OPTIONS = Map.of(
            "BHM_GHI",
            "column=ghi",
            "BHM_Tamb",
            "column=temp",
            "Nigeria",
            "column=E unit=MW",
            "pypsa",
            "unit=kW",
            "1_DAY",
            "unit=W",
            "heed_test",
            "column=consumed_energy unit=W",
            "kenya",
            "unit=W",
            "Ouessant_data_2016.csv load",
            "unit=kW");

    /** What the files that hold no year must be refused for. */
    private static final Map<String, String> LACKS =
            Map.of("Timeseries_45", "whole year", "20250517", "33 days", "20220228", "gap of 30 days");

    private static Optional<String> lookUp(Map<String, String> table, String name) {
        return table.entrySet().stream()
                .filter(entry -> name.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    @Test
    void eachGivesItsExpectedValuesOrSaysWhatItLacks() throws IOException {
        List<String> lines = Files.readAllLines(ReferenceData.file("files/EXPECTED.tsv"));
        assertThat(lines).hasSizeGreaterThan(30);
        for (String line : lines.subList(1, lines.size())) {
            String[] expected = line.split("\t", -1);
            String name = expected[0] + " " + expected[1];
            Supplier<ImportResult> read = () -> Importer.read(
                    ReferenceData.file("files/" + expected[0]),
                    Tables.options(
                            ImportOptions.Kind.valueOf(expected[1].toUpperCase(Locale.ROOT)),
                            lookUp(OPTIONS, name).orElse("")));
            lookUp(LACKS, name)
                    .ifPresentOrElse(
                            lack -> assertThatThrownBy(read::get).hasMessageContaining(lack),
                            () -> check(name, read.get(), expected));
        }
    }

    /** The expected means are of the whole file, so a record of more than a year is checked before a year is taken from it. */
    private static void check(String name, ImportResult read, String[] expected) {
        boolean longer = Wording.KEYS.ofAll(read.warnings()).stream()
                .anyMatch(warning -> warning.contains("is read") && warning.contains(" year"));
        ToDoubleFunction<Quantity> mean = quantity -> !longer
                ? read.mean(quantity)
                : read.mappings().stream()
                        .filter(each -> each.quantity() == quantity)
                        .mapToDouble(ImportResult.Mapping::fileMean)
                        .sum();
        Map.of(
                        4,
                        read.get(SiteInputs.LATITUDE),
                        5,
                        read.get(SiteInputs.LONGITUDE),
                        7,
                        8.76 * mean.applyAsDouble(Quantity.GHI),
                        8,
                        mean.applyAsDouble(Quantity.TEMPERATURE),
                        9,
                        mean.applyAsDouble(Quantity.WIND_SPEED),
                        14,
                        8760 * mean.applyAsDouble(Quantity.LOAD),
                        15,
                        read.hours(Quantity.LOAD).map(Series::max).orElse(0.0))
                .forEach((column, value) -> {
                    if (!expected[column].isEmpty() && (column != 15 || read.stepMinutes() == 60)) {
                        assertThat(value)
                                .as(name + ", column " + column)
                                .isCloseTo(Double.parseDouble(expected[column]), withinPercentage(0.5));
                    }
                });
        assertThat(read.suggestedShiftH()).as(name).isZero();
    }

    @Test
    void transposedLodwarMatchesPvWattsOwnPlane() {
        ImportResult read = Importer.read(
                ReferenceData.file("files/pvwatts/pvwatts_hourly_lodwar.csv"),
                ImportOptions.of(ImportOptions.Kind.WEATHER));
        SiteYear year = SiteYears.of(read.applyTo(Fixtures.squareSite("pv.derating=1 pv.tempCoeffPerC=0"), true));
        assertThat(year.kwhPerKw(Equipment.PV)).isCloseTo(2233.4, withinPercentage(2));
    }
}
