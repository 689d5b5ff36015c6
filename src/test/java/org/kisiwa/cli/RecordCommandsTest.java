package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;

class RecordCommandsTest {
    private static final String PLANT =
            "--set pv.count=40 --set battery.capacityKwh=40 --set generator.ratedKw=0 --set finance.years=4 --set uncertainty.draws=20";

    @TempDir
    Path folder;

    private Path site(String name, String options) throws IOException {
        Path file = folder.resolve(name + ".kisiwa");
        Path load = Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> "2");
        Run made = Run.of(
                "new",
                file,
                "--weather",
                Records.write(folder.resolve("record.csv"), 2018, 0.8, 0.9, 1),
                "--load",
                load,
                PLANT,
                options);
        assertThat(made.code()).as(made.err()).isZero();
        return file;
    }

    @Test
    void aScriptOfTheFirstReleaseStillGetsTheTypicalYear() throws IOException {
        Path all = site("all", "--set finance.simulateEveryYear=true");
        Path one = site("one", "--set finance.simulateEveryYear=true --year 2019");
        for (String command : List.of("simulate", "uncertainty")) {
            assertThat(Run.of(command, all, "--json").json())
                    .isEqualTo(Run.of(command, one, "--json").json());
        }
        assertThat(Run.of("yield", all).out())
                .contains("2018", "2020", "are based only on the typical year, 2019", "weather.useRealYears");
        assertThat(Run.of("yield", one).out())
                .contains("P90, 1 year", "one year of weather")
                .doesNotContain("10 years");
    }

    @Test
    void theAfricaPresetUsesEveryYear() throws IOException {
        Path site = site("africa", "--preset africa");
        assertThat(Run.of("simulate", site, "--json").json().get("years").findValuesAsText("weatherYear"))
                .containsExactly("2019", "2020", "2018", "2019");
        JsonNode years = Run.of("yield", site, "--json").json().get("years");
        assertThat(years.get(0).at("/kwhPerKw/pv").asDouble()
                        / years.get(2).at("/kwhPerKw/pv").asDouble())
                .isCloseTo(0.8, within(0.03));
    }

    @Test
    void theReportHasTheYearsAndTheCasesOfDemand() throws IOException {
        Path out = folder.resolve("report");
        Run run = Run.of(
                "report",
                site("africa", "--preset africa --set business.connections=30"),
                "--sections risks --out",
                out);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Files.readAllLines(out.resolve("weather-years.csv")))
                .hasSize(4)
                .element(1)
                .asString()
                .startsWith("2018,");
        assertThat(Files.readAllLines(out.resolve("demand.csv"))).hasSize(7);
        try (PDDocument pdf = Loader.loadPDF(out.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains(
                            "Real years of weather, 2018–2020",
                            "nine times in ten",
                            "If demand is half or double",
                            "Two stages Double");
        }
    }
}
