package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;

class CommandLineTest {
    private static final String RESULT_FIELDS =
            "pvCount windCount batteryKwh generatorKw objective lcoe npc capital emissionsKg dpsp repg ref fuel generatorKwh"
                    + " generatorHours generatorStarts unmetKwh dumpedKwh batteryCycles baselineLcoe baselineEmissionsKg breakEvenKm";

    @TempDir
    Path folder;

    private Path weather;
    private Path load;
    private Path project;

    @BeforeEach
    void makeProject() throws IOException {
        weather = Fixtures.writeYear(
                folder.resolve("weather.csv"),
                "ghi_w_m2,temp_c,wind_m_s",
                hour -> (hour % 24 >= 8 && hour % 24 < 16 ? 700 : 0) + ",25,4");
        load = Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> "10");
        project = folder.resolve("site.kisiwa");
        assertThat(create(project, "--set generator.fuelPrice=2").code()).isZero();
    }

    private Run create(Path file, String more) {
        return Run.of("new", file, "--weather", weather, "--load", load, more);
    }

    @Test
    void simulatePrintsEveryPromisedFieldAndStoresNothing() throws IOException {
        byte[] before = Files.readAllBytes(project);
        JsonNode json =
                Run.of("simulate", project, "--json --set generator.ratedKw=8").json();
        assertThat(RESULT_FIELDS.split(" ")).allMatch(field -> json.path(field).isNumber());
        assertThat(json.get("dpsp").doubleValue()).isCloseTo(0.2, within(1e-12));
        assertThat(json.get("fuel").doubleValue()).isCloseTo(8760 * 8 * (0.246 + 0.08145), within(1e-6));
        assertThat(json.get("warnings").get(0).textValue()).contains("20%");
        assertThat(json.get("costsByYear")).hasSize(26);
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void undefinedFiguresAreNull() throws IOException {
        JsonNode json =
                Run.of("simulate", project, "--json --set generator.ratedKw=0").json();
        assertThat(json.get("lcoe").isNull()).isTrue();
        assertThat(json.get("dpsp").doubleValue()).isEqualTo(1);
    }

    @Test
    void theHourlyFileHasARowForEachHour() throws IOException {
        Path hours = folder.resolve("hours.csv");
        assertThat(Run.of("simulate", project, "--hourly", hours).out()).contains("Cost of energy (LCOE)", "$/kWh");
        assertThat(Files.readAllLines(hours))
                .hasSize(8761)
                .last()
                .asString()
                .startsWith("8759,2018-12-31 23:00,10,0,0,10,");
        Run.of("simulate", project, "--hourly", project).assertRefused("project file");
    }

    @Test
    void optimizeSavesItsDesignAndTheSettings() throws IOException {
        JsonNode best = Run.of("optimize", project, "--json --save --seed 4 --set battery.capitalPerKwh=200")
                .json();
        assertThat(best.get("evaluations").intValue()).isGreaterThan(100);
        assertThat(best.get("pvCount").intValue()).isPositive();
        assertThat(Run.of("simulate", project, "--json").json().get("npc")).isEqualTo(best.get("npc"));
    }

    @Test
    void nothingFeasibleExitsThreeAndStillPrints() throws IOException {
        byte[] before = Files.readAllBytes(project);
        Run run = Run.of(
                "optimize",
                project,
                "--json --save --set generator.ratedKw=0 --set search.pvMax=5 --set search.windMax=0");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("pvCount").intValue()).isEqualTo(5);
        assertThat(run.err()).contains("no feasible design");
        assertThat(project).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pv.cuont=3|Did you mean pv.count?",
                "pv.derating=88|pv.derating must be from 0.01 to 1",
                "pv.count=many|pv.count: \"many\" is not a number",
                "pv.count=NaN|pv.count",
                "pv.count|KEY=VALUE",
                "finance.years=2.5|whole number",
                "battery.type=nickel|li-ion, lead-acid",
                "battery.socMin=0.95|battery.socMin (0.95) must be below battery.socMax (0.9)",
                "wind.cutInMs=12|wind.cutInMs (12) must be below wind.ratedMs",
                "weights.lcoe=0 --set weights.emissions=0 --set weights.dpsp=0 --set weights.repg=0 --set weights.nonRenewable=0|weights.lcoe",
                "load.scale=0|load.scale",
                "search.pvMin=9 --set search.pvMax=3|search.pvMin",
                "pv.tiltDeg=20|site.latitude"
            })
    void badInputGivesOneLineAndWritesNothing(String assignment, String phrase) throws IOException {
        byte[] before = Files.readAllBytes(project);
        Run.of("optimize", project, "--save --set", assignment).assertRefused(phrase);
        assertThat(project).hasBinaryContent(before);
        create(folder.resolve("other.kisiwa"), "--set " + assignment).assertRefused(phrase);
        assertThat(folder.resolve("other.kisiwa")).doesNotExist();
    }

    @Test
    void badFilesAndOptionsAreNamed() throws IOException {
        Run.of("simulate", folder.resolve("gone.kisiwa")).assertRefused("gone.kisiwa", "no such file");
        Run.of("simulate", load).assertRefused("load.csv", "not a Kisiwa project");
        Run.of("simulate", project, "--scenario Other").assertRefused("Base case");
        Run.of("optimize", project, "--solver magic").assertRefused("pso");
        Run.of("optimize", project, "--threads 0").assertRefused("--threads");
        Run.of("simulate").assertRefused("PROJECT");
        Run.of("simulat").assertRefused("neither a command nor a file");
        create(project, "").assertRefused("--force");
        Fixtures.writeYear(load, "load_kw", hour -> "0");
        create(folder.resolve("other.kisiwa"), "").assertRefused("no load");
    }

    @Test
    void compareListsLabelledResults() throws IOException {
        JsonNode results =
                Run.of("compare", project, "--by technology --json").json().get("results");
        assertThat(results)
                .hasSize(6)
                .allMatch(row -> row.get("label").isTextual()
                        && Arrays.stream(RESULT_FIELDS.split(" ")).allMatch(row::has));
        assertThat(Run.of("compare", project, "--by scenario").out()).contains("Base case", "Energy cost");
        Run.of("compare", project, "--by colour").assertRefused("technology, strategy");
    }

    @Test
    void inspectPrintsEveryPromisedField() throws IOException {
        JsonNode read = Run.of("inspect weather", weather, "--json").json();
        assertThat("format latitude longitude utcOffsetH ghiKwhM2 meanTempC meanWindMs windHeightM sunPeakHour warnings"
                        .split(" "))
                .allMatch(read::has);
        assertThat(read.get("ghiKwhM2").doubleValue()).isCloseTo(0.7 * 8 * 365, within(1e-6));
        assertThat(read.get("latitude").isNull()).isTrue();
        assertThat(Run.of("inspect load", load, "--json --unit W")
                        .json()
                        .get("annualKwh")
                        .doubleValue())
                .isCloseTo(87.6, within(1e-9));
    }

    @Test
    void newTakesSunAndWindApartWithOptionsAimedAtEach() throws IOException {
        Path sun = Files.writeString(folder.resolve("sun.txt"), "0.2\n".repeat(8760));
        Path wind = Files.writeString(folder.resolve("wind.txt"), "54\n".repeat(8760));
        JsonNode made = Run.of(
                        "new",
                        folder.resolve("two.kisiwa"),
                        "--weather",
                        sun,
                        "--weather",
                        wind,
                        "--load",
                        load,
                        "--column sun.txt:ghi --unit wind.txt:km/h --unit W --set pv.tempCoeffPerC=0 --json")
                .json();
        assertThat(Stream.of("annualKwh", "pvKwhPerKw", "windKwhPerKw")
                        .mapToDouble(field -> made.get(field).doubleValue())
                        .toArray())
                .containsExactly(new double[] {87.6, 0.88 * 0.2 * 8760, 8760}, within(1e-6));
    }

    @Test
    void sweepsFrontsAndProofs() throws IOException {
        JsonNode sweep = Run.of("sweep", project, "--vary generator.fuelPrice=1:2:3 --hold --json")
                .json()
                .get("results");
        assertThat(sweep)
                .extracting(row -> row.at("/values/generator.fuelPrice").doubleValue())
                .containsExactly(1.0, 1.5, 2.0);
        Run.of("sweep", project, "--vary battery.socMin=0:1:3").assertRefused("battery.socMax");
        Run.of("sweep", project, "--vary battery.type=1:2:3").assertRefused("not a number");
        assertThat(Run.of("pareto", project, "--points 7 --objectives lcoe,repg --json")
                        .json()
                        .get("results"))
                .hasSize(7);
        Run proof = Run.of(
                "optimize",
                project,
                "--solver exhaustive --set search.pvMax=9 --set search.windMax=1 --set search.batteryMaxKwh=4 --json");
        assertThat(proof.err()).contains("all 100 designs");
        assertThat(proof.json().get("evaluations").intValue()).isEqualTo(100);
        assertThat(Run.of("tornado", project).out()).contains("generator.fuelPrice");
    }

    @Test
    void dispatchPrintsADayOfOrders() throws IOException {
        JsonNode day = Run.of(
                        "dispatch",
                        project,
                        "--day 40 --set pv.count=90 --set battery.capacityKwh=50 --soc-start 0.5 --soc-end 0.8 --stress peaky --json")
                .json();
        assertThat(List.of("objective", "cost", "dpsp", "repg", "ref"))
                .allMatch(field -> day.path(field).isNumber());
        assertThat(day.get("hours"))
                .hasSize(24)
                .allMatch(hour -> Stream.of("generatorKw", "batteryKw", "soc", "unmetKw", "dumpedKw")
                        .allMatch(field -> hour.path(field).isNumber()));
        assertThat(day.at("/hours/23/soc").doubleValue()).isGreaterThan(0.8 - 1e-6);
        Run.of("dispatch", project, "--day 366").assertRefused("--day");
        Run.of("dispatch", project, "--day 1 --soc-start 2").assertRefused("battery.socMax");
        assertThat(Run.of("dispatch", project, "--day worst --set generator.ratedKw=5")
                        .code())
                .isEqualTo(3);
        assertThat(Run.of("stress", project).out()).contains("low-both", "lull", "generator fails");
        assertThat(Run.of("control", project, "--days 2 --json")
                        .json()
                        .get("costOfError")
                        .isNumber())
                .isTrue();
    }

    @Test
    void helpAndVersion() {
        assertThat(Run.of("--version").out()).matches("Kisiwa \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Run.of("optimize --help").out()).contains("--seed", "--save", "Exit codes");
    }

    @Test
    void theManualListsTheInputsAsTheyAreDeclared() throws IOException {
        assertThat(Files.readString(Path.of("docs/inputs.md")))
                .as("paste the output of: kisiwa inputs --markdown")
                .endsWith(Run.of("inputs --markdown").out());
    }
}
