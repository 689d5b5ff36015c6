package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;

/** No option is misread or passed over in silence. */
class OptionsTest {
    private static final Path SAMPLE = Path.of("src/test/resources/sites/timbila.kisiwa");

    @TempDir
    Path folder;

    private Path load;

    @BeforeEach
    void writeLoad() throws IOException {
        load = Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> "10");
    }

    @Test
    void aUnitIsTheWholeValue() {
        Run.of("inspect load", load, "--unit laod:W").assertRefused("laod:W", "not a unit");
    }

    @Test
    void aSiteHasOneTimeZone() {
        Run.of("inspect load", load, "--utc-offset 4 --set site.utcOffsetH=1").assertRefused("one time zone");
        assertThat(Run.of("inspect load", load, "--utc-offset 4 --set site.utcOffsetH=4")
                        .code())
                .isZero();
    }

    @Test
    void fileOptionsThatCannotActAreNamed() {
        assertThat(Run.of("inspect load", load, "--sheet a --year 1999 --stamps end --decimal point")
                        .out())
                .contains("No effect on this file: --sheet, --year, --stamps.");
    }

    @Test
    void optionsThatNeedAnotherAreRefusedWithoutIt() {
        Run.of("dispatch", SAMPLE, "--day 1 --strength 0.5").assertRefused("--stress");
        Run.of("report", SAMPLE, "--out", folder.resolve("out"), "--sections site --beside", Path.of("Li-ion + diesel"))
                .assertRefused("--sections");
        Run.of("simulat", SAMPLE).assertRefused("\"simulat\" is not a command");
    }

    @Test
    void aSweepOfAnInputThatCannotActSaysWhy() throws IOException {
        assertThat(Run.of("sweep", SAMPLE, "--hold --vary load.growthPerYear=0:0.1:2 --json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("only one year is simulated");
        assertThat(Run.of("sweep", SAMPLE, "--hold --vary load.scale=1:2:2 --json")
                        .json()
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aReportDoesNotReplaceSomebodyElsesFiles() throws IOException {
        Path own = Files.writeString(folder.resolve("summary.csv"), "mine");
        Run.of("report", SAMPLE, "--sections site --out", folder).assertRefused("summary.csv", "another folder");
        assertThat(own).hasContent("mine");
    }

    @Test
    void withNothingFeasibleThereIsNoPriceAtWhichTheBatteryFlips() {
        Run run = Run.of("battery-price", SAMPLE, "--set search.maxCapital=10");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("Neither type");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tornado",
                "control --days 1",
                "sweep --hold --vary load.scale=1:1:1",
                "pareto --points 2 --objectives lcoe,repg"
            })
    void jsonWarnsOfThePublishedEquations(String command) throws IOException {
        assertThat(Run.of(command, Path.of("sample-sites/timbila-published.kisiwa"), "--json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("real project");
    }
}
