package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherPlace;

class WeatherPlaceTest {
    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("site.kisiwa");
    }

    private Path nairobi() throws IOException {
        return Files.writeString(folder.resolve("nasa.csv"), """
            -BEGIN HEADER-
            Location: Latitude  -1.29   Longitude 36.82
            ALLSKY_SFC_SW_DWN     All Sky (W m-2)
            -END HEADER-
            PARAMETER,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC
            ALLSKY_SFC_SW_DWN""" + ",230".repeat(12));
    }

    private Path placeless() throws IOException {
        return Fixtures.writeYear(
                folder.resolve("sun.csv"), "ghi_w_m2", hour -> hour % 24 >= 7 && hour % 24 < 18 ? "500" : "0");
    }

    private String make(Path weather, String options) throws IOException {
        Path load =
                Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> String.valueOf(3 + hour % 24 / 8.0));
        Run run = Run.of("new", project(), "--force --weather", weather, "--load", load, options);
        assertThat(run.code()).as(run.err()).isZero();
        return run.err();
    }

    private Scenario made() {
        return ProjectFile.open(project()).current();
    }

    @Test
    void aFilesPlaceIsSavedAndGivesTheCivilZone() throws IOException {
        assertThat(make(nairobi(), ""))
                .contains("from the coordinates as UTC+3")
                .doesNotContain("km");
        assertThat(made().settings().get(SiteInputs.UTC_OFFSET_H)).hasValue(3);
        assertThat(made().data().get(Quantity.GHI).flatMap(Source::place)).hasValue(new Coordinates(-1.29, 36.82));
    }

    @Test
    void theUsersZoneComesFirst() throws IOException {
        make(nairobi(), "--utc-offset 2");
        assertThat(made().settings().get(SiteInputs.UTC_OFFSET_H)).hasValue(2);
    }

    @Test
    void aSiteFarFromItsFileKeepsItsOwnClockAndIsWarned() throws IOException {
        // Nairobi and Lagos are about 3,810 km apart.
        assertThat(make(nairobi(), "--set site.latitude=6.52 --set site.longitude=3.38"))
                .containsPattern("3.?810.km");
        assertThat(made().settings().get(SiteInputs.UTC_OFFSET_H)).hasValue(1);
        assertThat(Run.of("simulate", project()).out()).containsPattern("3.?810.km");
    }

    @Test
    void weatherOfNoKnownPlaceBelongsWhereTheSiteWas() throws IOException {
        assertThat(make(placeless(), "--set site.latitude=0.35 --set site.longitude=32.58"))
                .contains("UTC+3");
        assertThat(Run.of("simulate", project(), "--set site.latitude=1.2").out())
                .doesNotContain("km away");
        assertThat(Run.of("simulate", project(), "--set site.latitude=2.35").out())
                .containsPattern("222.km");
    }

    @Test
    void aFileWithoutAPlaceClearsTheOldOne() throws IOException {
        make(nairobi(), "--set site.latitude=6.52 --set site.longitude=3.38");
        Scenario next = Importer.read(placeless(), ImportOptions.of(ImportOptions.Kind.WEATHER))
                .applyTo(made(), true);
        assertThat(WeatherPlace.warnings(next.settings(), next.data())).isEmpty();
    }
}
