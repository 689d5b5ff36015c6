package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;

class FlowCommandsTest {
    @TempDir
    Path folder;

    /** 120 L/s, but for a dry January of 20 L/s. */
    private Path gauge() throws IOException {
        Stream<String> days = LocalDate.of(2021, 1, 1)
                .datesUntil(LocalDate.of(2022, 1, 1))
                .map(day -> day + (day.getMonthValue() == 1 ? ",20" : ",120"));
        return Files.write(
                folder.resolve("gauge.csv"),
                Stream.concat(Stream.of("Date,Discharge"), days).toList());
    }

    @Test
    void inspectAsksForTheUnitAndThenGivesTheMeanAndTheFirmFlow() throws IOException {
        Run.of("inspect flow", gauge()).assertRefused("states no unit", "--unit", "L/s");
        JsonNode read = Run.of("inspect flow --json --unit L/s", gauge()).json();
        assertThat(read.get("meanFlowM3S").asDouble()).isCloseTo((31 * 0.02 + 334 * 0.12) / 365, within(1e-12));
        assertThat(read.get("firmFlowM3S").asDouble()).isEqualTo(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--flow", "--weather"})
    void aNewProjectTakesTheRiverAndEachUnitFindsItsFile(String option) throws IOException {
        Path sun = Fixtures.writeYear(folder.resolve("sun.csv"), "pv_kw_per_kw,temp_c", hour -> "0,20");
        Path load = Fixtures.writeYear(folder.resolve("load.csv"), "Demand", hour -> "10000");
        Path site = folder.resolve("site.kisiwa");

        Run made = Run.of("new", site, "--weather", sun, option, gauge(), "--load", load, "--unit L/s --unit W");

        assertThat(made.err()).contains("search.sizeHydro");
        // 0.1 m³/s gives 15.6 kW, which carries the 10 kW in every month but January.
        JsonNode result = Run.of("simulate", site, "--json --set hydro.designFlowM3S=0.1 --set generator.ratedKw=0")
                .json();
        assertThat(result.findValue("unmetKwh").asDouble()).isCloseTo(31 * 24 * 10, within(1e-6));
    }
}
